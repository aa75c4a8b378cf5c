package org.chiasma.align.gold;

import org.chiasma.align.Links;

/** One annotator's work on one sentence pair. */
public record GoldPair(Status status, Decisions decisions, String note, Origin origin) {
    public static final GoldPair UNTOUCHED = new GoldPair(Status.UNTOUCHED, Decisions.NONE, "", Origin.NONE);

    public static GoldPair done(Links links) {
        return new GoldPair(Status.DONE, Decisions.of(links), "", Origin.NONE);
    }

    public Links links() {
        return decisions.links();
    }

    /** The pair with other decisions. An untouched pair is in progress from then on; a done one stays done. */
    public GoldPair with(Decisions changed) {
        boolean begun = status == Status.UNTOUCHED && !changed.equals(decisions);
        return new GoldPair(begun ? Status.IN_PROGRESS : status, changed, note, origin);
    }

    public GoldPair with(Status changed) {
        return new GoldPair(changed, decisions, note, origin);
    }

    public GoldPair withNote(String changed) {
        return new GoldPair(status, decisions, changed, origin);
    }

    public GoldPair influencedBy(Origin more) {
        return new GoldPair(status, decisions, note, origin.plus(more));
    }
}
