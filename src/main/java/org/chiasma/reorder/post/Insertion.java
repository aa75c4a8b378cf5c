package org.chiasma.reorder.post;

import java.util.List;

/** What the shift-reduce parser knows of the article before a phrase. */
enum Insertion {
    NONE(0),
    THE(1),
    INDEFINITE(2),
    /** Not decided, which is the paper's null. */
    OPEN(3);

    /** Those that an action can choose. */
    static final List<Insertion> CHOICES = List.of(NONE, THE, INDEFINITE);

    /** Its value in features, on which saved weights depend. */
    final int code;

    Insertion(int code) {
        this.code = code;
    }

    static Insertion of(String article) {
        return article.isEmpty() ? NONE : article.equalsIgnoreCase("the") ? THE : INDEFINITE;
    }

    boolean isArticle() {
        return this == THE || this == INDEFINITE;
    }
}
