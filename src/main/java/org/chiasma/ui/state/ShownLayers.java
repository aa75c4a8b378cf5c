package org.chiasma.ui.state;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;
import org.chiasma.figure.layout.Comparison;
import org.chiasma.project.Layer;
import org.chiasma.project.query.Compared;

/**
 * Which layers are on show, and which gold they are scored against.
 *
 * @param ids at most four
 * @param reference the id of a gold layer; the first gold stands in if there is no such layer
 */
public record ShownLayers(List<String> ids, String reference) {

    public boolean shows(Layer layer) {
        return ids.contains(layer.id());
    }

    public ShownLayers hiding(String id) {
        return new ShownLayers(ids.stream().filter(other -> !other.equals(id)).toList(), reference);
    }

    /** With one more layer on show. If there is no room, the one shown longest goes, but not the reference. */
    public ShownLayers showing(String id) {
        List<String> shown = new ArrayList<>(hiding(id).ids());
        if (shown.size() >= Comparison.MAX_LAYERS) {
            shown.remove(shown.get(0).equals(reference) ? 1 : 0);
        }
        shown.add(id);
        return new ShownLayers(List.copyOf(shown), reference);
    }

    /** With another gold as the reference, on show in place of the old one. */
    public ShownLayers against(String gold) {
        return new ShownLayers(hiding(reference).ids(), gold).showing(gold);
    }

    /** Forgets layers that are gone, and shows the main ones among those that are new. */
    ShownLayers adapted(Contents contents, Predicate<Layer> isNew) {
        String gold = contents.golds().stream()
                .map(Layer::id)
                .min(Comparator.comparing(id -> !id.equals(reference)))
                .orElse("");
        ShownLayers shown = new ShownLayers(
                ids.stream().filter(id -> contents.layer(id).isPresent()).toList(), gold);
        for (Layer layer : contents.layers()) {
            if (isNew.test(layer)
                    && layer.entry().output() == 0
                    && (!layer.isGold() || layer.id().equals(gold))) {
                shown = shown.showing(layer.id());
            }
        }
        return shown;
    }

    Compared compared(Contents contents) {
        List<Layer> others = contents.layers().stream()
                .filter(layer -> shows(layer) && !layer.id().equals(reference))
                .toList();
        return new Compared(contents.corpus(), contents.layer(reference).orElse(null), others);
    }
}
