package org.chiasma.itg;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.StringJoiner;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.chiasma.text.SentencePair;

/**
 * Writes a derivation on one line: {@code [ a/x < b/z c+d/y > e/ε ]} has a straight node in square brackets and an
 * inverted one in angle brackets, and joins a leaf's words with {@code +}. A backslash goes before each of
 * {@code \ / + [ ] < > ε} in a word.
 */
public final class DerivationText {
    private static final Pattern SPECIAL = Pattern.compile("[\\\\/+\\[\\]<>ε]");

    private DerivationText() {}

    public static String of(Derivation derivation, SentencePair pair) {
        StringJoiner line = new StringJoiner(" ");
        Deque<Object> pending = new ArrayDeque<>(List.of(derivation));
        while (!pending.isEmpty()) {
            Object next = pending.pop();
            if (next instanceof Derivation.Branch branch) {
                line.add(branch.inverted() ? "<" : "[");
                pending.push(branch.inverted() ? ">" : "]");
                pending.push(branch.right());
                pending.push(branch.left());
            } else if (next instanceof Derivation.Leaf leaf) {
                Bispan span = leaf.span();
                line.add(side(pair.source().subList(span.sourceStart(), span.sourceEnd())) + "/"
                        + side(pair.target().subList(span.targetStart(), span.targetEnd())));
            } else {
                line.add(next.toString());
            }
        }
        return line.toString();
    }

    private static String side(List<String> words) {
        return words.isEmpty()
                ? "ε"
                : words.stream()
                        .map(word -> SPECIAL.matcher(word).replaceAll("\\\\$0"))
                        .collect(Collectors.joining("+"));
    }
}
