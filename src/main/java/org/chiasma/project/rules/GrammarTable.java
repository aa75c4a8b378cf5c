package org.chiasma.project.rules;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.chiasma.align.Links;
import org.chiasma.itg.Inspectable;
import org.chiasma.text.SentencePair;
import org.chiasma.translate.rules.Rule;
import org.chiasma.translate.rules.RuleTable;
import org.chiasma.translate.rules.RuleTableBuilder;
import org.chiasma.translate.rules.internal.Decimals;

/** A stochastic ITG as a table: its structural rules as rules of gaps, and its biterminals. */
final class GrammarTable {
    private static final Pattern BINARY = Pattern.compile("(\\S+) → ([\\[⟨])(\\S+) (\\S+)[]⟩]");

    private GrammarTable() {}

    static RuleTable of(Inspectable grammar) {
        RuleTableBuilder table = RuleTable.builder(List.of("probability"));
        grammar.structuralRules().forEach((notation, probability) -> table.add(structural(notation, probability)));
        for (Inspectable.LexicalRule rule : grammar.lexicon()) {
            SentencePair words = SentencePair.of(rule.source(), rule.target());
            int[] source = words.source().stream().mapToInt(table::sourceWord).toArray();
            int[] target = words.target().stream().mapToInt(table::targetWord).toArray();
            Links links = source.length == 1 && target.length == 1 ? Links.of(0, 0) : Links.NONE;
            table.add(source, target, links, new float[] {Decimals.rounded(rule.probability())});
        }
        return table.build();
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
