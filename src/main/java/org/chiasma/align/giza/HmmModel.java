package org.chiasma.align.giza;

import java.io.IOException;
import java.util.Locale;
import java.util.Optional;
import org.chiasma.text.ModelInput;
import org.chiasma.text.ModelOutput;

/** The HMM of Vogel, Ney and Tillmann (1996), with the empty word and word classes of Och and Ney (2003). */
record HmmModel(Lexicon lexicon, Jumps jumps) implements DirectedModel {
    @Override
    public DirectedAlignment align(WordIds pair) {
        return align(pair, false);
    }

    /** The Viterbi alignment; {@code fallback} says that it stands in for that of a later stage. */
    DirectedAlignment align(WordIds pair, boolean fallback) {
        if (!pair.withinLengthLimit()) {
            return new WordByWordAlignment(lexicon, pair);
        }
        return new Path(this, pair, fallback);
    }

    @Override
    public void write(ModelOutput out) throws IOException {
        lexicon.write(out);
        jumps.write(out);
    }

    static HmmModel read(ModelInput in) throws IOException {
        return new HmmModel(Lexicon.read(in), Jumps.read(in));
    }

    private static final class Path implements DirectedAlignment {
        private final Jumps jumps;
        private final WordIds pair;
        private final boolean fallback;
        private final double[][] translations;
        private final int[] choices;
        private final double[][] posteriors;

        Path(HmmModel model, WordIds pair, boolean fallback) {
            this.jumps = model.jumps();
            this.pair = pair;
            this.fallback = fallback;
            Room room = Room.of(pair);
            translations = new Translations(model.lexicon(), room).load(pair);
            choices = new Viterbi(jumps, room).align(pair, translations);
            ForwardBackward sums = new ForwardBackward(jumps, room);
            sums.run(pair, translations);
            posteriors = sums.posteriors();
        }

        @Override
        public int choice(int target) {
            return choices[target];
        }

        @Override
        public double posterior(int source, int target) {
            return posteriors[target][source];
        }

        @Override
        public boolean fallback() {
            return fallback;
        }

        @Override
        public Factors factors(int source, int target) {
            int from = 0;
            for (int earlier = 0; earlier < target; earlier++) {
                from = choices[earlier] == WordIds.EMPTY ? from : choices[earlier];
            }
            double[] transitions = new double[pair.sourceLength() + 1];
            jumps.transitions(pair, from, transitions);
            String meaning = String.format(Locale.ROOT, "a jump of %+d words from the previous link", source - from);
            Position jump = new Position("jump", transitions[source], meaning);
            return new Factors(translations[target][source], Optional.of(jump), Optional.empty());
        }
    }
}
