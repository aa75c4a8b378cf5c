package org.chiasma.translate.internal.ini;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * One line of the [feature] section, with its weights.
 *
 * @param arguments all but the name, in their order
 * @param line from 1; 0 if it is from no file
 */
public record FeatureLine(
        FeatureType type, String name, Map<String, String> arguments, List<Double> weights, int line) {
    /** A feature whose arguments are given as {@code key=value}. */
    public static FeatureLine of(FeatureType type, String name, List<Double> weights, String... arguments) {
        Map<String, String> pairs = new LinkedHashMap<>();
        for (String argument : arguments) {
            pairs.put(argument.substring(0, argument.indexOf('=')), argument.substring(argument.indexOf('=') + 1));
        }
        return new FeatureLine(type, name, pairs, weights, 0);
    }

    FeatureLine with(List<Double> others) {
        return new FeatureLine(type, name, arguments, others, line);
    }

    boolean isTuned() {
        String said = arguments.getOrDefault("tuneable", type == FeatureType.UNKNOWN_WORD_PENALTY ? "false" : "true");
        return !said.matches("(?i)false|no|0");
    }
}
