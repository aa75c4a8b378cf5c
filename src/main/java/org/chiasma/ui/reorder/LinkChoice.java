package org.chiasma.ui.reorder;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.chiasma.align.Alignment;
import org.chiasma.project.Layer;
import org.chiasma.project.aligning.Aligners;
import org.chiasma.ui.state.Contents;
import org.chiasma.ui.state.Session;

/** Links to measure against: one layer, or gold with another layer for the pairs that it lacks. */
record LinkChoice(String id, String name, List<Layer> layers) {
    /** The best choice comes first; there is none for a corpus without layers. */
    static List<LinkChoice> all(Session.State state) {
        Contents contents = state.contents();
        List<LinkChoice> choices = new ArrayList<>();
        Layer gold = state.compared().gold();
        Optional<Layer> automatic = automatic(contents);
        if (gold != null && automatic.isPresent()) {
            choices.add(new LinkChoice(
                    "", gold.name() + ", else " + automatic.get().name(), List.of(gold, automatic.get())));
        }
        contents.layers().stream()
                .sorted(Comparator.comparing(layer -> !automatic.map(Layer::id).equals(Optional.of(layer.id()))))
                .forEach(layer -> choices.add(new LinkChoice(layer.id(), layer.name(), List.of(layer))));
        return choices;
    }

    /** The default aligner's layer, or else the newest main layer that is not gold. */
    static Optional<Layer> automatic(Contents contents) {
        return contents.newest(Aligners.DEFAULT)
                .or(() -> contents.layers().stream()
                        .filter(layer -> !layer.isGold() && layer.entry().output() == 0)
                        .reduce((older, newer) -> newer));
    }

    Alignment alignment() {
        Alignment first = layers.get(0).alignment();
        if (layers.size() == 1) {
            return first;
        }
        Alignment second = layers.get(1).alignment();
        return new Alignment(IntStream.range(0, Math.max(first.size(), second.size()))
                .mapToObj(pair -> (first.covers(pair) ? first : second).links(pair))
                .toList());
    }
}
