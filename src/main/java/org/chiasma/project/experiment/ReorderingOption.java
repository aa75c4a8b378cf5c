package org.chiasma.project.experiment;

import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.chiasma.project.operation.OptionWords;
import org.chiasma.project.training.PostOrderRecipe;
import org.chiasma.project.training.Recipe;
import org.chiasma.reorder.Preordering;
import org.chiasma.reorder.Reorderer;
import org.chiasma.reorder.Reorderers;
import org.chiasma.text.InputException;
import org.chiasma.text.internal.Wording;
import org.chiasma.translate.postorder.PostOrderMethod;

/**
 * A way to deal with word order outside the decoder: none, a pre-ordering or a post-ordering.
 *
 * @param name its word in a {@link Design} and on the command line
 * @param change what it does to a recipe
 */
public record ReorderingOption(String name, String title, String description, UnaryOperator<Recipe> change) {
    public static List<ReorderingOption> all() {
        List<ReorderingOption> all = new ArrayList<>();
        all.add(new ReorderingOption(
                Design.NO_REORDERING, "No reordering", "Only the decoder changes the word order", recipe -> recipe));
        for (Reorderer method : Reorderers.all()) {
            all.add(new ReorderingOption(
                    method.name(),
                    method.title(),
                    method.description(),
                    recipe -> recipe.withPreorder(Preordering.of(method.name()))));
        }
        for (PostOrderMethod method : PostOrderMethod.values()) {
            all.add(new ReorderingOption(
                    "post-" + OptionWords.of(method),
                    "Post-ordering: " + method.title(),
                    "Translates into head-final English, and then puts that into English order",
                    recipe -> recipe.withPostorder(PostOrderRecipe.of(method))));
        }
        return all;
    }

    static ReorderingOption named(String name) throws InputException {
        return all().stream()
                .filter(option -> option.name.equals(name))
                .findFirst()
                .orElseThrow(() -> new InputException(
                        "",
                        0,
                        "There is no reordering " + Wording.quote(name) + ".",
                        "Choose among "
                                + all().stream().map(ReorderingOption::name).collect(Collectors.joining(", ")) + "."));
    }
}
