package org.chiasma.lm;

/**
 * Scores a piece of a sentence that is put together from words and smaller pieces, as a chart decoder does (after
 * Heafield and others 2011). Its first words are scored without context, and corrected when words come before them.
 *
 * <p>A finished piece is a long: the n-gram of those first words, the state after its last word, and whether it is
 * closed, which means that no words before it can change that state. Pieces with the same long behave alike. An
 * instance is for one piece and one thread.
 */
public final class Fragment {
    private final LanguageModel model;
    private final NgramTable table;
    private int opening = NgramTable.EMPTY;
    private int state = NgramTable.EMPTY;
    private boolean closed;
    private double logProbability;

    public Fragment(LanguageModel model) {
        this.model = model;
        this.table = model.table();
    }

    /** Puts the piece, which must still be empty, at the start of a sentence. */
    public void begin() {
        state = model.begin();
        closed = true;
    }

    public void addWord(int word) {
        long next = table.follow(state, word);
        logProbability += NgramTable.probability(next);
        state = NgramTable.state(next);
        if (!closed) {
            closed = table.length(state) != table.length(opening) + 1;
            opening = closed ? opening : state;
        }
    }

    /** Adds a finished piece, whose own log probability has been counted elsewhere. */
    public void addPiece(long piece) {
        int itsOpening = (int) (piece >>> 32);
        int itsState = (int) piece >>> 1;
        boolean itsClosed = (piece & 1) != 0;
        if (!closed && opening == NgramTable.EMPTY) {
            opening = itsOpening;
            state = itsState;
            closed = itsClosed;
            return;
        }
        rescore(itsOpening);
        if (itsClosed) {
            // The word after the opening has no n-gram that long, so it backs off from every longer context.
            int length = table.length(itsOpening);
            for (int context = state; table.length(context) > length; context = table.suffix(context)) {
                logProbability += table.backoff(context);
            }
            state = itsState;
            closed = true;
        }
    }

    /** What the words and the joins add to the log probabilities of the pieces. */
    public double logProbability() {
        return logProbability;
    }

    public long finish() {
        return (long) opening << 32 | (long) state << 1 | (closed ? 1 : 0);
    }

    private void rescore(int ngram) {
        if (ngram == NgramTable.EMPTY) {
            return;
        }
        int context = table.context(ngram);
        int word = table.word(ngram);
        rescore(context);
        if (closed && state == context) {
            state = ngram;
        } else {
            logProbability -= NgramTable.probability(table.find(context, word));
            addWord(word);
        }
    }
}
