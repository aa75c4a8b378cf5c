package org.chiasma.align.gold;

/** How far the annotation of a pair has come. Only done pairs are scored. */
public enum Status {
    UNTOUCHED("untouched"),
    IN_PROGRESS("in progress"),
    DONE("done"),

    /** The two sentences are no usable translation. */
    REJECTED("rejected");

    private final String label;

    Status(String label) {
        this.label = label;
    }

    /** The name in files and in the window. */
    public String label() {
        return label;
    }
}
