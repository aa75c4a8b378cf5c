package org.chiasma.translate.rules;

import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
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
    private static final Pattern GAP = Pattern.compile("\\[[^\\[\\]]+](\\[[^\\[\\]]+])?");

    private PhraseLookup() {}

    /** A table of just those rules; the sentences of {@code options} are not used. */
    public static Parsed<ReadRules> find(Path file, String phrase, RuleOptions options, Progress progress)
            throws InputException {
        List<String> tokens = Tokenization.SPACES.split(phrase);
        List<String> unescaped = tokens.stream().map(Spelling.ESCAPED::word).toList();
        Parsed<ReadRules> parsed = RuleReader.read(file, options.onlyFor(List.of(tokens, unescaped)), progress);
        ReadRules read = parsed.value();
        RuleTable table = read.table();
        int node = readings(tokens, read.format())
                .mapToInt(table::node)
                .filter(each -> each >= 0 && table.firstRule(each) < table.endRule(each))
                .findFirst()
                .orElse(-1);
        RuleTable found = table.filter(rule -> table.node(rule) == node);
        return new Parsed<>(new ReadRules(found, read.format(), read.total()), parsed.diagnostics());
    }

    /** What the tokens may mean, the most literal first. */
    private static Stream<List<Symbol>> readings(List<String> tokens, RuleFormat format) {
        List<Symbol> literal = tokens.stream().<Symbol>map(Symbol.Word::new).toList();
        List<Symbol> spelt = tokens.stream().map(PhraseLookup::symbol).toList();
        // Moses ends a side with its label, and writes no gap as plain [X]; a second one shows that gaps are meant.
        boolean labelled = format == RuleFormat.MOSES_HIERARCHICAL
                && tokens.stream()
                                .filter(token -> !Token.bracketed(token).isEmpty())
                                .count()
                        == 1
                && tokens.get(tokens.size() - 1).matches("\\[[^\\[\\],]+]");
        return Stream.of(literal, labelled ? spelt.subList(0, spelt.size() - 1) : spelt);
    }

    private static Symbol symbol(String token) {
        return GAP.matcher(token).matches()
                ? new Symbol.Gap(0, Label.X)
                : new Symbol.Word(Spelling.ESCAPED.word(token));
    }
}
