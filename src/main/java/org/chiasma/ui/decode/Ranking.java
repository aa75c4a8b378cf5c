package org.chiasma.ui.decode;

import java.util.Comparator;
import java.util.List;
import org.chiasma.translate.Derivation;
import org.chiasma.translate.Weights;

/** A sentence's translations under the weights that the sliders have now, and the one that is on show. */
public record Ranking(Decoded decoded, Weights weights, List<Derivation> list, Derivation chosen) {
    static Ranking of(Decoded decoded, Weights weights) {
        List<Derivation> found = decoded.search().best();
        List<Derivation> list = weights.equals(decoded.decoder().weights())
                ? found
                : found.stream()
                        .sorted(Comparator.comparingDouble(each -> -weights.score(each.values())))
                        .toList();
        return new Ranking(decoded, weights, list, list.get(0));
    }

    /** If the best was on show, the new best is; another stays. */
    Ranking with(Weights others) {
        Ranking changed = of(decoded, others);
        return chosen.equals(list.get(0)) ? changed : changed.choosing(chosen);
    }

    Ranking choosing(Derivation other) {
        return new Ranking(decoded, weights, list, other);
    }
}
