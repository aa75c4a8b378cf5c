package org.chiasma.align.io;

import java.util.List;
import java.util.function.ToLongBiFunction;
import java.util.stream.IntStream;
import org.chiasma.align.Links;
import org.chiasma.align.io.LinkOptions.Base;
import org.chiasma.text.Diagnostic;
import org.chiasma.text.internal.Wording;

/** Settles what gold and predicted links each leave open, by which reading makes them agree far better. */
final class Agreement {
    private final Inference gold;
    private final Inference predicted;

    /** In how many pairs another reading shares more links with the other file, and in how many fewer. */
    private record Vote(int better, int worse) {
        /** A sign test: the lead is at least three standard deviations, and three to one. */
        boolean isFarBetter() {
            return better > 3 * worse && better - worse >= 3 * Math.sqrt(better + worse);
        }
    }

    private Agreement(Inference gold, Inference predicted) {
        this.gold = gold;
        this.predicted = predicted;
    }

    static void settle(Inference gold, Inference predicted, List<Diagnostic> diagnostics) {
        Agreement agreement = new Agreement(gold, predicted);
        agreement.settleBases(diagnostics);
        agreement.settleOrder(diagnostics);
        agreement.checkBases(diagnostics);
    }

    private void settleBases(List<Diagnostic> diagnostics) {
        if (gold.isBaseOpen() && predicted.isBaseOpen()) {
            gold.settleBase(Base.ZERO, "");
            predicted.settleBase(Base.ZERO, "");
            diagnostics.add(Diagnostic.warning(
                    gold.written().file(),
                    0,
                    "Neither file has a position 0; both were read as counting from the same base.",
                    "If they differ, choose the bases (" + gold.options().baseOption() + ", "
                            + predicted.options().baseOption() + ")."));
            return;
        }
        settleBase(gold, predicted);
        settleBase(predicted, gold);
    }

    private static void settleBase(Inference one, Inference other) {
        if (!one.isBaseOpen() || one.isTiny()) {
            return;
        }
        Vote vote = baseVote(one, other);
        if (vote.better() > 3 * vote.worse() + 1) {
            one.settleBase(Base.ONE, "no position is 0 and they agree far better with the other file that way");
        } else if (vote.worse() > 3 * vote.better() + 1) {
            one.settleBase(Base.ZERO, "");
        }
    }

    /** Catches a base that was chosen wrongly, or hidden by links to the empty word at position 0. */
    private void checkBases(List<Diagnostic> diagnostics) {
        if (baseVote(gold, predicted).isFarBetter() || baseVote(predicted, gold).isFarBetter()) {
            diagnostics.add(Diagnostic.warning(
                    predicted.written().file(),
                    0,
                    "The links were read as " + predicted.reading().title() + " and the gold as "
                            + gold.reading().title() + ", but they agree far better if one counts from the other base.",
                    "Check the bases (" + gold.options().baseOption() + ", "
                            + predicted.options().baseOption() + ")."));
        }
    }

    private void settleOrder(List<Diagnostic> diagnostics) {
        Vote vote = vote(predicted, predicted.reading().swapped(), gold, Agreement::shared);
        boolean chosen = predicted.options().order() != LinkOptions.Order.AUTO;
        if (vote.isFarBetter() && predicted.isOrderOpen()) {
            predicted.swap("they agree far better with the gold that way");
        } else if (vote.isFarBetter() && gold.isOrderOpen() && !chosen) {
            gold.swap("they agree far better with the other file that way");
        } else if (vote.better() > 2 * vote.worse()
                && (vote.isFarBetter() || gold.isOrderOpen() || predicted.isOrderOpen())) {
            diagnostics.add(Diagnostic.warning(
                    predicted.written().file(),
                    0,
                    "The links were read as " + predicted.reading().title() + ", but with the sides swapped they agree "
                            + "better with the gold in " + Wording.count(vote.better(), "pair") + " and worse in "
                            + vote.worse() + ".",
                    "Check the order (" + predicted.options().orderOption() + ", "
                            + gold.options().orderOption() + ")."));
        }
        gold.confirmOrder();
        predicted.confirmOrder();
    }

    /** The order may not be settled yet, so each pair counts in its better one. */
    private static Vote baseVote(Inference one, Inference other) {
        return vote(
                one,
                one.reading().rebased(),
                other,
                (links, fixed) -> Math.max(shared(links, fixed), shared(links.transposed(), fixed)));
    }

    private static Vote vote(
            Inference one, Reading alternative, Inference other, ToLongBiFunction<Links, Links> agreement) {
        int better = 0;
        int worse = 0;
        for (int pair = 0; pair < Math.min(one.written().size(), other.written().size()); pair++) {
            Links fixed = other.reading().apply(other.written().links(pair));
            Links written = one.written().links(pair);
            long gain = agreement.applyAsLong(alternative.apply(written), fixed)
                    - agreement.applyAsLong(one.reading().apply(written), fixed);
            better += gain > 0 ? 1 : 0;
            worse += gain < 0 ? 1 : 0;
        }
        return new Vote(better, worse);
    }

    private static long shared(Links one, Links other) {
        return IntStream.range(0, one.size())
                .filter(link -> other.contains(one.source(link), one.target(link)))
                .count();
    }
}
