package org.chiasma.figure;

import org.chiasma.itg.Bispan;
import org.jspecify.annotations.Nullable;

/**
 * What a place in a figure stands for: a word, a pair of words, or a constituent.
 *
 * @param source a source position, or -1
 * @param target a target position, or -1
 */
public record Focus(int source, int target, @Nullable Bispan span) {
    public static final Focus NONE = new Focus(-1, -1, null);

    public static Focus cell(int source, int target) {
        return new Focus(source, target, null);
    }

    public static Focus sourceWord(int source) {
        return cell(source, -1);
    }

    public static Focus targetWord(int target) {
        return cell(-1, target);
    }

    public static Focus constituent(Bispan span) {
        return new Focus(-1, -1, span);
    }

    public boolean isCell() {
        return source >= 0 && target >= 0;
    }

    /** This focus with the parts that {@code other} names replaced. */
    Focus with(Focus other) {
        return new Focus(
                other.source >= 0 ? other.source : source,
                other.target >= 0 ? other.target : target,
                other.span != null ? other.span : span);
    }

    /** Whether a region that stands for {@code other} lights up. A word lights its links as well. */
    boolean lights(Focus other) {
        if (other.span != null) {
            return other.span.equals(span);
        }
        boolean sameSource = source >= 0 && other.source == source;
        boolean sameTarget = target >= 0 && other.target == target;
        if (isCell() && other.isCell()) {
            return sameSource && sameTarget;
        }
        return sameSource || sameTarget;
    }
}
