package org.chiasma.translate.internal.order;

/** Where a word stands in its translation span: the tags b, m, e and s. */
enum Boundary {
    BEGIN(0),
    MIDDLE(1),
    END(2),
    SINGLE(3);

    static final int COUNT = 4;

    private final int label;

    Boundary(int label) {
        this.label = label;
    }

    static Boundary of(boolean joinsLeft, boolean joinsRight) {
        if (joinsLeft) {
            return joinsRight ? MIDDLE : END;
        }
        return joinsRight ? BEGIN : SINGLE;
    }

    /** Its number among the classifier's labels. */
    int label() {
        return label;
    }
}
