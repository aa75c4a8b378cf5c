package org.chiasma.project.rules;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.chiasma.align.Links;
import org.chiasma.itg.Inspectable;
import org.chiasma.text.SentencePair;
import org.chiasma.translate.rules.Label;
import org.chiasma.translate.rules.Rule;
import org.chiasma.translate.rules.RuleTable;
import org.chiasma.translate.rules.RuleTableBuilder;
import org.chiasma.translate.rules.Symbol;
import org.chiasma.translate.rules.internal.Decimals;

/** A stochastic ITG as a table: its structural rules as rules of gaps, and its biterminals. */
final class GrammarTable {
    private static final Pattern BINARY = Pattern.compile("(\\S+) → ([\\[⟨])(\\S+) (\\S+)[]⟩]");

    private GrammarTable() {}

    static RuleTable of(Inspectable grammar) {
        RuleTableBuilder table = RuleTable.builder(List.of("probability"));
        grammar.structuralRules().forEach((notation, probability) -> table.add(structural(notation, probability)));
        Label preterminal = preterminal(grammar);
        for (Inspectable.LexicalRule rule : grammar.lexicon()) {
            SentencePair words = SentencePair.of(rule.source(), rule.target());
            Links links = words.source().size() == 1 && words.target().size() == 1 ? Links.of(0, 0) : Links.NONE;
            List<Float> values = List.of(Decimals.rounded(rule.probability()));
            table.add(new Rule(
                    side(words.source()), side(words.target()), links, values, List.of(), List.of(), preterminal));
        }
        return table.build();
    }

    /** What stands for a biterminal in the structural rules: X in a bracketing grammar, and e/f or P in a linear one. */
    private static Label preterminal(Inspectable grammar) {
        return grammar.structuralRules().keySet().stream()
                .map(BINARY::matcher)
                .filter(Matcher::matches)
                .flatMap(parts -> Stream.of(parts.group(3), parts.group(4)))
                .map(Label::of)
                .filter(label -> !label.equals(Label.X))
                .findFirst()
                .orElse(Label.X);
    }

    private static List<Symbol> side(List<String> words) {
        return words.stream().<Symbol>map(Symbol.Word::new).toList();
    }

    /** The only rule that is not binary is the one that ends a linear derivation, X → ε/ε. */
    private static Rule structural(String notation, double probability) {
        Matcher parts = BINARY.matcher(notation);
        if (!parts.matches()) {
            return Rule.of("", "", Decimals.rounded(probability));
        }
        String first = "[" + parts.group(3) + ",1]";
        String second = "[" + parts.group(4) + ",2]";
        String target = parts.group(2).equals("[") ? first + " " + second : second + " " + first;
        return Rule.of(first + " " + second, target, Decimals.rounded(probability));
    }
}
