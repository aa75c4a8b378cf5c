package org.chiasma.translate.extract;

import java.util.List;
import java.util.function.Predicate;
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

    /** Whether the rule has the words at these positions as words of its own; a position below 0 is not asked for. */
    public boolean has(int source, int target) {
        return (source < 0 || isOwn(part -> part.contains(source, part.targetStart())))
                && (target < 0 || isOwn(part -> part.contains(part.sourceStart(), target)));
    }

    private boolean isOwn(Predicate<Bispan> covers) {
        return covers.test(span) && gaps.stream().noneMatch(covers);
    }
}
