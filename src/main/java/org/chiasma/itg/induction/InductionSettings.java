package org.chiasma.itg.induction;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.chiasma.align.AlignerSettings;
import org.chiasma.align.Parameter;

/** The parameters of an induction, and their values. */
final class InductionSettings {
    private static final String NONE = "none";

    private static final List<String> METHODS =
            Arrays.stream(InductionMethod.values()).map(InductionMethod::id).toList();

    static final Parameter.Choice METHOD =
            new Parameter.Choice("method", "Method", "How rules are found.", InductionMethod.TERNARY.id(), METHODS);
    static final Parameter.Choice WITH = new Parameter.Choice(
            "with",
            "Interpolate with",
            "A second method, whose grammar is interpolated with the first one's.",
            NONE,
            Stream.concat(Stream.of(NONE), METHODS.stream()).toList());
    private static final Parameter.Whole MIXED_ROUNDS = new Parameter.Whole(
            "mixed-rounds",
            "Rounds interpolated",
            "How many of the last rounds' grammars are averaged; a translation system takes all unless this is given.",
            1,
            1,
            1000);

    private static final Parameter.Real WEIGHT = new Parameter.Real(
            "weight", "Weight of the first", "The first method's share when two are interpolated.", 0.4, 0, 1);
    private static final Parameter.Whole ROUNDS =
            new Parameter.Whole("rounds", "Rounds of cutting", "The most rounds of a top-down method.", 12, 0, 999);
    private static final Parameter.Whole CHUNK_ROUNDS =
            new Parameter.Whole("chunk-rounds", "Rounds of chunking", "The most rounds of chunking.", 3, 0, 999);
    private static final Parameter.Real CHUNK_PRICE = new Parameter.Real(
            "chunk-price",
            "Price of a chunk",
            "The share of its own bits that a chunk must save; below 1 the description may grow.",
            1,
            0,
            100);
    private static final Parameter.Choice CODE = new Parameter.Choice(
            "code",
            "Code",
            "Whether all symbols of the grammar cost the same, or less when frequent; published: frequency for mdl alone.",
            "published",
            List.of("published", "uniform", "frequency"));
    private static final Parameter.Choice CUTS = new Parameter.Choice(
            "cuts",
            "Cuts are priced",
            "Together with all that take out the same piece, or singly, as published for mdl.",
            "together",
            List.of("together", "singly"));
    private static final Parameter.Choice USES = new Parameter.Choice(
            "uses",
            "A rule's loss counts",
            "For each expected use of the rule, or once, as published.",
            "each",
            List.of("each", "once"));
    private static final Parameter.Choice SHARES = new Parameter.Choice(
            "shares",
            "Shares of probability",
            "Whether the new rules of a cut get equal shares, or shares by the token ITG's inside probability.",
            "equal",
            List.of("equal", "inside"));
    private static final Parameter.Choice DELETIONS = new Parameter.Choice(
            "deletions",
            "Deletions",
            "Whether a cut may leave a piece without target words.",
            "no",
            List.of("no", "yes"));
    private static final Parameter.Whole HYPOTHESES = new Parameter.Whole(
            "hypotheses", "Hypotheses", "The most bispans that the token ITG proposes for one rule.", 20, 1, 10_000);
    private static final Parameter.Real LEAST_POSTERIOR = new Parameter.Real(
            "least-posterior",
            "Least posterior",
            "The token ITG proposes only cuts that are likelier than this.",
            0.02,
            0,
            1);
    private static final Parameter.Whole BEAM =
            new Parameter.Whole("beam", "Beam", "How many items of each length the biparsers extend.", 15, 1, 1000);
    private static final Parameter.Whole TOKEN_ITERATIONS = new Parameter.Whole(
            "token-iterations", "Token ITG iterations", "The most rounds of EM for the token ITG.", 8, 1, 1000);

    static final List<Parameter> PARAMETERS = List.of(
            METHOD,
            WITH,
            WEIGHT,
            ROUNDS,
            MIXED_ROUNDS,
            CHUNK_ROUNDS,
            CHUNK_PRICE,
            CODE,
            CUTS,
            USES,
            SHARES,
            DELETIONS,
            HYPOTHESES,
            LEAST_POSTERIOR,
            BEAM,
            TOKEN_ITERATIONS);

    private final AlignerSettings values;

    // The search asks for these in its inner loops.
    private final boolean countsUses;
    private final boolean sharesByInside;
    private final boolean deletions;
    private final double leastPosterior;

    InductionSettings(AlignerSettings values) {
        this.values = values;
        countsUses = values.text(USES).equals("each");
        sharesByInside = values.text(SHARES).equals("inside");
        deletions = values.text(DELETIONS).equals("yes");
        leastPosterior = values.get(LEAST_POSTERIOR);
    }

    /** One method, or two whose grammars are interpolated. */
    List<InductionMethod> methods() {
        return Stream.of(METHOD, WITH)
                .flatMap(choice -> InductionMethod.named(values.text(choice)).stream())
                .distinct()
                .toList();
    }

    List<String> unread() {
        return PARAMETERS.stream()
                .filter(parameter -> values.values().containsKey(parameter.name()))
                .filter(parameter -> methods().stream().noneMatch(method -> reads(method, parameter)))
                .map(Parameter::name)
                .toList();
    }

    private boolean reads(InductionMethod method, Parameter parameter) {
        if (List.of(ROUNDS, CUTS, USES, DELETIONS).contains(parameter)) {
            return method.isTopDown();
        }
        if (List.of(SHARES, HYPOTHESES, LEAST_POSTERIOR).contains(parameter)) {
            return method.isTopDown() && method != InductionMethod.AFFIX;
        }
        if (List.of(CHUNK_ROUNDS, CHUNK_PRICE).contains(parameter)) {
            return method == InductionMethod.CHUNK;
        }
        return !parameter.equals(WEIGHT) || methods().size() > 1;
    }

    int rounds(InductionMethod method) {
        return method == InductionMethod.TOKEN ? 0 : values.get(method.isTopDown() ? ROUNDS : CHUNK_ROUNDS);
    }

    Serialisation.Code code(InductionMethod method) {
        String code = values.text(CODE);
        return code.equals("frequency") || (code.equals("published") && method == InductionMethod.MDL)
                ? Serialisation.Code.FREQUENCY
                : Serialisation.Code.UNIFORM;
    }

    double weight() {
        return values.get(WEIGHT);
    }

    int mixedRounds() {
        return values.get(MIXED_ROUNDS);
    }

    double chunkPrice() {
        return values.get(CHUNK_PRICE);
    }

    boolean grouped() {
        return values.text(CUTS).equals("together");
    }

    boolean countsUses() {
        return countsUses;
    }

    boolean sharesByInside() {
        return sharesByInside;
    }

    boolean deletions() {
        return deletions;
    }

    int hypotheses() {
        return values.get(HYPOTHESES);
    }

    double leastPosterior() {
        return leastPosterior;
    }

    int beam() {
        return values.get(BEAM);
    }

    int tokenIterations() {
        return values.get(TOKEN_ITERATIONS);
    }
}
