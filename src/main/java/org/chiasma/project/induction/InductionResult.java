package org.chiasma.project.induction;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.CancellationException;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import org.chiasma.itg.induction.Course;
import org.chiasma.itg.induction.InducedAligner;
import org.chiasma.itg.induction.InducedGrammar;
import org.chiasma.itg.induction.Induction;
import org.chiasma.itg.induction.InductionMethod;
import org.chiasma.itg.induction.Round;
import org.chiasma.project.aligning.TrainedAligner;
import org.chiasma.project.aligning.Training;
import org.chiasma.task.Progress;
import org.chiasma.task.Workers;
import org.chiasma.text.Corpus;
import org.chiasma.text.InputException;
import org.chiasma.text.internal.Wording;

/**
 * What an induction has made.
 *
 * @param stopped whether it was cancelled, so that the grammar is that of the last finished round
 * @param leftOut how many pairs were too long to learn from
 */
public record InductionResult(Training training, InducedGrammar grammar, boolean stopped, int leftOut) {
    /**
     * Runs an induction. A cancel ends it with the last finished round, or is thrown if not even the start grammar is
     * finished.
     *
     * @param watcher is told of each finished round
     */
    public static InductionResult induce(
            Corpus corpus,
            InductionRecipe recipe,
            Workers workers,
            BiConsumer<InductionMethod, Round> watcher,
            Progress progress)
            throws InputException {
        Training training = recipe.training();
        long usable = IntStream.range(0, corpus.size())
                .filter(pair -> corpus.isTrainable(pair, Induction.LENGTH_LIMIT))
                .count();
        if (usable == 0) {
            throw new InputException(
                    "",
                    0,
                    "There is no data: no pair has from 1 to " + Induction.LENGTH_LIMIT + " words on each side.",
                    "Check the corpus' files, and split long lines into sentences.");
        }
        int leftOut = (int) (IntStream.range(0, corpus.size())
                        .filter(pair -> !corpus.hasEmptySide(pair))
                        .count()
                - usable);
        Induction induction = new Induction(corpus, training.settings(), workers);
        try {
            return new InductionResult(training, induction.run(watcher, progress), false, leftOut);
        } catch (CancellationException cancelled) {
            return new InductionResult(training, induction.finished().orElseThrow(() -> cancelled), true, leftOut);
        }
    }

    /** Reads what {@link #model} saved. */
    public static InductionResult load(Path file) throws IOException {
        TrainedAligner saved = TrainedAligner.load(file);
        if (!(saved.model() instanceof InducedGrammar grammar)) {
            throw new InputException(
                    file.toString(),
                    0,
                    "This is a model of the aligner " + saved.training().aligner() + ", not an induced grammar.",
                    "Name a model that was saved by induce --save-model.");
        }
        return new InductionResult(saved.training(), grammar, false, 0);
    }

    /** A handle for saving what a cancelled induction has kept: it reports to {@code progress} and is never cancelled. */
    public static Progress regardless(Progress progress) {
        return Progress.of(new Progress.Listener() {
            @Override
            public void progressed(String stage, double fraction) {
                try {
                    progress.part(stage, 0, 1).report(fraction);
                } catch (CancellationException unwatched) {
                    // The job goes on without its bar.
                }
            }
        });
    }

    /** The grammar with its history, as an aligner that can be saved. */
    public TrainedAligner model() {
        return TrainedAligner.of(training, grammar);
    }

    /** A sentence on each method's outcome, and one on the interpolated grammar if that has other rules. */
    public List<String> summary() {
        List<String> sentences = new ArrayList<>(
                grammar.courses().stream().map(InductionResult::summary).toList());
        List<Round> rounds = grammar.courses().get(0).rounds();
        if (grammar.size() != rounds.get(rounds.size() - 1).rules()) {
            sentences.add("The interpolated grammar has " + Wording.count(grammar.size(), "rule") + ".");
        }
        return sentences;
    }

    /** What the user should know besides. */
    public List<String> warnings() {
        List<String> warnings = new ArrayList<>();
        if (stopped) {
            Course last = grammar.courses().get(grammar.courses().size() - 1);
            warnings.add("The induction was stopped; the grammar is that of round "
                    + (last.rounds().size() - 1) + " of " + last.method().id() + ".");
        }
        for (String setting : InducedAligner.unread(training.settings())) {
            warnings.add("The setting " + setting + " has no effect on this method.");
        }
        if (leftOut > 0) {
            warnings.add("Left out " + Wording.count(leftOut, "pair") + " with more than " + Induction.LENGTH_LIMIT
                    + " words on a side.");
        }
        return warnings;
    }

    private static String summary(Course course) {
        Round last = course.rounds().get(course.rounds().size() - 1);
        return String.format(
                Locale.ROOT,
                "%s: %s after %s; the description went from %,.0f to %,.0f bits.",
                course.method().title(),
                Wording.count(last.rules(), "rule"),
                Wording.count(course.rounds().size() - 1, "round"),
                course.rounds().get(0).descriptionLength(),
                last.descriptionLength());
    }
}
