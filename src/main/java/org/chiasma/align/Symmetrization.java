package org.chiasma.align;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A way to join two directed alignments (Och and Ney 2003; Koehn, Och and Marcu 2003).
 *
 * <p>Growing depends on the order in which links are tried. The order here is that of fast_align's {@code atools}: by
 * source and then target position, over and over until nothing is added; a final step tries the forward links before
 * the reverse ones.
 */
public enum Symmetrization {
    /** The links that both directions have. */
    INTERSECT,
    /** The links that either direction has. */
    UNION,
    /** The intersection, grown by adjacent links of the union (diagonals too) that have a word not yet linked. */
    GROW_DIAG,
    /** {@link #GROW_DIAG}, then any link of the union that has a word not yet linked. */
    GROW_DIAG_FINAL,
    /** {@link #GROW_DIAG}, then any link of the union whose two words are both not yet linked. */
    GROW_DIAG_FINAL_AND;

    /** The part of a method that adds a link. */
    public enum Step {
        INTERSECTION,
        UNION,
        GROW_DIAG,
        FINAL,
        FINAL_AND;

        /** The name to show, such as {@code final-and}. */
        public String label() {
            return hyphenated(this);
        }
    }

    /** The name on the command line, such as {@code grow-diag-final-and}. */
    public String label() {
        return hyphenated(this);
    }

    /** The method whose {@link #label()} this is. */
    public static Optional<Symmetrization> named(String label) {
        return Arrays.stream(values())
                .filter(method -> method.label().equals(label))
                .findFirst();
    }

    /** Joins two alignments that are both source-target. Possible links count as links; the result's are all sure. */
    public Links apply(Links forward, Links reverse) {
        return trace(forward, reverse).links();
    }

    /** Like {@link #apply}, but also tells which step added each link. */
    public Trace trace(Links forward, Links reverse) {
        Trace trace = new Trace(forward, reverse);
        if (this == UNION) {
            trace.addWithUnlinkedWords(trace.union, 0, Step.UNION);
        } else if (this != INTERSECT) {
            trace.grow();
        }
        if (this == GROW_DIAG_FINAL || this == GROW_DIAG_FINAL_AND) {
            int unlinkedWords = this == GROW_DIAG_FINAL ? 1 : 2;
            Step step = this == GROW_DIAG_FINAL ? Step.FINAL : Step.FINAL_AND;
            trace.addWithUnlinkedWords(forward, unlinkedWords, step);
            trace.addWithUnlinkedWords(reverse, unlinkedWords, step);
        }
        return trace;
    }

    private static String hyphenated(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    /** The links that a method chose for one sentence pair, and the step that added each. */
    public static final class Trace {
        private final Links union;

        /** By link of the union; null for a link that was not chosen. */
        private final @Nullable Step[] steps;

        private final BitSet linkedSources = new BitSet();
        private final BitSet linkedTargets = new BitSet();

        private Trace(Links forward, Links reverse) {
            union = new Links.Builder().addAll(forward).addAll(reverse).build();
            steps = new Step[union.size()];
            for (int link = 0; link < union.size(); link++) {
                int source = union.source(link);
                int target = union.target(link);
                if (forward.contains(source, target) && reverse.contains(source, target)) {
                    add(link, Step.INTERSECTION);
                }
            }
        }

        public Links links() {
            Links.Builder chosen = new Links.Builder();
            for (int link = 0; link < union.size(); link++) {
                if (steps[link] != null) {
                    chosen.add(union.source(link), union.target(link));
                }
            }
            return chosen.build();
        }

        /** The step that linked the two positions; empty if they are not linked. */
        public Optional<Step> step(int source, int target) {
            int link = union.indexOf(source, target);
            return link < 0 ? Optional.empty() : Optional.ofNullable(steps[link]);
        }

        private void grow() {
            boolean grown = true;
            while (grown) {
                grown = false;
                for (int link = 0; link < union.size(); link++) {
                    if (unlinkedWords(link) > 0 && touchesChosenLink(link)) {
                        add(link, Step.GROW_DIAG);
                        grown = true;
                    }
                }
            }
        }

        private void addWithUnlinkedWords(Links candidates, int atLeast, Step step) {
            for (int candidate = 0; candidate < candidates.size(); candidate++) {
                int link = union.indexOf(candidates.source(candidate), candidates.target(candidate));
                if (steps[link] == null && unlinkedWords(link) >= atLeast) {
                    add(link, step);
                }
            }
        }

        private int unlinkedWords(int link) {
            return (linkedSources.get(union.source(link)) ? 0 : 1) + (linkedTargets.get(union.target(link)) ? 0 : 1);
        }

        private boolean touchesChosenLink(int link) {
            for (int source = union.source(link) - 1; source <= union.source(link) + 1; source++) {
                for (int target = union.target(link) - 1; target <= union.target(link) + 1; target++) {
                    if (step(source, target).isPresent()) {
                        return true;
                    }
                }
            }
            return false;
        }

        private void add(int link, Step step) {
            steps[link] = step;
            linkedSources.set(union.source(link));
            linkedTargets.set(union.target(link));
        }
    }
}
