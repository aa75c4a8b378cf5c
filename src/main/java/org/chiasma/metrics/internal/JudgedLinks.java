package org.chiasma.metrics.internal;

import java.util.stream.IntStream;
import org.chiasma.align.Links;
import org.chiasma.metrics.LinkCounts;

/** A sentence pair's predicted links beside its gold. */
public record JudgedLinks(Links gold, Links predicted) {
    /** A property of the link between two positions. */
    @FunctionalInterface
    public interface Condition {
        boolean holds(int source, int target);
    }

    /** How a link can be wrong. Every missed or spurious link is of one kind. */
    public enum Fault {
        /** Missed, and one of its words has no link at all. */
        LEFT_UNLINKED,
        /** Missed, though both of its words have links. */
        LINKED_ELSEWHERE,
        /** Spurious, and one of its words has no gold link. */
        UNTRANSLATED_WORD,
        /** Any other spurious link that is one step along its row or column from a gold link. */
        OFF_BY_ONE,
        /** The remaining spurious links. */
        WRONG_WORD
    }

    public LinkCounts counts() {
        return LinkCounts.of(gold, predicted);
    }

    /** The sure gold links that were not predicted. */
    public Links missed() {
        return gold.filter(gold::isSure).minus(predicted);
    }

    /** The predicted links that are neither sure nor possible. */
    public Links spurious() {
        return predicted.minus(gold);
    }

    public Links errors() {
        return missed().union(spurious());
    }

    public Links errors(Fault fault) {
        return where(errors(), (source, target) -> faultOf(source, target) == fault);
    }

    /** Only those links of both for which a condition holds. */
    public JudgedLinks where(Condition condition) {
        return new JudgedLinks(where(gold, condition), where(predicted, condition));
    }

    /** The links for which a condition holds. */
    public static Links where(Links links, Condition condition) {
        return links.filter(link -> condition.holds(links.source(link), links.target(link)));
    }

    private Fault faultOf(int source, int target) {
        if (!predicted.contains(source, target)) {
            return linksBoth(predicted, source, target) ? Fault.LINKED_ELSEWHERE : Fault.LEFT_UNLINKED;
        }
        if (!linksBoth(gold, source, target)) {
            return Fault.UNTRANSLATED_WORD;
        }
        boolean beside = gold.contains(source - 1, target)
                || gold.contains(source + 1, target)
                || gold.contains(source, target - 1)
                || gold.contains(source, target + 1);
        return beside ? Fault.OFF_BY_ONE : Fault.WRONG_WORD;
    }

    private static boolean linksBoth(Links links, int source, int target) {
        return IntStream.range(0, links.size()).anyMatch(link -> links.source(link) == source)
                && IntStream.range(0, links.size()).anyMatch(link -> links.target(link) == target);
    }
}
