package org.chiasma.project.experiment;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.chiasma.project.training.Recipe;
import org.chiasma.translate.DecoderKind;

/** Spells out a grid. A combination is the place of its choice on each axis. */
final class Combinations {
    private final List<Axis> axes;
    private final Recipe.Tuning tuning;

    private Combinations(List<Axis> axes, Recipe.Tuning tuning) {
        this.axes = axes;
        this.tuning = tuning;
    }

    /** The last axis changes fastest. Of combinations that come to the same recipe, the first is kept. */
    static List<Trial> of(List<Axis> axes, Recipe.Tuning tuning) {
        Combinations grid = new Combinations(axes, tuning);
        Map<Recipe, Trial> trials = new LinkedHashMap<>();
        int[] places = new int[axes.size()];
        do {
            Recipe recipe = grid.recipe(places);
            trials.putIfAbsent(recipe, new Trial(grid.label(places), recipe, grid.baseline(places)));
        } while (grid.advance(places));
        return List.copyOf(trials.values());
    }

    private boolean advance(int[] places) {
        for (int axis = places.length - 1; axis >= 0; axis--) {
            places[axis] = (places[axis] + 1) % axes.get(axis).choices().size();
            if (places[axis] > 0) {
                return true;
            }
        }
        return false;
    }

    private Recipe recipe(int[] places) {
        Recipe recipe = Recipe.of(DecoderKind.PHRASE).with(tuning);
        for (int axis = 0; axis < places.length; axis++) {
            recipe = choice(places, axis).change().apply(recipe);
        }
        return recipe;
    }

    private String label(int[] places) {
        Recipe recipe = recipe(places);
        String label = IntStream.range(0, places.length)
                .filter(axis -> axes.get(axis).choices().size() > 1)
                .mapToObj(axis -> choice(places, axis).label().apply(recipe))
                .filter(part -> !part.isEmpty())
                .collect(Collectors.joining(", "));
        return label.isEmpty()
                ? recipe.decoder().title()
                : label.substring(0, 1).toUpperCase(Locale.ROOT) + label.substring(1);
    }

    /** The same combination with one choice put back to its axis' first: the earliest there is, but the decoder last. */
    private Optional<String> baseline(int[] places) {
        return IntStream.rangeClosed(1, places.length)
                .map(axis -> axis % places.length)
                .filter(axis -> places[axis] > 0)
                .boxed()
                .findFirst()
                .map(axis -> {
                    int[] earlier = places.clone();
                    earlier[axis] = 0;
                    return label(earlier);
                });
    }

    private Axis.Choice choice(int[] places, int axis) {
        return axes.get(axis).choices().get(places[axis]);
    }
}
