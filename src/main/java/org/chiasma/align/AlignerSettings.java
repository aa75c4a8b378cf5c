package org.chiasma.align;

import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.chiasma.text.InputException;

/**
 * How to train an aligner.
 *
 * @param values by {@link Parameter#name()}; a parameter that is not listed has its default
 * @param extraOutputs names from {@link Aligner#extraOutputs()} to give besides the main alignment
 */
public record AlignerSettings(Map<String, String> values, List<String> extraOutputs, long seed) {
    public static final AlignerSettings DEFAULTS = new AlignerSettings(Map.of(), List.of(), 1);

    public AlignerSettings {
        values = Collections.unmodifiableMap(new TreeMap<>(values));
        extraOutputs = extraOutputs.stream().distinct().toList();
    }

    public AlignerSettings with(String name, String value) {
        Map<String, String> changed = new TreeMap<>(values);
        changed.put(name, value);
        return new AlignerSettings(changed, extraOutputs, seed);
    }

    public int get(Parameter.Whole parameter) {
        return Integer.parseInt(text(parameter));
    }

    public double get(Parameter.Real parameter) {
        return Double.parseDouble(text(parameter));
    }

    /** The parameter's value as a user would write it. */
    public String text(Parameter parameter) {
        return values.getOrDefault(parameter.name(), parameter.defaultText());
    }

    /** Refuses a setting or an output that {@code aligner} does not have, and a value that it does not allow. */
    public void check(Aligner aligner) throws InputException {
        List<String> names = aligner.parameters().stream().map(Parameter::name).toList();
        checkKnown(aligner, "setting", values.keySet(), names);
        checkKnown(
                aligner,
                "extra output",
                extraOutputs,
                aligner.extraOutputs().stream().map(Aligner.Output::name).toList());
        for (Parameter parameter : aligner.parameters()) {
            if (!parameter.accepts(text(parameter))) {
                String cause = "\"" + text(parameter) + "\" is no value for " + parameter.name() + ".";
                throw new InputException("", 0, cause, "It must be " + parameter.allowed() + ".");
            }
        }
    }

    private static void checkKnown(Aligner aligner, String kind, Collection<String> given, List<String> known)
            throws InputException {
        for (String name : given) {
            if (!known.contains(name)) {
                String cause = "The aligner " + aligner.name() + " has no " + kind + " \"" + name + "\".";
                throw new InputException(
                        "", 0, cause, "It has " + (known.isEmpty() ? "none" : String.join(", ", known)) + ".");
            }
        }
    }
}
