package org.chiasma.align.giza;

import java.io.IOException;
import java.util.Arrays;
import org.chiasma.align.internal.Counts;
import org.chiasma.align.internal.LexicalTable;
import org.chiasma.align.internal.PairIndex;
import org.chiasma.task.Progress;
import org.chiasma.task.Workers;
import org.chiasma.text.ModelInput;
import org.chiasma.text.ModelOutput;
import org.chiasma.text.Vocabulary;

/** The translation probabilities t(target word | source word), with those of the empty word. */
final class Lexicon {
    /** No probability is lower, so no alignment is impossible. This is also the value for an unknown word. */
    static final float FLOOR = 1e-7f;

    private final LexicalTable words;
    private final float[] empty;

    /** Takes the empty word's probabilities by target word. */
    Lexicon(LexicalTable words, float[] empty) {
        this.words = words;
        this.empty = empty;
    }

    static Lexicon uniform(PairIndex index, int targetWords) {
        float share = 1f / Math.max(1, targetWords);
        LexicalTable words = new LexicalTable(index, FLOOR);
        words.fill(share);
        float[] empty = new float[targetWords];
        Arrays.fill(empty, share);
        return new Lexicon(words, empty);
    }

    LexicalTable words() {
        return words;
    }

    double ofEmpty(int targetWord) {
        return targetWord == Vocabulary.UNKNOWN ? FLOOR : empty[targetWord];
    }

    /** The probability for two positions of a pair. */
    double probability(WordIds pair, int source, int target) {
        int targetWord = pair.target(target);
        return source == WordIds.EMPTY ? ofEmpty(targetWord) : words.value(pair.source(source), targetWord);
    }

    LexicalCounts newCounts() {
        return new LexicalCounts(new Counts(words.index().slotCount()), new Counts(empty.length));
    }

    /** The M-step. It works in place, since the table may fill much of the heap. */
    void estimate(LexicalCounts counts, Workers workers, Progress progress) {
        words.normalizeRows(counts.words(), workers, progress);
        double total = Double.MIN_NORMAL;
        for (int word = 0; word < empty.length; word++) {
            total += counts.empty().get(word);
        }
        for (int word = 0; word < empty.length; word++) {
            empty[word] = Math.max(FLOOR, (float) (counts.empty().get(word) / total));
        }
    }

    /** A copy in which the word pairs that {@code filter} drops are at the floor for good. */
    Lexicon pruned(LexicalTable.Filter filter, Workers workers, Progress progress) {
        return new Lexicon(words.pruned(filter, workers, progress), empty.clone());
    }

    void write(ModelOutput out) throws IOException {
        words.write(out);
        out.writeFloats(empty);
    }

    static Lexicon read(ModelInput in) throws IOException {
        return new Lexicon(LexicalTable.read(in), in.readFloats());
    }

    /** Expected links: by slot of the table, and for the empty word by target word. */
    record LexicalCounts(Counts words, Counts empty) {}
}
