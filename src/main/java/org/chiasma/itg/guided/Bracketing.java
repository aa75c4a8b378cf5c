package org.chiasma.itg.guided;

import org.chiasma.align.Links;
import org.chiasma.itg.Bispan;
import org.chiasma.itg.Derivation;

/** An ITG derivation of the linked words alone. Each span is the smallest that holds its links. */
sealed interface Bracketing {
    Bispan span();

    /** The sum of the gains of its links. */
    long gain();

    void addLinksTo(Links.Builder links);

    /** The derivation of all of {@code whole}, which holds its span, with a leaf for each unlinked word around it. */
    Derivation cover(Bispan whole);

    default Links links() {
        Links.Builder links = new Links.Builder();
        addLinksTo(links);
        return links.build();
    }

    /** A derivation that leaves every word of a bispan, which must have one, unlinked. */
    static Derivation unlinked(Bispan whole) {
        int source = whole.sourceStart();
        int target = whole.targetStart();
        Bispan first = whole.sourceLength() > 0
                ? new Bispan(source, source + 1, target, target)
                : new Bispan(source, source, target, target + 1);
        return surround(new Derivation.Leaf(first, Links.NONE), whole);
    }

    /** Adds the words of {@code whole} that lie outside {@code core}, one at a time, by straight rules. */
    private static Derivation surround(Derivation core, Bispan whole) {
        Bispan inner = core.span();
        Derivation grown = core;
        for (int source = inner.sourceStart(); source > whole.sourceStart(); source--) {
            grown = Derivation.Branch.of(
                    false, word(source - 1, source, inner.targetStart(), inner.targetStart()), grown);
        }
        for (int target = inner.targetStart(); target > whole.targetStart(); target--) {
            grown = Derivation.Branch.of(
                    false, word(whole.sourceStart(), whole.sourceStart(), target - 1, target), grown);
        }
        for (int source = inner.sourceEnd(); source < whole.sourceEnd(); source++) {
            grown = Derivation.Branch.of(false, grown, word(source, source + 1, inner.targetEnd(), inner.targetEnd()));
        }
        for (int target = inner.targetEnd(); target < whole.targetEnd(); target++) {
            grown = Derivation.Branch.of(false, grown, word(whole.sourceEnd(), whole.sourceEnd(), target, target + 1));
        }
        return grown;
    }

    private static Derivation word(int sourceStart, int sourceEnd, int targetStart, int targetEnd) {
        return new Derivation.Leaf(new Bispan(sourceStart, sourceEnd, targetStart, targetEnd), Links.NONE);
    }

    /** One word with all that it is linked to. */
    record Group(Bispan span, long gain, Links links) implements Bracketing {
        @Override
        public void addLinksTo(Links.Builder all) {
            all.addAll(links);
        }

        @Override
        public Derivation cover(Bispan whole) {
            return surround(new Derivation.Leaf(span, links), whole);
        }
    }

    /** Two bracketings side by side; {@code left} comes first in the source. */
    record Join(Bispan span, long gain, Bracketing left, Bracketing right) implements Bracketing {
        Join(Bracketing left, Bracketing right) {
            this(left.span().union(right.span()), left.gain() + right.gain(), left, right);
        }

        @Override
        public void addLinksTo(Links.Builder links) {
            left.addLinksTo(links);
            right.addLinksTo(links);
        }

        /** On each side, the unlinked words between the two parts go with the later part. */
        @Override
        public Derivation cover(Bispan whole) {
            boolean inverted = right.span().targetStart() < left.span().targetStart();
            int sourceCut = left.span().sourceEnd();
            int targetCut = (inverted ? right : left).span().targetEnd();
            Bispan first = inverted
                    ? new Bispan(span.sourceStart(), sourceCut, targetCut, span.targetEnd())
                    : new Bispan(span.sourceStart(), sourceCut, span.targetStart(), targetCut);
            Bispan second = inverted
                    ? new Bispan(sourceCut, span.sourceEnd(), span.targetStart(), targetCut)
                    : new Bispan(sourceCut, span.sourceEnd(), targetCut, span.targetEnd());
            return surround(Derivation.Branch.of(inverted, left.cover(first), right.cover(second)), whole);
        }
    }
}
