package org.chiasma.align.giza;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.chiasma.align.Aligner;
import org.chiasma.align.AlignerSettings;
import org.chiasma.align.Parameter;
import org.chiasma.align.Symmetrization;

/** The outputs of an aligner that trains up to the stage {@code last}. */
record Outputs(Stage last) {
    static final Parameter.Choice SYMMETRIZATION = new Parameter.Choice(
            "symmetrization",
            "Symmetrisation",
            "How the links of the two directions are joined.",
            Symmetrization.GROW_DIAG_FINAL_AND.label(),
            Arrays.stream(Symmetrization.values()).map(Symmetrization::label).toList());

    List<Aligner.Output> extras() {
        return List.copyOf(extras(Symmetrization.GROW_DIAG_FINAL_AND).keySet());
    }

    /** The main layer, then those that {@code settings} asks for. */
    List<Layer> layers(AlignerSettings settings) {
        Symmetrization method =
                Symmetrization.named(settings.text(SYMMETRIZATION)).orElseThrow();
        Map<String, Layer> byName = new HashMap<>();
        extras(method).forEach((output, layer) -> byName.put(output.name(), layer));
        List<Layer> layers = new ArrayList<>();
        layers.add(new Layer.Joined(last, method));
        for (String name : settings.extraOutputs()) {
            layers.add(Objects.requireNonNull(byName.get(name), () -> "There is no output " + name));
        }
        return layers;
    }

    private Map<Aligner.Output, Layer> extras(Symmetrization chosen) {
        Map<Aligner.Output, Layer> extras = new LinkedHashMap<>();
        for (Stage stage : last.withEarlier()) {
            for (Direction direction : Direction.values()) {
                Layer layer = new Layer.Directed(stage, direction);
                extras.put(new Aligner.Output(layer.key(), stage.title() + " " + direction.label()), layer);
            }
            if (stage != last) {
                Layer layer = new Layer.Joined(stage, chosen);
                extras.put(new Aligner.Output(stage.label(), stage.title() + " symmetrised"), layer);
            }
        }
        for (Symmetrization method : Symmetrization.values()) {
            Layer layer = new Layer.Joined(last, method);
            extras.put(new Aligner.Output(method.label(), last.title() + " " + method.label()), layer);
        }
        return extras;
    }
}
