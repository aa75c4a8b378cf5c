package org.chiasma.translate.induced;

import it.unimi.dsi.fastutil.objects.Object2DoubleOpenHashMap;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.chiasma.align.Links;
import org.chiasma.itg.Inspectable.LexicalRule;
import org.chiasma.itg.induction.InducedGrammar;
import org.chiasma.task.Progress;
import org.chiasma.task.Workers;
import org.chiasma.text.SentencePair;
import org.chiasma.translate.rules.Rule;
import org.chiasma.translate.rules.RuleTable;
import org.chiasma.translate.rules.RuleTableBuilder;
import org.chiasma.translate.rules.internal.Decimals;

/**
 * Scores the rules of an induced grammar. Each has Moses' four scores and then its own probability in the grammar. The
 * two conditional probabilities come from the rules' expected uses, and the lexical weights from the token ITG.
 */
public final class InducedTable {
    public static final List<String> SCORES = Stream.concat(RuleTable.STANDARD_SCORES.stream(), Stream.of("p(e,f)"))
            .toList();

    /** A decoder gets no rule with more words on a side: longer ones are mostly sentences that never come again. */
    public static final int LONGEST_SIDE = 7;

    /** The uses that are added to each side's total, so that a side that was seen once is not certain of its rule. */
    private static final double UNSEEN_USES = 1;

    /** Each source word also gets those of its token rules that have this share of its probability. */
    private static final double BACK_OFF_SHARE = 0.1;

    /** The uses that a word's added token rules have between them, at most. */
    private static final double BACK_OFF_USES = 0.5;

    /** Values must stay within a float. */
    private static final double LEAST_VALUE = 1e-35;

    private final InducedGrammar grammar;
    private final WordTranslations words;

    private record Entry(SentencePair words, double probability, double uses) {}

    public InducedTable(InducedGrammar grammar) {
        this.grammar = grammar;
        words = new WordTranslations(grammar.tokenItg());
    }

    /** The grammar as it is, with its structural rules as rules of two gaps. The last scores sum to 1. */
    public RuleTable whole(Workers workers, Progress progress) {
        RuleTableBuilder table = RuleTable.builder(SCORES);
        for (boolean inverted : List.of(false, true)) {
            float probability = Decimals.rounded(grammar.structural(inverted));
            if (probability > 0) {
                table.add(Rule.of("[X,1] [X,2]", inverted ? "[X,2] [X,1]" : "[X,1] [X,2]", 1, 1, 1, 1, probability));
            }
        }
        return filled(table, entries().toList(), workers, progress);
    }

    /**
     * The phrase pairs for the ITG decoder, which has the structural rules itself. Rules without source words and very
     * long ones are left out, and each word's best token rules are added, since the grammar may have it only within phrases.
     */
    public RuleTable forDecoder(Workers workers, Progress progress) {

        List<Entry> entries = entries()
                .filter(entry -> !entry.words.source().isEmpty())
                .filter(entry -> Math.max(
                                entry.words.source().size(),
                                entry.words.target().size())
                        <= LONGEST_SIDE)
                .collect(Collectors.toCollection(ArrayList::new));
        entries.addAll(backOff(entries));
        return filled(RuleTable.builder(SCORES), entries, workers, progress);
    }

    private Stream<Entry> entries() {
        return grammar.rules().stream().map(rule -> new Entry(rule.words(), rule.probability(), rule.uses()));
    }

    private List<Entry> backOff(List<Entry> entries) {

        Set<SentencePair> have = entries.stream().map(entry -> entry.words).collect(Collectors.toSet());
        double perUse = entries.isEmpty() ? 1 : entries.get(0).probability / entries.get(0).uses;
        List<Entry> added = new ArrayList<>();
        for (LexicalRule rule : words.likely(BACK_OFF_SHARE)) {
            SentencePair pair = new SentencePair(
                    List.of(rule.source()), rule.target().isEmpty() ? List.of() : List.of(rule.target()));
            if (!have.contains(pair)) {
                double uses = BACK_OFF_USES * words.forward(pair);
                added.add(new Entry(pair, uses * perUse, uses));
            }
        }
        return added;
    }

    private RuleTable filled(RuleTableBuilder table, List<Entry> entries, Workers workers, Progress progress) {
        Object2DoubleOpenHashMap<List<String>> sourceUses = new Object2DoubleOpenHashMap<>();
        Object2DoubleOpenHashMap<List<String>> targetUses = new Object2DoubleOpenHashMap<>();
        for (Entry entry : entries) {
            sourceUses.addTo(entry.words.source(), entry.uses);
            targetUses.addTo(entry.words.target(), entry.uses);
        }
        List<Links> links = grammar.links(entries.stream().map(Entry::words).toList(), workers, progress.part(0, 0.8));

        for (int place = 0; place < entries.size(); place++) {
            progress.checkCancelled();
            Entry entry = entries.get(place);
            double ofSource = sourceUses.getDouble(entry.words.source());
            double ofTarget = targetUses.getDouble(entry.words.target());
            table.add(
                            entry.words.source().stream()
                                    .mapToInt(table::sourceWord)
                                    .toArray(),
                            entry.words.target().stream()
                                    .mapToInt(table::targetWord)
                                    .toArray(),
                            links.get(place),
                            rounded(
                                    entry.uses / (ofTarget + UNSEEN_USES),
                                    words.backward(entry.words),
                                    entry.uses / (ofSource + UNSEEN_USES),
                                    words.forward(entry.words),
                                    entry.probability))
                    .counts(rounded(ofTarget, ofSource, entry.uses));
        }
        return table.build();
    }

    private static float[] rounded(double... values) {
        float[] rounded = new float[values.length];
        for (int k = 0; k < values.length; k++) {
            rounded[k] = Decimals.rounded(Math.max(LEAST_VALUE, values[k]));
        }
        return rounded;
    }
}
