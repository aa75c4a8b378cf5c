package org.chiasma.translate.rules;

import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.chiasma.task.Progress;
import org.chiasma.text.InputException;
import org.chiasma.text.Parsed;
import org.chiasma.text.Tokenization;

/**
 * Finds the rules of one source side in a file, keeping no others in memory. The side may be typed as the text has it
 * or as the file does, and its gaps as {@code [X]}, {@code [X,1]} or {@code [X][X]}.
 */
public final class PhraseLookup {
    private static final Pattern GAP = Pattern.compile("\\[([^\\[\\]]+?)(,\\d+)?](\\[[^\\[\\]]+])?");

    private PhraseLookup() {}

    /** A table of just those rules; the sentences of {@code options} are not used. */
    public static Parsed<ReadRules> find(Path file, String phrase, RuleOptions options, Progress progress)
            throws InputException {
        List<String> tokens = Tokenization.SPACES.split(phrase);
        List<String> unescaped = tokens.stream().map(Spelling.ESCAPED::word).toList();
        Parsed<ReadRules> parsed =
                RuleReader.read(file, options.onlyFor(List.of(tokens, unescaped, escaped(tokens))), progress);
        ReadRules read = parsed.value();
        RuleTable table = read.table();
        int node = readings(tokens, read, options.spelling())
                .mapToInt(table::node)
                .filter(each -> each >= 0 && table.firstRule(each) < table.endRule(each))
                .findFirst()
                .orElse(-1);
        RuleTable found = table.filter(rule -> table.node(rule) == node);
        return new Parsed<>(new ReadRules(found, read.format(), read.total()), parsed.diagnostics());
    }

    /** What the tokens may mean, the most literal first. */
    private static Stream<List<Symbol>> readings(List<String> tokens, ReadRules read, Spelling spelling) {
        Set<String> labels = read.table().labels().stream()
                .flatMap(label -> Stream.of(label.source(), label.name()))
                .collect(Collectors.toSet());
        List<String> words = spelling == Spelling.ESCAPED
                ? tokens.stream().map(spelling::word).toList()
                : escaped(tokens);
        List<Symbol> spelt = IntStream.range(0, tokens.size())
                .<Symbol>mapToObj(at ->
                        isGap(tokens.get(at), labels) ? new Symbol.Gap(0, Label.X) : new Symbol.Word(words.get(at)))
                .toList();
        // Moses ends a side with its label, and writes no gap as plain [X]; a second one shows that gaps are meant.
        boolean labelled = read.format() == RuleFormat.MOSES_HIERARCHICAL
                && tokens.stream()
                                .filter(token -> labels.contains(Token.bracketed(token)))
                                .count()
                        == 1
                && labels.contains(Token.bracketed(tokens.get(tokens.size() - 1)));
        boolean empty = read.format() == RuleFormat.LEXICON && tokens.equals(List.of(RuleFormat.EMPTY_WORD));
        return Stream.of(
                tokens.stream().<Symbol>map(Symbol.Word::new).toList(),
                spelt.subList(0, spelt.size() - (labelled || empty ? 1 : 0)));
    }

    private static List<String> escaped(List<String> tokens) {
        return tokens.stream()
                .map(token -> Spelling.ESCAPED.token(token, RuleFormat.MOSES))
                .toList();
    }

    private static boolean isGap(String token, Set<String> labels) {
        Matcher gap = GAP.matcher(token);
        return gap.matches() && labels.contains(gap.group(1));
    }
}
