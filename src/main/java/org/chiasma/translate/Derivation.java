package org.chiasma.translate;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ObjIntConsumer;
import java.util.stream.IntStream;
import org.chiasma.translate.rules.Label;
import org.chiasma.translate.rules.Symbol;

/**
 * One way to translate a sentence, or a part of it. Phrase-based steps come in the order of the target; those of a tree
 * come each after its children, and its root is last.
 *
 * @param values the sum of the steps' values
 * @param score as the search found it, which is also the weighted sum of the values
 */
public record Derivation(DecoderKind kind, List<String> source, List<Step> steps, FeatureValues values, double score) {
    public Derivation {
        source = List.copyOf(source);
        steps = List.copyOf(steps);
    }

    /** The translation. */
    public List<String> words() {
        return steps.isEmpty() ? List.of() : wordsAt(steps.size() - 1);
    }

    public String text() {
        return String.join(" ", words());
    }

    /** The target so far: all of it in a phrase-based derivation, and in a tree what is under this step. */
    public List<String> wordsAt(int step) {
        List<String> words = new ArrayList<>();
        for (int each = kind == DecoderKind.PHRASE ? 0 : step; each <= step; each++) {
            spell(each, (word, from) -> words.add(word));
        }
        return words;
    }

    /** The positions of the source words that are a step's own, and in none of its gaps. */
    public List<Integer> sourceWords(int step) {
        Step own = steps.get(step);
        return IntStream.range(own.span().start(), own.span().end())
                .filter(word -> own.children().stream()
                        .noneMatch(child -> steps.get(child).span().contains(word)))
                .boxed()
                .toList();
    }

    /** For each word of the translation, the step that wrote it. */
    public List<Integer> authors() {
        List<Integer> authors = new ArrayList<>();
        for (int each = kind == DecoderKind.PHRASE ? 0 : Math.max(0, steps.size() - 1); each < steps.size(); each++) {
            spell(each, (word, from) -> authors.add(from));
        }
        return authors;
    }

    /** The source side of a step's rule: the words of its span, with a gap for each child. */
    public List<Symbol> sourceSide(int step) {
        List<Symbol> side = new ArrayList<>();
        Step own = steps.get(step);
        int position = own.span().start();
        for (int gap = 0; gap < own.children().size(); gap++) {
            Span inner = steps.get(own.children().get(gap)).span();
            source.subList(position, inner.start()).forEach(word -> side.add(new Symbol.Word(word)));
            side.add(new Symbol.Gap(gap, Label.X));
            position = inner.end();
        }
        source.subList(position, own.span().end()).forEach(word -> side.add(new Symbol.Word(word)));
        return side;
    }

    private void spell(int step, ObjIntConsumer<String> out) {
        for (Symbol symbol : steps.get(step).target()) {
            if (symbol instanceof Symbol.Gap gap) {
                spell(steps.get(step).children().get(gap.index()), out);
            } else {
                out.accept(symbol.text(), step);
            }
        }
    }
}
