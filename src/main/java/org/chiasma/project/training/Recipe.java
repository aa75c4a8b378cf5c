package org.chiasma.project.training;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.chiasma.lm.LanguageModel;
import org.chiasma.metrics.Metric;
import org.chiasma.metrics.MetricOptions;
import org.chiasma.metrics.Metrics;
import org.chiasma.metrics.Tokenizer;
import org.chiasma.project.aligning.Aligners;
import org.chiasma.project.induction.InductionRecipe;
import org.chiasma.project.operation.OptionWords;
import org.chiasma.reorder.Preordering;
import org.chiasma.reorder.clauses.ClauseAlignment;
import org.chiasma.text.InputException;
import org.chiasma.translate.DecoderKind;
import org.chiasma.translate.Search;
import org.chiasma.translate.extract.Edges;
import org.chiasma.translate.extract.ExtractionSettings;
import org.chiasma.translate.extract.Smoothing;
import org.chiasma.translate.internal.order.OrderFeature;
import org.chiasma.translate.system.Rewriting;
import org.chiasma.translate.tuning.Tuner;
import org.chiasma.translate.tuning.TuningMethod;
import org.jspecify.annotations.Nullable;

/**
 * How to build a translation system.
 *
 * @param preorder what is done to the source before all else; null for nothing
 * @param postorder how head-final English, into which the decoder then translates, becomes English; null for nothing
 * @param rewriting whether pronouns are restored, and whether sentences are divided into clauses
 * @param order of the language model
 * @param search the system's own settings; tuning uses half its beam
 * @param features the names of {@link ExtraFeature}s; they are kept in alphabetical order
 */
