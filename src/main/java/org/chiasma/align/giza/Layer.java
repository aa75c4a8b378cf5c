package org.chiasma.align.giza;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.chiasma.align.Symmetrization;

/** One output of a model: a stage's links in one direction, or its two directions joined. */
sealed interface Layer {
    Stage stage();

    /** The directions whose tables it needs. */
    List<Direction> directions();

    /** The stage and then the direction or symmetrisation, as in {@code ibm3.forward} and {@code ibm4.union}. */
    String key();

    /** The layer with this {@link #key()}. */
    static Optional<Layer> withKey(String key) {
        List<Layer> layers = new ArrayList<>();
        for (Stage stage : Stage.values()) {
            for (Direction direction : Direction.values()) {
                layers.add(new Directed(stage, direction));
            }
            for (Symmetrization method : Symmetrization.values()) {
                layers.add(new Joined(stage, method));
            }
        }
        return layers.stream().filter(layer -> layer.key().equals(key)).findFirst();
    }

    record Directed(Stage stage, Direction direction) implements Layer {
        @Override
        public List<Direction> directions() {
            return List.of(direction);
        }

        @Override
        public String key() {
            return stage.label() + "." + direction.label();
        }
    }

    record Joined(Stage stage, Symmetrization method) implements Layer {
        @Override
        public List<Direction> directions() {
            return List.of(Direction.values());
        }

        @Override
        public String key() {
            return stage.label() + "." + method.label();
        }
    }
}
