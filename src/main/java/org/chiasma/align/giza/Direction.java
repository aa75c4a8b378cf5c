package org.chiasma.align.giza;

/** Which side of the corpus generates the other. */
enum Direction {
    /** Each target word chooses a source word. */
    FORWARD("forward", "source", "target"),
    /** Each source word chooses a target word. */
    REVERSE("reverse", "target", "source");

    private final String label;
    private final String generating;
    private final String generated;

    Direction(String label, String generating, String generated) {
        this.label = label;
        this.generating = generating;
        this.generated = generated;
    }

    String label() {
        return label;
    }

    /** The name of the corpus's side that is this direction's source. */
    String generating() {
        return generating;
    }

    /** The name of the corpus's side that is this direction's target. */
    String generated() {
        return generated;
    }

    /** Of two things that belong to the corpus's source and target, the one for this direction's source. */
    <T> T generating(T ofSource, T ofTarget) {
        return this == FORWARD ? ofSource : ofTarget;
    }

    /** Of two things that belong to the corpus's source and target, the one for this direction's target. */
    <T> T generated(T ofSource, T ofTarget) {
        return this == FORWARD ? ofTarget : ofSource;
    }
}
