package org.chiasma.ui.reorder;

import org.chiasma.figure.syntax.Example;
import org.chiasma.syntax.DependencyTree;

/**
 * The sentence on show.
 *
 * @param pair its number in the corpus; -1 for one that was typed
 * @param provenance where its tree comes from
 */
record Shown(int pair, Example example, String provenance, boolean corrected) {
    boolean isTyped() {
        return pair < 0;
    }

    DependencyTree tree() {
        return example.tree();
    }
}
