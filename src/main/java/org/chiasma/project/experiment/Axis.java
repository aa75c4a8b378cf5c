package org.chiasma.project.experiment;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.chiasma.project.aligning.Aligners;
import org.chiasma.project.training.Recipe;
import org.chiasma.text.InputException;
import org.chiasma.translate.DecoderKind;
import org.chiasma.translate.Search;
import org.chiasma.translate.tuning.TuningMethod;

/** One kind of choice in a design. */
record Axis(List<Choice> choices) {
    /** A choice, with what it does to a recipe. Its label is asked of the finished recipe, and is empty if it does not apply. */
    record Choice(UnaryOperator<Recipe> change, Function<Recipe, String> label) {}

    /** Makes the choice for a value, or refuses it. */
    @FunctionalInterface
    private interface Meaning<T> {
        Choice of(T value) throws InputException;
    }

    /** In the order in which the changes must be made, since the decoder starts the recipe afresh. */
    static List<Axis> of(Design design) throws InputException {
        return List.of(
                axis("decoder", design.decoders(), Axis::decoder),
                axis("extra", design.extras(), name -> technique(name, Technique.extras(), design)),
                axis("reordering", design.reorderings(), name -> technique(name, Technique.reorderings(), design)),
                axis("aligner", design.aligners(), Axis::aligners),
                axis("share of rules", design.keptShares(), Axis::keptShare),
                axis("tuning method", design.tuners(), Axis::tuner),
                axis("distortion limit", design.limits(), Axis::limit));
    }

    private static <T> Axis axis(String name, List<T> values, Meaning<T> meaning) throws InputException {
        if (values.isEmpty()) {
            throw new InputException("", 0, "No " + name + " is chosen.", "Choose at least one.");
        }
        if (Set.copyOf(values).size() < values.size()) {
            throw new InputException("", 0, "The same " + name + " is chosen twice.", "Give each once.");
        }
        List<Choice> choices = new ArrayList<>();
        for (T value : values) {
            choices.add(meaning.of(value));
        }
        return new Axis(choices);
    }

    /** A decoder that cannot use it gets the first of the choices, which is to go without. */
    private static Choice technique(String name, List<Technique> choices, Design design) throws InputException {
        Technique chosen = Technique.named(name, choices);
        if (Collections.disjoint(chosen.decoders(), design.decoders())) {
            throw new InputException(
                    "",
                    0,
                    "None of the chosen decoders can use " + name + ".",
                    "Add the " + chosen.decoders().get(0).title() + " decoder, or leave it out.");
        }
        Function<Recipe, Technique> used =
                recipe -> chosen.decoders().contains(recipe.decoder()) ? chosen : choices.get(0);
        return new Choice(
                recipe -> used.apply(recipe).change().apply(recipe),
                used.andThen(each ->
                        each.name().equals(Design.NONE) ? each.title().toLowerCase(Locale.ROOT) : each.title()));
    }

    private static Choice aligners(String joined) throws InputException {
        String[] names = joined.split("\\+", -1);
        List<String> titles = new ArrayList<>();
        for (String name : names) {
            titles.add(Aligners.named(name).title());
        }
        return new Choice(recipe -> recipe.withAligners(names), recipe -> String.join(" + ", titles) + " links");
    }

    private static Choice decoder(DecoderKind kind) {
        return new Choice(
                recipe -> Recipe.of(kind).with(recipe.tuning()),
                recipe -> kind == DecoderKind.ITG ? "ITG decoder" : kind.title());
    }

    private static Choice keptShare(double share) {
        return new Choice(
                recipe -> recipe.withKeptShare(share),
                recipe -> share == 1 || !Double.isFinite(share)
                        ? "all rules"
                        : BigDecimal.valueOf(share).movePointRight(2).toPlainString() + "% of the rules");
    }

    private static Choice tuner(TuningMethod method) {
        return new Choice(
                recipe -> recipe.with(new Recipe.Tuning(
                        method,
                        recipe.tuning().metric(),
                        recipe.tuning().rounds(),
                        recipe.tuning().seed())),
                recipe -> method.title());
    }

    private static Choice limit(int limit) {
        return new Choice(
                recipe -> recipe.decoder() == DecoderKind.PHRASE
                        ? recipe.with(recipe.search().withReorderingLimit(limit))
                        : recipe,
                recipe -> recipe.decoder() != DecoderKind.PHRASE
                        ? ""
                        : limit == Search.UNLIMITED ? "no limit" : "limit " + limit);
    }
}
