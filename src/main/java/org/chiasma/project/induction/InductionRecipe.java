package org.chiasma.project.induction;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.chiasma.itg.induction.InducedAligner;
import org.chiasma.project.aligning.Training;
import org.chiasma.text.InputException;

/**
 * How to induce a grammar. Words keep their case.
 *
 * @param methods the id of an {@link InductionMethod}, or two that are joined by a plus sign
 * @param parameters by name, those of the {@link InducedAligner} that are not to have their defaults
 */
public record InductionRecipe(String methods, Map<String, String> parameters) {
    public InductionRecipe {
        parameters = Collections.unmodifiableMap(new TreeMap<>(parameters));
    }

    public static InductionRecipe of(String methods) {
        return new InductionRecipe(methods, Map.of());
    }

    public InductionRecipe with(String name, Object value) {
        Map<String, String> changed = new TreeMap<>(parameters);
        changed.put(name, value.toString());
        return new InductionRecipe(methods, changed);
    }

    /** The same as an aligner's training; it refuses an unknown method, parameter or value. */
    public Training training() throws InputException {
        return new Training(InducedAligner.NAME, false, InducedAligner.settings(methods, parameters));
    }

    /** A name for what it makes. */
    public String title() {
        return "Induced ITG (" + methods + ")";
    }

    /** The recipe on a command line whose options for the methods and for a parameter have these names. */
    public List<String> options(String methodOption, String parameterOption) {
        List<String> options = new ArrayList<>(List.of(methodOption, methods));
        parameters.forEach((name, value) -> options.addAll(List.of(parameterOption, name + "=" + value)));
        return options;
    }
}
