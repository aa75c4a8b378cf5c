package org.chiasma.translate.induced;

import it.unimi.dsi.fastutil.objects.Object2DoubleOpenHashMap;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.chiasma.align.Links;
import org.chiasma.itg.Inspectable.LexicalRule;
import org.chiasma.itg.induction.Cooccurrence;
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
    private static final List<String> SCORES = Stream.concat(RuleTable.STANDARD_SCORES.stream(), Stream.of("p(e,f)"))
            .toList();

    /** The names of the scores of {@link #forDecoder}. The first five are those of {@link #whole}. */
    public static final List<String> DECODER_SCORES = Stream.concat(
                    SCORES.stream(), Stream.of("seen(f|e)", "seen(e|f)", "deletion"))
            .toList();

    /** The uses that are added to each side's total, so that a side that was seen once is not certain of its rule. */
    private static final double UNSEEN_USES = 1;

    /** The same for the count of pairs that have both sides, from which this is taken away. */
    private static final double DISCOUNT = 0.7;

    /** A decoder gets no rule with more words on a side. */
    private static final int LONGEST_SIDE = 7;

    /** Nor one with more source words than this if only one training pair has them: they hardly ever come again. */
    private static final int LONGEST_RARE_SOURCE = 2;

    /** Each source word also gets those of its token rules that have this share of its probability. */
    private static final double BACK_OFF_SHARE = 0.1;

    /** The uses that a word's added token rules have between them, at most. */
    private static final double BACK_OFF_USES = 0.5;

    /** Values must stay within a float. */
    private static final double LEAST_VALUE = 1e-35;

    private final InducedGrammar grammar;
    private final WordTranslations words;

    private record Entry(SentencePair words, double probability, double uses, List<Double> furtherScores) {}

    public InducedTable(InducedGrammar grammar) {
        this.grammar = grammar;
        words = new WordTranslations(grammar.tokenItg());
    }

    /** The grammar as it is, with its structural rules as rules of two gaps. The last of the five scores sums to 1. */
    public RuleTable whole(Workers workers, Progress progress) {
        RuleTableBuilder table = RuleTable.builder(SCORES);
        for (boolean inverted : List.of(false, true)) {
            float probability = Decimals.rounded(grammar.structural(inverted));
            if (probability > 0) {
                table.add(Rule.of("[X,1] [X,2]", inverted ? "[X,2] [X,1]" : "[X,1] [X,2]", 1, 1, 1, 1, probability));
            }
        }
        return filled(table, entries(), workers, progress);
    }

    /**
     * The phrase pairs for the ITG decoder, which has the structural rules itself. Rules without source words are left
     * out, and so are those that are unlikely to apply again. Each word's best token rules are added, since the grammar
     * may have it only within phrases. Three scores follow the five: the share of the training pairs with the target side
     * that have the source side too, the reverse, and 1/e for a rule without target words.
     */
    public RuleTable forDecoder(Workers workers, Progress progress) {
        List<Entry> entries = withBackOff(entries()).stream()
                .filter(entry -> !entry.words.source().isEmpty())
                .filter(entry -> Math.max(
                                entry.words.source().size(),
                                entry.words.target().size())
                        <= LONGEST_SIDE)
                .toList();
        List<Cooccurrence> counts =
                grammar.cooccurrences(entries.stream().map(Entry::words).toList(), progress);
        List<Entry> kept = IntStream.range(0, entries.size())
                .filter(place -> counts.get(place).source() > 1
                        || entries.get(place).words.source().size() <= LONGEST_RARE_SOURCE)
                .mapToObj(place -> scoredFurther(entries.get(place), counts.get(place)))
                .toList();
        return filled(RuleTable.builder(DECODER_SCORES), kept, workers, progress.part(0.3, 1));
    }

    private List<Entry> entries() {
        return grammar.rules().stream()
                .map(rule -> new Entry(rule.words(), rule.probability(), rule.uses(), List.of()))
                .toList();
    }

    private List<Entry> withBackOff(List<Entry> entries) {
        Set<SentencePair> known = entries.stream().map(Entry::words).collect(Collectors.toSet());
        double perUse = entries.isEmpty() ? 1 : entries.get(0).probability / entries.get(0).uses;
        List<Entry> all = new ArrayList<>(entries);
        for (LexicalRule rule : words.likely(BACK_OFF_SHARE)) {
            SentencePair pair = new SentencePair(
                    List.of(rule.source()), rule.target().isEmpty() ? List.of() : List.of(rule.target()));
            if (!known.contains(pair)) {
                double uses = BACK_OFF_USES * words.forward(pair);
                all.add(new Entry(pair, uses * perUse, uses, List.of()));
            }
        }
        return all;
    }

    private static Entry scoredFurther(Entry entry, Cooccurrence seen) {
        double both = Math.max(1, seen.both()) - DISCOUNT;
        List<Double> scores = List.of(
                both / Math.max(1, seen.target()),
                both / Math.max(1, seen.source()),
                entry.words.target().isEmpty() ? 1 / Math.E : 1);
        return new Entry(entry.words, entry.probability, entry.uses, scores);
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
            DoubleStream scores = DoubleStream.of(
                    entry.uses / (ofTarget + UNSEEN_USES),
                    words.backward(entry.words),
                    entry.uses / (ofSource + UNSEEN_USES),
                    words.forward(entry.words),
                    entry.probability);
            int[] source =
                    entry.words.source().stream().mapToInt(table::sourceWord).toArray();
            int[] target =
                    entry.words.target().stream().mapToInt(table::targetWord).toArray();
            float[] values = rounded(
                    DoubleStream.concat(scores, entry.furtherScores.stream().mapToDouble(score -> score)));
            table.add(source, target, links.get(place), values)
                    .counts(rounded(DoubleStream.of(ofTarget, ofSource, entry.uses)));
        }
        return table.build();
    }

    private static float[] rounded(DoubleStream values) {
        double[] exact = values.toArray();
        float[] rounded = new float[exact.length];
        for (int k = 0; k < exact.length; k++) {
            rounded[k] = Decimals.rounded(Math.max(LEAST_VALUE, exact[k]));
        }
        return rounded;
    }
}
