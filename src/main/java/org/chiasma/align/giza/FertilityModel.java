package org.chiasma.align.giza;

import java.io.IOException;
import java.util.Optional;
import org.chiasma.text.ModelOutput;

/**
 * IBM 3 or IBM 4, according to the distortion.
 *
 * @param start holds this model's lexicon; its Viterbi alignment is where hill-climbing starts
 */
record FertilityModel(HmmModel start, Fertilities fertilities, Distortion distortion) implements DirectedModel {
    @Override
    public DirectedAlignment align(WordIds pair) {
        if (!pair.withinLengthLimit() || !pair.withinFertilityLimit()) {
            return start.align(pair, true);
        }
        return new Summit(this, pair);
    }

    @Override
    public void write(ModelOutput out) throws IOException {
        start.write(out);
        fertilities.write(out);
        distortion.write(out);
    }

    private static final class Summit implements DirectedAlignment {
        private final FertilityModel model;
        private final WordIds pair;
        private final Cepts cepts;
        private final double[][] posteriors;

        Summit(FertilityModel model, WordIds pair) {
            this.model = model;
            this.pair = pair;
            Room room = Room.of(pair);
            double[][] translations = new Translations(model.start().lexicon(), room).load(pair);
            int[] choices = new Viterbi(model.start().jumps(), room).align(pair, translations);
            cepts = Cepts.feasible(pair, choices, translations);
            HillClimber climber = new HillClimber(pair, translations, model.fertilities(), model.distortion(), cepts);
            climber.climb();
            posteriors = room.newMatrix();
            climber.neighbourhood().posteriors(posteriors);
        }

        @Override
        public int choice(int target) {
            return cepts.sourceOf(target);
        }

        @Override
        public double posterior(int source, int target) {
            return posteriors[target][source];
        }

        @Override
        public boolean fallback() {
            return false;
        }

        @Override
        public Factors factors(int source, int target) {
            Cepts linked = cepts.copy();
            linked.move(target, source);
            int rank = 0;
            while (linked.member(source, rank) != target) {
                rank++;
            }
            double placement = model.distortion().ofWord(pair, linked, source, rank);
            int words = linked.fertility(source);
            return new Factors(
                    model.start().lexicon().probability(pair, source, target),
                    Optional.of(new Position("distortion", placement, meaning(rank))),
                    Optional.of(new Fertility(words, model.fertilities().probability(pair.source(source), words))));
        }

        private String meaning(int rank) {
            if (!model.distortion().looksBack()) {
                return "the generated word's position, given that of the word that generates it";
            }
            return rank == 0
                    ? "the generated word's distance from the words of the previous generating word"
                    : "the generated word's distance from the previous word that has the same origin";
        }
    }
}
