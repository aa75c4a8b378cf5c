package org.chiasma.align.internal;

import java.util.Arrays;
import java.util.function.IntPredicate;
import org.chiasma.task.Progress;
import org.chiasma.text.Corpus;
import org.chiasma.text.Sentences;

/** A corpus seen from its source words: for each, the target words that share a sentence pair with it. */
public final class Cooccurrences {
    private final Corpus corpus;

    /** Source word {@code w} occurs in {@code pairs[starts[w]..starts[w + 1])}, once for each token. */
    private final int[] starts;

    private final int[] pairs;

    /** Indexes the pairs whose numbers {@code usable} accepts. */
    public Cooccurrences(Corpus corpus, IntPredicate usable, Progress progress) {
        this.corpus = corpus;
        Sentences source = corpus.source();
        starts = new int[source.vocabulary().size() + 1];
        for (int pair = 0; pair < corpus.size(); pair++) {
            int length = usable.test(pair) ? source.length(pair) : 0;
            for (int position = 0; position < length; position++) {
                starts[source.id(pair, position) + 1]++;
            }
        }
        for (int word = 1; word < starts.length; word++) {
            starts[word] += starts[word - 1];
        }
        pairs = new int[starts[starts.length - 1]];
        int[] next = starts.clone();
        for (int pair = 0; pair < corpus.size(); pair++) {
            progress.checkCancelled();
            int length = usable.test(pair) ? source.length(pair) : 0;
            for (int position = 0; position < length; position++) {
                pairs[next[source.id(pair, position)]++] = pair;
            }
        }
    }

    /** A reader for one thread. */
    public Row newRow() {
        return new Row();
    }

    /** The target words seen with one source word, in the order in which they first appear. */
    public final class Row {
        private final int[] targets = new int[corpus.target().vocabulary().size() + 1];
        private final float[] shares = new float[targets.length];
        private int size;

        private Row() {}

        /** Moves to the row of {@code sourceWord}. */
        public void load(int sourceWord) {
            for (int entry = 0; entry < size; entry++) {
                shares[targets[entry]] = 0;
            }
            int found = 0;
            Sentences target = corpus.target();
            for (int token = starts[sourceWord]; token < starts[sourceWord + 1]; token++) {
                int pair = pairs[token];
                int length = target.length(pair);
                float share = 1f / Math.max(length, corpus.source().length(pair));
                for (int position = 0; position < length; position++) {
                    int word = target.id(pair, position);
                    targets[found] = word;
                    found += shares[word] == 0 ? 1 : 0;
                    shares[word] += share;
                }
            }
            size = found;
        }

        /** A copy of the row's target words. */
        public int[] targets() {
            return Arrays.copyOf(targets, size);
        }

        /** The expected number of links to {@code targetWord} if all one-to-one alignments were equally likely. */
        public float share(int targetWord) {
            return shares[targetWord];
        }
    }
}
