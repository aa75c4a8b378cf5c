package org.chiasma.translate.rules;

import java.util.function.IntToDoubleFunction;

/** A number that each rule has, by which rules are filtered and sorted; NaN where a rule lacks it. */
public record Measure(String name, IntToDoubleFunction value) {
    public float of(int rule) {
        return (float) value.applyAsDouble(rule);
    }
}
