package org.chiasma.project.aligning;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.chiasma.align.Aligner;
import org.chiasma.align.AlignerSettings;
import org.chiasma.align.AlignmentModel;
import org.chiasma.task.Progress;
import org.chiasma.task.Workers;
import org.chiasma.text.Corpus;
import org.chiasma.text.InputException;
import org.chiasma.text.SentencePair;

/**
 * How to train an aligner.
 *
 * @param aligner a name from {@link Aligners#all()}
 * @param lowerCase whether the model sees the text in small letters
 */
public record Training(String aligner, boolean lowerCase, AlignerSettings settings) {
    /** An aligner with all its defaults. */
    public static Training of(String aligner) {
        return new Training(aligner, true, AlignerSettings.DEFAULTS);
    }

    /** Refuses an unknown aligner or setting. */
    public void check() throws InputException {
        settings.check(Aligners.named(aligner));
    }

    /** Trains a model; {@link TrainedAligner#alignAll} then gives the links. */
    public TrainedAligner train(Corpus corpus, Workers workers, Progress progress) throws InputException {
        check();
        if (IntStream.range(0, corpus.size()).allMatch(corpus::hasEmptySide)) {
            throw new InputException(
                    "", 0, "There is no data: no pair has words on both sides.", "Check the corpus' files.");
        }
        int limit = Aligners.named(aligner).lengthLimit();
        if (IntStream.range(0, corpus.size()).noneMatch(pair -> corpus.isTrainable(pair, limit))) {
            throw new InputException(
                    "",
                    0,
                    "Every pair has more than " + limit + " words on a side, which is the most that " + aligner
                            + " trains on.",
                    "Split the text into sentences.");
        }
        AlignmentModel model = Aligners.named(aligner).train(fold(corpus), settings, workers, progress);
        return new TrainedAligner(this, model, HeldOut.NONE);
    }

    /** The extra outputs that the settings ask for, in their order. */
    public List<Aligner.Output> extraOutputs() throws InputException {
        List<Aligner.Output> offered = Aligners.named(aligner).extraOutputs();
        return settings.extraOutputs().stream()
                .flatMap(name -> offered.stream().filter(output -> output.name().equals(name)))
                .toList();
    }

    /** The options of {@code chiasma align} that train in this way. */
    public List<String> options() {
        List<String> options = new ArrayList<>(List.of("--model", aligner, "--seed", Long.toString(settings.seed())));
        if (!lowerCase) {
            options.add("--keep-case");
        }
        settings.values().forEach((name, value) -> options.addAll(List.of("--set", name + "=" + value)));
        settings.extraOutputs().forEach(name -> options.addAll(List.of("--also", name + "=" + name + ".links")));
        return options;
    }

    Corpus fold(Corpus corpus) {
        return lowerCase ? corpus.map(Training::small) : corpus;
    }

    SentencePair fold(SentencePair pair) {
        return lowerCase ? pair.map(Training::small) : pair;
    }

    private static String small(String word) {
        return word.toLowerCase(Locale.ROOT);
    }
}
