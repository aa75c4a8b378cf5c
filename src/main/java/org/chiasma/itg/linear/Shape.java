package org.chiasma.itg.linear;

import java.util.List;

/** The place of the biterminal e/f in a rule of a linear ITG, relative to its nonterminal X. */
public enum Shape {
    /** [e/f X]: both words come first. */
    STRAIGHT_BEFORE(0, "[%s X]"),
    /** [X e/f]: both words come last. */
    STRAIGHT_AFTER(1, "[X %s]"),
    /** ⟨e/f X⟩: the source word comes first and the target word last. */
    INVERTED_BEFORE(2, "⟨%s X⟩"),
    /** ⟨X e/f⟩: the source word comes last and the target word first. */
    INVERTED_AFTER(3, "⟨X %s⟩");

    /** By {@link #number()}. */
    static final List<Shape> ALL = List.of(values());

    private final int number;
    private final String notation;

    Shape(int number, String notation) {
        this.number = number;
        this.notation = notation;
    }

    public boolean isInverted() {
        return number >= 2;
    }

    public boolean isFirstInSource() {
        return number % 2 == 0;
    }

    public boolean isFirstInTarget() {
        return isFirstInSource() != isInverted();
    }

    /** Its place among a biterminal's rules, in memory and in model files. */
    int number() {
        return number;
    }

    /** The straight shape that puts a lone source word, or else a lone target word, where this one does. */
    Shape straightened(boolean sourceWord) {
        return (sourceWord ? isFirstInSource() : isFirstInTarget()) ? STRAIGHT_BEFORE : STRAIGHT_AFTER;
    }

    static List<String> notations(String biterminal) {
        return ALL.stream()
                .map(shape -> "X → " + shape.notation.replace("%s", biterminal))
                .toList();
    }
}
