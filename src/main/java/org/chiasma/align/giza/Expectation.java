package org.chiasma.align.giza;

import org.chiasma.align.internal.Counts;

/** What an E-step does with one sentence pair after another, on one thread. */
@FunctionalInterface
interface Expectation {
    /**
     * Adds the pair's counts for all tables but the lexicon, and returns what the lexicon needs.
     *
     * @param translations by target and then source position
     */
    Result count(WordIds pair, double[][] translations);

    /** IBM 1. */
    static Expectation wordByWord() {
        double[][] posteriors = Room.LARGEST.newMatrix();
        return (pair, translations) -> {
            int sources = pair.sourceLength();
            double logProbability = 0;
            for (int target = 0; target < pair.targetLength(); target++) {
                double[] row = translations[target];
                double total = 0;
                for (int source = 0; source <= sources; source++) {
                    total += row[source];
                }
                double inverse = 1 / total;
                double[] posterior = posteriors[target];
                for (int source = 0; source <= sources; source++) {
                    posterior[source] = row[source] * inverse;
                }
                logProbability += Math.log(total / (sources + 1));
            }
            return new Result(logProbability, posteriors);
        };
    }

    /** The HMM. */
    static Expectation hidden(Jumps jumps, Counts.Tally jumpCounts) {
        ForwardBackward sums = new ForwardBackward(jumps, Room.LARGEST);
        return (pair, translations) -> {
            double logProbability = sums.run(pair, translations);
            sums.countJumps(pair, jumpCounts);
            return new Result(logProbability, sums.posteriors());
        };
    }

    /** The first counts of IBM 3, from the HMM's posteriors. */
    static Expectation transfer(
            Jumps jumps, AbsoluteDistortion counted, Counts.Tally fertilityCounts, Counts.Tally distortionCounts) {
        ForwardBackward sums = new ForwardBackward(jumps, Room.LARGEST);
        return (pair, translations) -> {
            double logProbability = sums.run(pair, translations);
            Fertilities.countIndependently(pair, sums.posteriors(), fertilityCounts);
            counted.count(pair, sums.posteriors(), distortionCounts);
            return new Result(logProbability, sums.posteriors());
        };
    }

    /** IBM 3 or 4. With IBM 3 as the model and IBM 4's distortion as {@code counted}, it passes from one to the other. */
    static Expectation climbing(
            FertilityModel model, Distortion counted, Counts.Tally fertilityCounts, Counts.Tally distortionCounts) {
        Viterbi viterbi = new Viterbi(model.start().jumps(), Room.LARGEST);
        double[][] posteriors = Room.LARGEST.newMatrix();
        return (pair, translations) -> {
            Cepts cepts = Cepts.feasible(pair, viterbi.align(pair, translations), translations);
            HillClimber climber = new HillClimber(pair, translations, model.fertilities(), model.distortion(), cepts);
            climber.climb();
            Neighbourhood neighbourhood = climber.neighbourhood();
            neighbourhood.countFertilities(fertilityCounts);
            neighbourhood.countDistortion(counted, distortionCounts);
            neighbourhood.posteriors(posteriors);
            return new Result(climber.logProbability() - Math.log(neighbourhood.centreShare()), posteriors);
        };
    }

    /** The natural log of a pair's probability, and its links' probabilities, which last until the next pair. */
    final class Result {
        final double logProbability;
        final double[][] posteriors;

        Result(double logProbability, double[][] posteriors) {
            this.logProbability = logProbability;
            this.posteriors = posteriors;
        }
    }
}
