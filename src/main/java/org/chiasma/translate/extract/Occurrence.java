package org.chiasma.translate.extract;

import java.util.List;
import org.chiasma.itg.Bispan;

/**
 * A place from which a rule is extracted.
 *
 * @param pair the sentence pair, from 0
 * @param gaps what is cut out of the span, in source order
 */
public record Occurrence(int pair, Bispan span, List<Bispan> gaps) {
    public Occurrence {
        gaps = List.copyOf(gaps);
    }
}
