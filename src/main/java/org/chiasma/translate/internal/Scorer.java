package org.chiasma.translate.internal;

import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import org.chiasma.translate.DecoderKind;
import org.chiasma.translate.FeatureValues;
import org.chiasma.translate.Step;

/**
 * Makes the options and items of one sentence, on one thread. An item keeps only its total; {@link #replay} runs the
 * same features again for the parts.
 */
public final class Scorer {
    private static final int[] ONE_GAP = {-1};
    private static final int[] STRAIGHT = {-1, -2};
    private static final int[] INVERTED = {-2, -1};

    private final Model model;
    private final Input input;
    private final double[] weights;
    private final Scores totals;
    private final Placed<Feature.OfRule> ofRule;
    private final Placed<Feature.OfSpan> ofSpan;
    private final Placed<Feature.OfPrefix> ofPrefix;
    private final Placed<Feature.OfTree> ofTree;
    private final Placed<Feature.Stateful> stateful;

    /** The features of one kind, each with the place of its first weight. */
    private static final class Placed<F> {
        private final F[] features;
        private final int[] offsets;

        Placed(List<Feature> all, Class<F> kind, IntFunction<F[]> array) {
            features = all.stream().filter(kind::isInstance).map(kind::cast).toArray(array);
            offsets = new int[features.length];
            int found = 0;
            int offset = 0;
            for (Feature feature : all) {
                if (kind.isInstance(feature)) {
                    offsets[found++] = offset;
                }
                offset += feature.labels().size();
            }
        }

        F get(int slot, Scores scores) {
            scores.offset = offsets[slot];
            return features[slot];
        }
    }

    Scorer(Model model, Input input) {
        this.model = model;
        this.input = input;
        weights = model.weights().values().toArray();
        totals = new Scores(weights, null);
        List<Feature> all = model.features().stream()
                .map(feature -> feature instanceof Feature.OfSentence general ? general.on(input) : feature)
                .toList();
        boolean phrases = model.grammar().kind() == DecoderKind.PHRASE;
        ofRule = new Placed<>(all, Feature.OfRule.class, Feature.OfRule[]::new);
        ofSpan = new Placed<>(all, Feature.OfSpan.class, Feature.OfSpan[]::new);
        ofPrefix = new Placed<>(phrases ? all : List.of(), Feature.OfPrefix.class, Feature.OfPrefix[]::new);
        ofTree = new Placed<>(phrases ? List.of() : all, Feature.OfTree.class, Feature.OfTree[]::new);
        stateful = new Placed<>(all, Feature.Stateful.class, Feature.Stateful[]::new);
    }

    public Input input() {
        return input;
    }

    public Grammar grammar() {
        return model.grammar();
    }

    /** See {@link Feature.Bracketing}. */
    public boolean hasBracketingGlue() {
        return model.features().stream().anyMatch(Feature.Bracketing.class::isInstance);
    }

    /**
     * The options, best first by their estimates and what the span features give them in this place (Hayashi et al. 2010).
     * Any tails on the gaps' spans will do.
     */
    public Option[] ranked(Option[] options, int start, int end, Supplier<Item[]> anyTails) {
        if (ofSpan.features.length == 0 || options.length == 1) {
            return options;
        }
        Item[] tails = anyTails.get();
        double[] ranks = new double[options.length];
        int[] order = new int[options.length];
        for (int index = 0; index < options.length; index++) {
            totals.total = options[index].estimate;
            scoreSpan(new Item(options[index], start, end, tails, false, 0), totals);
            ranks[index] = totals.total;
            order[index] = index;
        }
        IntArrays.mergeSort(order, (one, other) -> Double.compare(ranks[other], ranks[one]));
        Option[] ranked = new Option[options.length];
        Arrays.setAll(ranked, place -> options[order[place]]);
        return ranked;
    }

    /** The options for a source side that are within the table limit, best first. The array is shared. */
    public Option[] options(int table, int node) {
        return model.options(table, node, this);
    }

    public Option option(int table, int rule) {
        return scored(new Option(Step.Kind.RULE, table, rule, grammar().target(table, rule)));
    }

    /** The option that copies a source word. */
    public Option copy(int position) {
        return scored(new Option(
                Step.Kind.UNKNOWN, -1, -1, new int[] {input.id(input.source().get(position))}));
    }

    /** A glue rule, or one of the two rules of an ITG. */
    public Option structural(Step.Kind kind) {
        int[] target = switch (kind) {
            case BEGIN -> new int[0];
            case END -> ONE_GAP;
            case GLUE, STRAIGHT -> STRAIGHT;
            case INVERTED -> INVERTED;
            case RULE, UNKNOWN -> throw new IllegalArgumentException(kind + " is not structural");
        };
        int table = kind.isGlue() ? grammar().glue() : -1;
        int rule = kind.isGlue() ? Grammar.findGlue(grammar().tables().get(table), kind)[0] : -1;
        return scored(new Option(kind, table, rule, target));
    }

    /** The empty translation from which a phrase-based search starts. It is no step of a derivation. */
    public Item start() {
        Item item = new Item(
                new Option(Step.Kind.BEGIN, -1, -1, new int[0]), 0, 0, Item.NO_TAILS, false, ofPrefix.features.length);
        Arrays.setAll(item.states, slot -> ofPrefix.features[slot].startState());
        return item;
    }

    /** Places an option. The array of tails is kept, and must not change. */
    public Item place(Option option, int start, int end, Item[] tails, boolean completes) {
        Item item = new Item(option, start, end, tails, completes, ofPrefix.features.length + ofTree.features.length);
        totals.total = option.score;
        for (Item tail : tails) {
            totals.total += tail.score;
        }
        scoreInContext(item, totals);
        item.score = totals.total;
        return item;
    }

    /** See {@link Feature.OfPrefix#foresee}. */
    public double foresee(int end, int start) {
        totals.total = 0;
        for (int slot = 0; slot < ofPrefix.features.length; slot++) {
            ofPrefix.get(slot, totals).foresee(end, start, totals);
        }
        return totals.total;
    }

    /** What an item adds to the features of its tails. */
    public FeatureValues replay(Item item) {
        double[] values = new double[weights.length];
        Scores scores = new Scores(weights, values);
        scoreRule(item.option, scores);
        scoreInContext(item, scores);
        return FeatureValues.of(values);
    }

    public int featureCount() {
        return weights.length;
    }

    private Option scored(Option option) {
        totals.total = 0;
        scoreRule(option, totals);
        option.score = totals.total;
        for (int slot = 0; slot < stateful.features.length; slot++) {
            stateful.get(slot, totals).estimate(option, input, totals);
        }
        option.estimate = totals.total;
        return option;
    }

    private void scoreRule(Option option, Scores scores) {
        for (int slot = 0; slot < ofRule.features.length; slot++) {
            ofRule.get(slot, scores).score(option, scores);
        }
    }

    private void scoreSpan(Item item, Scores scores) {
        for (int slot = 0; slot < ofSpan.features.length; slot++) {
            ofSpan.get(slot, scores).score(item, input, scores);
        }
    }

    private void scoreInContext(Item item, Scores scores) {
        scoreSpan(item, scores);
        for (int slot = 0; slot < ofPrefix.features.length; slot++) {
            item.states[slot] = ofPrefix.get(slot, scores).extend(item.tails[0].states[slot], item, input, scores);
        }
        for (int slot = 0; slot < ofTree.features.length; slot++) {
            item.states[slot] = ofTree.get(slot, scores).combine(item, slot, input, scores);
        }
    }
}
