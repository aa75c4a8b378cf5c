package org.chiasma.align.io;

import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.chiasma.align.Links;
import org.chiasma.text.Corpus;
import org.chiasma.text.Diagnostic;
import org.chiasma.text.InputException;
import org.chiasma.text.internal.Wording;

/** Holds links against the sentences that they are for. */
final class Bounds {
    /** Links that overshoot in at least three pairs and in over a fifth of them are for other text. */
    private static final int FEWEST_REFUSED = 3;

    private static final double TOLERATED_SHARE = 0.2;

    private Bounds() {}

    /** The number of pairs with a link beyond a sentence. */
    static int misfits(WrittenLinks written, Reading reading, Corpus corpus) {
        return (int) IntStream.range(0, written.size())
                .filter(pair -> reading.beyond(written.links(pair), corpus, pair) > 0)
                .count();
    }

    /** Refuses links for more pairs than there are. Blank lines at the end are only left out. */
    static WrittenLinks checkLength(WrittenLinks written, Corpus corpus, List<Diagnostic> diagnostics)
            throws InputException {
        if (written.size() <= corpus.size()) {
            return written;
        }
        if (written.format() != LinkFormat.PHARAOH || written.usedSize() > corpus.size()) {
            String extent = written.format() == LinkFormat.PHARAOH
                    ? "The file has links for " + Wording.count(written.size(), "pair")
                    : "The links go up to pair " + written.size();
            throw new InputException(
                    written.file(),
                    0,
                    extent + ", but the corpus has only " + Wording.count(corpus.size(), "pair") + ".",
                    "Check that the links belong to this corpus.");
        }
        diagnostics.add(Diagnostic.warning(
                written.file(),
                written.lines().getInt(corpus.size()),
                "Left out " + Wording.count(written.size() - corpus.size(), "line")
                        + " without links after the last pair of the corpus.",
                ""));
        return written.head(corpus.size());
    }

    /** Warns of links beyond their sentences, or refuses the file if it has many. */
    static void checkPositions(
            WrittenLinks written, Reading reading, LinkOptions options, Corpus corpus, List<Diagnostic> diagnostics)
            throws InputException {
        int[] pairs = IntStream.range(0, written.size())
                .filter(pair -> reading.beyond(written.links(pair), corpus, pair) > 0)
                .toArray();
        if (pairs.length == 0) {
            return;
        }
        long links = Arrays.stream(pairs)
                .mapToLong(pair -> reading.beyond(written.links(pair), corpus, pair))
                .sum();
        int first = pairs[0];
        String cause = "Read as " + reading.title() + ", " + Wording.count(links, "link") + " in "
                + Wording.count(pairs.length, "pair") + (links == 1 ? " lies" : " lie")
                + " beyond the end of a sentence, first here, where the pair has "
                + corpus.source().length(first) + " and "
                + Wording.count(corpus.target().length(first), "word") + ".";
        String remedy = likelyCause(written, reading, options, corpus, pairs.length);
        int line = written.lines().getInt(first);
        if (pairs.length >= FEWEST_REFUSED && pairs.length > TOLERATED_SHARE * written.linkedPairs()) {
            throw new InputException(written.file(), line, cause, remedy);
        }
        diagnostics.add(Diagnostic.warning(written.file(), line, cause + " Such links were left out.", remedy));
    }

    /** The links without those beyond the pair's sentences. */
    static Links within(Links links, Corpus corpus, int pair) {
        if (Reading.USUAL.beyond(links, corpus, pair) == 0) {
            return links;
        }
        return links.filter(link -> links.source(link) < corpus.source().length(pair)
                && links.target(link) < corpus.target().length(pair));
    }

    private static String likelyCause(
            WrittenLinks written, Reading reading, LinkOptions options, Corpus corpus, int misfits) {
        Predicate<Reading> fitsBetter = other -> 2 * misfits(written, other, corpus) < misfits;
        if (fitsBetter.test(reading.swapped())) {
            return "The sides are probably the other way round: choose the order (" + options.orderOption() + ").";
        }
        boolean mayCountFromOne = IntStream.range(0, written.size())
                .noneMatch(pair -> written.links(pair).contains(0, 0));
        if (mayCountFromOne && fitsBetter.test(reading.rebased())) {
            return "The positions probably count from 1: choose the base (" + options.baseOption() + ").";
        }
        if (mayCountFromOne && fitsBetter.test(reading.rebased().swapped())) {
            return "They are probably " + reading.rebased().swapped().title() + ": choose the base and the order ("
                    + options.baseOption() + ", " + options.orderOption() + ").";
        }
        return "No other base or side order fits, so the likely cause is the tokenisation: check that the links were "
                + "made for this text, tokenised in the same way.";
    }
}
