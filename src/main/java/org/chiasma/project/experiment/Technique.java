package org.chiasma.project.experiment;

import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.chiasma.project.operation.OptionWords;
import org.chiasma.project.training.ExtraFeature;
import org.chiasma.project.training.PostOrderRecipe;
import org.chiasma.project.training.Recipe;
import org.chiasma.reorder.Preordering;
import org.chiasma.reorder.Reorderer;
import org.chiasma.reorder.Reorderers;
import org.chiasma.reorder.clauses.ClauseAlignment;
import org.chiasma.text.InputException;
import org.chiasma.text.internal.Wording;
import org.chiasma.translate.DecoderKind;
import org.chiasma.translate.postorder.PostOrderMethod;
import org.chiasma.translate.system.Rewriting;

/**
 * Something that a system of an experiment may have: a reordering, or an extra such as a feature.
 *
 * @param name its word in a {@link Design} and on the command line
 * @param decoders those that can use it
 * @param change what it does to a recipe for one of them
 */
public record Technique(
        String name, String title, String description, List<DecoderKind> decoders, UnaryOperator<Recipe> change) {
    public Technique {
        decoders = List.copyOf(decoders);
    }

    /** None, then the pre-orderings and the post-orderings. */
    public static List<Technique> reorderings() {
        List<Technique> all = new ArrayList<>();
        all.add(general(Design.NONE, "No reordering", "Only the decoder changes the word order", recipe -> recipe));
        for (Reorderer method : Reorderers.all()) {
            all.add(general(
                    method.name(),
                    method.title(),
                    method.description(),
                    recipe -> recipe.withPreorder(Preordering.of(method.name()))));
        }
        for (PostOrderMethod method : PostOrderMethod.values()) {
            all.add(general(
                    "post-" + OptionWords.of(method),
                    "Post-ordering: " + method.title(),
                    "Translates into head-final English, and then puts that into English order",
                    recipe -> recipe.withPostorder(PostOrderRecipe.of(method))));
        }
        return all;
    }

    /** None, then the rewritings of the source and the extra features. */
    public static List<Technique> extras() {
        List<Technique> all = new ArrayList<>();
        all.add(general(
                Design.NONE, "No extra", "The decoder's usual features, on the source as it is", recipe -> recipe));
        all.add(general(
                "zero-pronouns",
                "Zero pronouns",
                "Restores the subjects that Japanese leaves out",
                recipe -> recipe.with(new Rewriting(true, null))));
        all.add(general(
                "divide-and-translate",
                "Divide and translate",
                "Translates clause by clause",
                recipe -> recipe.with(new Rewriting(false, ClauseAlignment.Mode.NESTED))));
        for (ExtraFeature feature : ExtraFeature.all()) {
            all.add(new Technique(
                    feature.name(),
                    feature.title(),
                    "A feature of the " + feature.decoder().title() + " decoder; other decoders go without it",
                    List.of(feature.decoder()),
                    recipe -> recipe.withFeatures(List.of(feature.name()))));
        }
        return all;
    }

    static Technique named(String name, List<Technique> choices) throws InputException {
        return choices.stream()
                .filter(choice -> choice.name.equals(name))
                .findFirst()
                .orElseThrow(() -> new InputException(
                        "",
                        0,
                        "There is no choice " + Wording.quote(name) + ".",
                        "Choose among " + choices.stream().map(Technique::name).collect(Collectors.joining(", "))
                                + "."));
    }

    private static Technique general(String name, String title, String description, UnaryOperator<Recipe> change) {
        return new Technique(name, title, description, List.of(DecoderKind.values()), change);
    }
}
