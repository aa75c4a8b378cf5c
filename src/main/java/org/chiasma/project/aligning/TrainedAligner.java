package org.chiasma.project.aligning;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.chiasma.align.AlignedPair;
import org.chiasma.align.Alignment;
import org.chiasma.align.AlignmentModel;
import org.chiasma.align.Explanation;
import org.chiasma.align.Links;
import org.chiasma.align.Teachable;
import org.chiasma.task.Progress;
import org.chiasma.task.Workers;
import org.chiasma.text.Corpus;
import org.chiasma.text.InputException;
import org.chiasma.text.SentencePair;
import org.jspecify.annotations.Nullable;

/** A trained aligner that takes text in its original case. Immutable, and safe to use from several threads. */
public final class TrainedAligner {
    private static final int SHARD = 64;

    private final Training training;
    private final AlignmentModel model;
    private final HeldOut heldOut;

    TrainedAligner(Training training, AlignmentModel model, HeldOut heldOut) {
        this.training = training;
        this.model = model;
        this.heldOut = heldOut;
    }

    /** Wraps a model that was trained in some other way than {@link Training#train}, but with these settings. */
    public static TrainedAligner of(Training training, AlignmentModel model) {
        return new TrainedAligner(training, model, HeldOut.NONE);
    }

    public static TrainedAligner load(Path file) throws IOException {
        return ModelFile.read(file);
    }

    public void save(Path file) throws IOException {
        ModelFile.write(training, heldOut, model, file);
    }

    public Training training() {
        return training;
    }

    /** The model itself, which takes pairs as {@link #asSeen} gives them. */
    public AlignmentModel model() {
        return model;
    }

    /** The pair as the model sees it: in small letters, unless it was trained to keep case. */
    public SentencePair asSeen(SentencePair pair) {
        return training.fold(pair);
    }

    /** The main alignment of a pair, then the extra outputs. */
    public List<AlignedPair> align(SentencePair pair) {
        return alignSeen(asSeen(pair));
    }

    /** For a pair that it {@link #learnedFrom}, this is the view of a model that has seen the gold. */
    public Explanation explain(SentencePair pair, int output) {
        return model.explain(asSeen(pair), output);
    }

    /** The main alignment of a corpus, then the extra outputs. */
    public List<AlignedCorpus> alignAll(Corpus corpus, Workers workers, Progress progress) {
        Corpus seen = training.fold(corpus);
        List<List<AlignedPair>> pairs = workers.map(corpus.size(), SHARD, pair -> alignSeen(seen.pair(pair)), progress);
        return IntStream.rangeClosed(0, training.settings().extraOutputs().size())
                .mapToObj(output -> AlignedCorpus.of(
                        pairs.stream().map(answers -> answers.get(output)).toList()))
                .toList();
    }

    /** Learns from the pairs that {@code gold} covers. Those pairs are from then on answered by cross-validation. */
    public TrainedAligner taught(Corpus corpus, Alignment gold, Workers workers, Progress progress)
            throws InputException {
        if (!(model instanceof Teachable teachable)) {
            throw Aligners.cannotLearn(training.aligner());
        }
        Corpus seen = training.fold(corpus);
        Teachable.Taught taught = teachable.learn(seen, withoutRepeats(gold, seen), workers, progress);
        Map<SentencePair, AlignedPair> answers = new LinkedHashMap<>();
        new TreeMap<>(taught.heldOut()).forEach((pair, answer) -> answers.putIfAbsent(seen.pair(pair), answer));
        return new TrainedAligner(training, taught.model(), new HeldOut(taught.folds(), answers));
    }

    /** Refuses gold that is too little to learn from. */
    public static void checkGold(Alignment gold) throws InputException {
        if (gold.coveredCount() < 2) {
            throw new InputException(
                    "",
                    0,
                    "Learning needs at least 2 gold pairs, and there are " + gold.coveredCount() + ".",
                    "Annotate more pairs; 50 to 100 make a clear difference.");
        }
    }

    /** Whether the model learned from this pair's gold, and so answers it by cross-validation. */
    public boolean learnedFrom(SentencePair pair) {
        return heldOut.answers().containsKey(asSeen(pair));
    }

    /** What to say beside the score of a model that learned from gold; empty if it did not. */
    public String caveat() {
        return heldOut.answers().isEmpty()
                ? ""
                : "The " + heldOut.answers().size() + " distinct gold pairs it learned from are aligned by "
                        + heldOut.folds() + "-fold cross-validation.";
    }

    /** A pair that has gold twice would be in the training folds of its own held-out answer, so only the first counts. */
    private static Alignment withoutRepeats(Alignment gold, Corpus seen) throws InputException {
        Set<SentencePair> met = new HashSet<>();
        List<@Nullable Links> kept = new ArrayList<>();
        for (int pair = 0; pair < gold.size(); pair++) {
            kept.add(gold.covers(pair) && met.add(seen.pair(pair)) ? gold.links(pair) : null);
        }
        Alignment distinct = new Alignment(kept);
        checkGold(distinct);
        return distinct;
    }

    private List<AlignedPair> alignSeen(SentencePair seen) {
        List<AlignedPair> answers = model.align(seen);
        AlignedPair honest =
                heldOut.answers().isEmpty() ? null : heldOut.answers().get(seen);
        return honest == null
                ? answers
                : Stream.concat(Stream.of(honest), answers.stream().skip(1)).toList();
    }
}
