package org.chiasma.figure.syntax;

import org.chiasma.figure.Focus;
import org.chiasma.figure.Lettering;
import org.chiasma.figure.Pen;
import org.chiasma.figure.Role;
import org.chiasma.figure.layout.Words;
import org.chiasma.syntax.Word;

/**
 * An arrow from one unit of a sentence, a word or a chunk, to another.
 *
 * @param head -1 for a root
 * @param focus what the pointer finds on it
 */
record Arc(int dependent, int head, String label, Pen pen, Focus focus) {
    int left() {
        return head < 0 ? dependent : Math.min(dependent, head);
    }

    int right() {
        return Math.max(dependent, head);
    }

    Lettering lettering() {
        Role role = pen.ink().role();
        return new Lettering(Setting.LABEL.size(), false, role == Role.STRAIGHT ? Role.MUTED : role);
    }

    /** The label as it is shown: none for a word that has none. */
    String text() {
        return label.equals(Word.NONE) ? "" : Words.visible(label);
    }
}
