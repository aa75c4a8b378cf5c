package org.chiasma.cli;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.chiasma.project.induction.InductionRecipe;
import org.chiasma.project.training.ExtraFeature;
import org.chiasma.project.training.PostOrderRecipe;
import org.chiasma.project.training.Recipe;
import org.chiasma.reorder.clauses.ClauseAlignment;
import org.chiasma.text.InputException;
import org.chiasma.translate.DecoderKind;
import org.chiasma.translate.extract.Smoothing;
import org.chiasma.translate.postorder.PostOrderMethod;
import org.chiasma.translate.system.Rewriting;
import org.chiasma.translate.tuning.TuningMethod;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options that say how to build a translation system. */
final class RecipeOptions {
    private static final Recipe USUAL = Recipe.of(DecoderKind.PHRASE);

    @Option(names = "--decoder", order = 600, paramLabel = "KIND", description = "phrase (default), hiero or itg.")
    DecoderKind decoder = USUAL.decoder();

    @Option(
            names = "--aligner",
            order = 601,
            paramLabel = "MODEL",
            split = ",",
            description =
                    "As for align --model; itg by default, or 'given' for the links of --alignment. With several, each gives a table, and the tables are alternative paths.")
    List<String> aligners = new ArrayList<>();

    @Option(
            names = "--induce",
            order = 640,
            paramLabel = "METHOD",
            description =
                    "For --decoder itg: induce the rules as induce --method does, in place of aligning and extracting.")
    @Nullable
    String induce;

    @Option(
            names = "--induce-set",
            order = 641,
            paramLabel = "NAME=VALUE",
            description = "A setting, as for induce --set.")
    Map<String, String> induceSettings = new LinkedHashMap<>();

    @Option(
            names = "--preorder",
            order = 620,
            paramLabel = "METHOD",
            description = "Reorder the source first, as reorder --method does.")
    @Nullable
    String preorder;

    @Option(
            names = "--zero-pronouns",
            order = 625,
            description = "Restore the omitted subjects of Japanese input, by rule.")
    boolean zeroPronouns;

    @Option(
            names = "--divide-and-translate",
            order = 626,
            arity = "0..1",
            fallbackValue = "nested",
            paramLabel = "HOW",
            description =
                    "Translate clause by clause. Training aligns the clauses: nested (default), or contiguous as in the paper.")
    ClauseAlignment.@Nullable Mode clauses;

    @Mixin
    ReorderSwitches switches = new ReorderSwitches();

    @Option(
            names = "--postorder",
            order = 623,
            paramLabel = "METHOD",
            description = "Translate into head-final English, and reorder that by itg, shift-reduce or phrase.")
    @Nullable
    PostOrderMethod postorder;

    @Option(
            names = "--span-weight",
            order = 624,
            paramLabel = "W",
            description =
                    "For --postorder itg: below 1, such as 0.8, parsing leans towards the spans of the Japanese tree.")
    double spanWeight = 1;

    @Option(
            names = "--smoothing",
            order = 603,
            paramLabel = "HOW",
            description = "Of the rules' frequencies: kneser-ney (default), good-turing or none.")
    Smoothing smoothing = USUAL.rules().smoothing();

    @Option(
            names = "--keep-rules",
            order = 604,
            paramLabel = "SHARE",
            description = "Filter the rules by C-value down to this share, such as 0.3.")
    double keptShare = USUAL.rules().keptShare();

    @Option(
            names = "--order",
            order = 605,
            paramLabel = "N",
            description = "Of the language model; ${DEFAULT-VALUE} by default.")
    int order = USUAL.order();

    @Option(
            names = "--feature",
            order = 607,
            paramLabel = "NAME",
            split = ",",
            completionCandidates = FeatureNames.class,
            description = "One more feature to train and tune; may be repeated: ${COMPLETION-CANDIDATES}.")
    List<String> features = new ArrayList<>();

    @Option(names = "--tuner", order = 710, paramLabel = "METHOD", description = "mira (default), mert, pro or pareto.")
    TuningMethod method = USUAL.tuning().method();

    @Option(
            names = "--metric",
            order = 711,
            paramLabel = "NAME",
            description = "What to tune for, as in evaluate; bleu by default. Pareto tuning adds RIBES.")
    String metric = USUAL.tuning().metric();

    @Option(
            names = "--rounds",
            order = 712,
            paramLabel = "N",
            description = "The most times that the dev set is translated; ${DEFAULT-VALUE} by default.")
    int rounds = USUAL.tuning().rounds();

    @Option(names = "--seed", order = 713, paramLabel = "N", description = "For tuning; ${DEFAULT-VALUE} by default.")
    long seed = USUAL.tuning().seed();

    @Mixin
    SearchOptions search = new SearchOptions();

    /** The names for the help. */
    static final class FeatureNames implements Iterable<String> {
        @Override
        public Iterator<String> iterator() {
            return ExtraFeature.all().stream().map(ExtraFeature::name).iterator();
        }
    }

    /** Links that are given make the first table, and the only one unless aligners are named too. */
    Recipe recipe(boolean linksGiven, Terminal terminal) throws InputException {
        search.check(terminal);
        List<String> paths = aligners.isEmpty() ? USUAL.rules().aligners() : aligners;
        if (linksGiven && !paths.contains(Recipe.GIVEN_LINKS)) {
            paths = Stream.concat(Stream.of(Recipe.GIVEN_LINKS), aligners.stream())
                    .toList();
        }
        if (preorder == null && switches.areGiven()) {
            throw terminal.wrongUsage("--with and --without need --preorder.");
        }
        if (postorder == null && spanWeight != 1) {
            throw terminal.wrongUsage("--span-weight needs --postorder itg.");
        }
        if (induce == null && !induceSettings.isEmpty()) {
            throw terminal.wrongUsage("--induce-set needs --induce.");
        }
        Recipe usual = Recipe.of(decoder)
                .withPostorder(postorder == null ? null : new PostOrderRecipe(postorder, spanWeight))
                .withPreorder(preorder == null ? null : switches.applyTo(preorder, terminal));
        Recipe recipe = usual.with(new Recipe.Rules(paths, smoothing, keptShare))
                .withInduction(induce == null ? null : new InductionRecipe(induce, induceSettings))
                .with(new Rewriting(zeroPronouns, clauses))
                .withOrder(order)
                .withFeatures(features)
                .with(search.over(usual.search()))
                .with(new Recipe.Tuning(method, metric, rounds, seed));
        recipe.check();
        return recipe;
    }
}