public record Recipe(
        DecoderKind decoder,
        @Nullable Preordering preorder,
        @Nullable PostOrderRecipe postorder,
        Rewriting rewriting,
        Rules rules,
        int order,
        Search search,
        Tuning tuning,
        List<String> features) {
    /** In place of an aligner's name: the links that come with the data. */
    public static final String GIVEN_LINKS = "given";

    /**
     * Where the rules come from.
     *
     * @param aligners each gives a table, and the tables are alternative paths
     * @param keptShare how much of each table the key-phrase filter leaves, above 0; 1 for no filter
     * @param induction a grammar to induce in place of aligning and extracting; null for none
     */
    public record Rules(
            List<String> aligners,
            Smoothing smoothing,
            double keptShare,
            @Nullable InductionRecipe induction) {
        public Rules(List<String> aligners, Smoothing smoothing, double keptShare) {
            this(aligners, smoothing, keptShare, null);
        }

        public Rules {
            aligners = List.copyOf(aligners);
        }
    }

    /**
     * How the weights are found.
     *
     * @param metric a name from {@link Metrics#names}; it sees the tokens as they are
     * @param rounds the most times that the dev set is translated; with 1, the usual weights stay
     */
    public record Tuning(TuningMethod method, String metric, int rounds, long seed) {
        public Tuning withRounds(int other) {
            return new Tuning(method, metric, other, seed);
        }
    }

    public Recipe {
        features = features.stream().distinct().sorted().toList();
    }

    /** The defaults for a decoder. */
    public static Recipe of(DecoderKind decoder) {
        return new Recipe(
                decoder,
                null,
                null,
                Rewriting.NONE,
                new Rules(List.of(Aligners.DEFAULT), Smoothing.KNESER_NEY, 1),
                5,
                Search.usual(decoder),
                new Tuning(TuningMethod.MIRA, "bleu", 8, 1),
                List.of());
    }

    public Recipe withPreorder(@Nullable Preordering other) {
        return new Recipe(decoder, other, postorder, rewriting, rules, order, search, tuning, features);
    }

    /** Adding one also sets the search to {@link PostOrderRecipe#usualSearch}. */
    public Recipe withPostorder(@Nullable PostOrderRecipe other) {
        return new Recipe(
                decoder,
                preorder,
                other,
                rewriting,
                rules,
                order,
                other == null ? search : PostOrderRecipe.usualSearch(decoder),
                tuning,
                features);
    }

    public Recipe with(Rewriting other) {
        return new Recipe(decoder, preorder, postorder, other, rules, order, search, tuning, features);
    }

    public Recipe withAligners(String... aligners) {
        return with(new Rules(List.of(aligners), rules.smoothing, rules.keptShare, rules.induction));
    }

    public Recipe withKeptShare(double share) {
        return with(new Rules(rules.aligners, rules.smoothing, share, rules.induction));
    }

    public Recipe withInduction(@Nullable InductionRecipe other) {
        return with(new Rules(rules.aligners, rules.smoothing, rules.keptShare, other));
    }

    public Recipe with(Rules others) {
        return new Recipe(decoder, preorder, postorder, rewriting, others, order, search, tuning, features);
    }

    public Recipe withOrder(int other) {
        return new Recipe(decoder, preorder, postorder, rewriting, rules, other, search, tuning, features);
    }

    public Recipe with(Search other) {
        return new Recipe(decoder, preorder, postorder, rewriting, rules, order, other, tuning, features);
    }

    public Recipe with(Tuning other) {
        return new Recipe(decoder, preorder, postorder, rewriting, rules, order, search, other, features);
    }

    public Recipe withFeatures(List<String> names) {
        return new Recipe(decoder, preorder, postorder, rewriting, rules, order, search, tuning, names);
    }

    /** Refuses a name that is unknown and a number that is out of range. */
    public void check() throws InputException {
        for (String aligner : rules.aligners) {
            if (!aligner.equals(GIVEN_LINKS)) {
                Aligners.named(aligner);
            }
        }
        require(
                !rules.aligners.isEmpty() && Set.copyOf(rules.aligners).size() == rules.aligners.size(),
                "There is no aligner, or one is named twice.",
                "Name each once.");
        require(
                rules.keptShare > 0 && rules.keptShare <= 1,
                "The share of the rules to keep is " + rules.keptShare + ".",
                "It must be above 0 and at most 1.");
        require(
                order >= 1 && order <= LanguageModel.MAX_ORDER,
                "The language model's order is " + order + ".",
                "It must be from 1 to " + LanguageModel.MAX_ORDER + ".");
        require(tuning.rounds >= 1, "There are " + tuning.rounds + " rounds of tuning.", "At least 1 is needed.");
        if (postorder != null) {
            require(preorder == null, "Pre-ordering and post-ordering would undo each other.", "Choose one of them.");
            postorder.check();
        }
        if (rules.induction != null) {
            rules.induction.training();
            require(decoder == DecoderKind.ITG, "An induced grammar needs the ITG decoder.", "Add --decoder itg.");
            require(
                    withInduction(null).rules.equals(of(decoder).rules),
                    "An induced grammar takes no links, aligner, smoothing or filter.",
                    "Leave those options out.");
        }
        ExtraFeature.check(features, decoder);
        require(
                preorder == null || !usesDependencies(),
                "The dependency features need the source in its own order.",
                "Leave out --preorder, or the feature.");
        require(
                rewriting.clauses() == null
                        || (preorder == null
                                && postorder == null
                                && !usesDependencies()
                                && !rules.aligners.contains(GIVEN_LINKS)),
                "Clauses are translated with no pre-ordering, post-ordering, dependency features or given links.",
                "Leave those out.");
        tuner();
    }

    /** The options of {@code chiasma train} for this recipe: the decoder, and all that differs from its defaults. */
    public List<String> options() {
        Map<String, String> usual = of(decoder).withPostorder(postorder).settings();
        List<String> options = new ArrayList<>(List.of("--decoder", OptionWords.of(decoder)));
        settings()
                .forEach((option, value) ->
                        options.addAll(value.equals(usual.get(option)) ? List.of() : List.of(option, value)));
        if (preorder != null) {
            preorder.options().forEach(word -> options.add(word.equals("--method") ? "--preorder" : word));
        }
        options.addAll(rules.induction == null ? List.of() : rules.induction.options("--induce", "--induce-set"));
        options.addAll(postorder == null ? List.of() : postorder.options());
        options.addAll(rewriting.zeroPronouns() ? List.of("--zero-pronouns") : List.of());
        ClauseAlignment.Mode clauses = rewriting.clauses();
        options.addAll(clauses == null ? List.of() : List.of("--divide-and-translate=" + OptionWords.of(clauses)));
        return options;
    }

    /** How the rules are cut. */
    public ExtractionSettings extraction() {
        return (decoder == DecoderKind.HIERO
                        ? ExtractionSettings.hiero().withEdges(Edges.TIGHT_GAPS)
                        : ExtractionSettings.phrases())
                .withSmoothing(rules.smoothing);
    }

    /** Whether the rules are cut from the corpus as it is. */
    boolean keepsText() {
        return postorder == null && preorder == null && rewriting.clauses() == null;
    }

    boolean usesDependencies() {
        return features.contains(ExtraFeature.DEPENDENCIES);
    }

    /** Whether a parser of the source language is needed, in training and in translating. */
    public boolean parsesSource() {
        return usesDependencies()
                || rewriting.clauses() != null
                || (preorder != null && preorder.reorderer().needsParse());
    }

    List<OrderFeature> orderFeatures() {
        return features.stream()
                .flatMap(name -> OrderFeature.named(name).stream())
                .toList();
    }

    Tuner tuner() throws InputException {
        Optional<Metric> metric = Metrics.named(tuning.metric, MetricOptions.of(Tokenizer.NONE));
        require(
                metric.isPresent(),
                "There is no metric \"" + tuning.metric + "\".",
                "Choose one of " + String.join(", ", Metrics.names()) + ".");
        return Tuner.of(tuning.method, metric.orElseThrow(), tuning.rounds, tuning.seed);
    }

    private Map<String, String> settings() {
        Map<String, String> settings = new LinkedHashMap<>();
        settings.put("--aligner", String.join(",", rules.aligners));
        settings.put("--smoothing", OptionWords.of(rules.smoothing));
        settings.put("--keep-rules", Double.toString(rules.keptShare));
        settings.put("--order", Integer.toString(order));
        settings.put("--feature", String.join(",", features));
        settings.put("--beam", Integer.toString(search.beam()));
        settings.put("--distortion-limit", Integer.toString(search.reorderingLimit()));
        settings.put("--tuner", OptionWords.of(tuning.method));
        settings.put("--metric", tuning.metric);
        settings.put("--rounds", Integer.toString(tuning.rounds));
        settings.put("--seed", Long.toString(tuning.seed));
        return settings;
    }

    private static void require(boolean holds, String cause, String remedy) throws InputException {
        if (!holds) {
            throw new InputException("", 0, cause, remedy);
        }
    }
}
