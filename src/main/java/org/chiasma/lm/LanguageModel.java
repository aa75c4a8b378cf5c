package org.chiasma.lm;

import java.util.Arrays;
import java.util.List;
import org.chiasma.text.Vocabulary;

/**
 * An immutable back-off n-gram model, queried as an automaton. A state is an int that stands for as much of the text so
 * far as the model can use, so two texts in the same state score every continuation alike.
 */
public final class LanguageModel {
    /** The highest order that a model may have. */
    public static final int MAX_ORDER = 100;

    /** The state in which nothing is known about the words before. */
    public static final int NO_CONTEXT = NgramTable.EMPTY;

    /** The id of every word that the model lacks. */
    public static final int UNKNOWN = Markers.UNKNOWN;

    /** The id of the end of a sentence. */
    public static final int END = Markers.END;

    private final Vocabulary spellings;
    private final NgramTable table;

    LanguageModel(Vocabulary spellings, NgramTable table) {
        this.spellings = spellings;
        this.table = table;
    }

    public int order() {
        return table.order();
    }

    /** How many n-grams there are of each length, from 1. */
    public List<Integer> counts() {
        int[] counts = new int[order()];
        for (int ngram = 1; ngram < table.size(); ngram++) {
            counts[table.length(ngram) - 1]++;
        }
        return Arrays.stream(counts).boxed().toList();
    }

    /** The id of a word of a text, or {@link #UNKNOWN}. A word that is spelled like a marker is not that marker. */
    public int id(String word) {
        return Math.max(UNKNOWN, spellings.id(Markers.spelling(word)));
    }

    /** The state at the start of a sentence. */
    public int begin() {
        return state(advance(NO_CONTEXT, Markers.BEGIN));
    }

    /** Reads one word. Take the result apart with {@link #state} and {@link #logProbability}. */
    public long advance(int state, int word) {
        return table.follow(state, word);
    }

    public static int state(long advance) {
        return NgramTable.state(advance);
    }

    public static float logProbability(long advance) {
        return NgramTable.probability(advance);
    }

    /** The log probability of each word of a sentence, and then of its end. */
    public double[] logProbabilities(List<String> sentence) {
        double[] scores = new double[sentence.size() + 1];
        int state = begin();
        for (int position = 0; position < scores.length; position++) {
            long next = advance(state, position < sentence.size() ? id(sentence.get(position)) : END);
            scores[position] = logProbability(next);
            state = state(next);
        }
        return scores;
    }

    Vocabulary spellings() {
        return spellings;
    }

    NgramTable table() {
        return table;
    }
}
