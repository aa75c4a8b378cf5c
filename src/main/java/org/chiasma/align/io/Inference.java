package org.chiasma.align.io;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.chiasma.align.io.LinkOptions.Base;
import org.chiasma.align.io.LinkOptions.Order;
import org.chiasma.text.Corpus;
import org.chiasma.text.Diagnostic;
import org.chiasma.text.internal.Wording;
import org.jspecify.annotations.Nullable;

/**
 * Works out the base and order of one file, from the options, the format, the presence of a position 0 and the lengths
 * of the sentences. What these leave open, another file of links for the same pairs may settle.
 */
final class Inference {
    /** Nearly every pair links the first word of a side, so this many pairs or links without a 0 count from 1. */
    private static final int SIZEABLE_PAIRS = 10;

    private static final int SIZEABLE_LINKS = 60;

    /** Up to this many pairs may lack a 0 by chance, and are read in the usual way. */
    private static final int FEW_PAIRS = 2;

    /** A reading replaces a likelier one only if this many times fewer pairs reach beyond their sentences. */
    private static final int FAR_FEWER = 4;

    private final WrittenLinks written;
    private final LinkOptions options;
    private final @Nullable Corpus corpus;
    private final Map<Reading, Integer> misfits = new HashMap<>();
    private Reading reading;
    private boolean baseOpen;
    private boolean orderOpen;
    private String baseReason = "";
    private String orderReason = "";

    Inference(WrittenLinks written, LinkOptions options, @Nullable Corpus corpus) {
        this.written = written;
        this.options = options;
        this.corpus = corpus;
        this.reading = bestWith(inferBase());
        boolean free = options.order() == Order.AUTO && written.statedOrder() == Order.AUTO;
        this.orderOpen = free && misfits(reading.swapped()) <= misfits(reading);
        if (options.order() == Order.AUTO && reading.order() == Order.TARGET_SOURCE) {
            orderReason = free
                    ? "they fit the sentences only that way"
                    : "the target words are the ones with the lists of positions";
        }
    }

    WrittenLinks written() {
        return written;
    }

    LinkOptions options() {
        return options;
    }

    Reading reading() {
        return reading;
    }

    boolean isBaseOpen() {
        return baseOpen;
    }

    boolean isOrderOpen() {
        return orderOpen;
    }

    boolean isTiny() {
        return written.linkedPairs() <= FEW_PAIRS;
    }

    void settleBase(Base base, String reason) {
        reading = bestWith(base);
        baseOpen = false;
        baseReason = base == Base.ONE ? reason : "";
    }

    void confirmOrder() {
        orderOpen = false;
    }

    void swap(String reason) {
        reading = reading.swapped();
        orderOpen = false;
        orderReason = reason;
    }

    /** Reports what was inferred or is in doubt, and returns the reading. */
    Reading conclude(List<Diagnostic> diagnostics) throws AmbiguousLinksException {
        String file = written.file();
        String chooseBase = "choose the base (" + options.baseOption() + ").";
        String chooseOrder = "choose the order (" + options.orderOption() + ").";
        if (baseOpen) {
            String doubt = "No position is 0, so the links may count from 0 or from 1";
            if (!isTiny() || (options.order() == Order.AUTO && !reading.equals(Reading.USUAL))) {
                throw new AmbiguousLinksException(
                        file,
                        doubt + (corpus == null ? "." : ", and both fit the sentences."),
                        "Choose the base (" + options.baseOption() + ").");
            }
            diagnostics.add(Diagnostic.warning(
                    file, 0, doubt + "; they were read as 0-based.", "If that is wrong, " + chooseBase));
        }
        if (!baseReason.isEmpty()) {
            String cause = "The links were read as 1-based, because " + baseReason + ".";
            diagnostics.add(Diagnostic.note(file, 0, cause, "If that is wrong, " + chooseBase));
        }
        if (!orderReason.isEmpty()) {
            String cause = "The links were read as target-source, because " + orderReason + ".";
            diagnostics.add(Diagnostic.note(file, 0, cause, "If that is wrong, " + chooseOrder));
        }
        if (orderOpen && corpus != null && orderMatters()) {
            String cause = "The links fit the sentences in either order; they were read as source-target.";
            diagnostics.add(Diagnostic.note(file, 0, cause, "If that is wrong, " + chooseOrder));
        }
        if (written.statedOrder() != Order.AUTO && written.statedOrder() != reading.order()) {
            String cause = "The links were read in the chosen order, but the file's words show the other.";
            diagnostics.add(Diagnostic.warning(file, 0, cause, "If that is wrong, " + chooseOrder));
        }
        return reading;
    }

    private Base inferBase() {
        if (written.format() == LinkFormat.A3) {
            return Base.ONE;
        }
        if (options.base() != Base.AUTO) {
            return options.base();
        }
        if (written.format() == LinkFormat.NAACL) {
            return Base.ONE;
        }
        if (written.hasZero() || written.linkedPairs() == 0) {
            return Base.ZERO;
        }
        if (written.linkedPairs() >= SIZEABLE_PAIRS || written.linkCount() >= SIZEABLE_LINKS) {
            baseReason = "none of " + Wording.count(written.linkCount(), "link") + " has a position 0";
            return Base.ONE;
        }
        if (misfits(bestWith(Base.ONE)) < misfits(bestWith(Base.ZERO))) {
            baseReason = "no position is 0 and they fit the sentences better that way";
            return Base.ONE;
        }
        baseOpen = true;
        return Base.ZERO;
    }

    private Reading bestWith(Base base) {
        Order given = options.order() != Order.AUTO ? options.order() : written.statedOrder();
        if (given != Order.AUTO) {
            return new Reading(base, given);
        }
        Reading straight = new Reading(base, Order.SOURCE_TARGET);
        return FAR_FEWER * misfits(straight.swapped()) < misfits(straight) ? straight.swapped() : straight;
    }

    private int misfits(Reading candidate) {
        return misfits.computeIfAbsent(
                candidate, unused -> corpus == null ? 0 : Bounds.misfits(written, candidate, corpus));
    }

    private boolean orderMatters() {
        return IntStream.range(0, written.size())
                .mapToObj(written::links)
                .anyMatch(links -> !links.equals(links.transposed()));
    }
}
