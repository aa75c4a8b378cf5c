package org.chiasma.project;

import org.chiasma.align.Alignment;
import org.chiasma.align.gold.Gold;
import org.chiasma.project.aligning.Confidences;
import org.jspecify.annotations.Nullable;

/**
 * An alignment of a corpus, loaded.
 *
 * @param alignment of a gold layer, its done pairs
 * @param confidences for a trained layer
 * @param gold for a gold layer
 */
public record Layer(
        LayerEntry entry,
        Alignment alignment,
        @Nullable Confidences confidences,
        @Nullable Gold gold) {
    public static Layer of(LayerEntry entry, Gold gold) {
        return new Layer(entry, gold.alignment(), null, gold);
    }

    public String id() {
        return entry.id();
    }

    public String name() {
        return entry.name();
    }

    public boolean isGold() {
        return gold != null;
    }

    /** Whether it has a model. */
    public boolean isTrained() {
        return entry.kind() == LayerEntry.Kind.TRAINED;
    }

    /** Whether the aligner gave this pair a simpler method than its own. */
    public boolean usedFallback(int pair) {
        return confidences != null && confidences.usedFallback(pair);
    }
}
