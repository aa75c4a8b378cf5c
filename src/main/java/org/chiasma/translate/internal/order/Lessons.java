package org.chiasma.translate.internal.order;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.chiasma.align.Alignment;
import org.chiasma.task.Progress;
import org.chiasma.task.Workers;
import org.chiasma.text.Corpus;
import org.chiasma.text.InputException;

/**
 * The tagged pairs that a model learns from, and a few more by which it is measured.
 *
 * @param heldOut none of a small corpus
 */
record Lessons(SourceTagger tagger, List<Example> training, List<Example> heldOut) {
    /** The most words on a side of a pair; ordering a sentence takes cubic time. */
    private static final int LONGEST = 100;

    /** Of a corpus with more source words, evenly spaced pairs are taken, which bounds time and memory. */
    private static final int MOST_WORDS = 2_000_000;

    private static final int HOLD_OUT_EVERY = 50;
    private static final int FEWEST_TO_HOLD_OUT = 1000;

    static Lessons of(Corpus corpus, Alignment alignment, Workers workers, Progress progress) throws InputException {
        int[] usable = IntStream.range(0, corpus.size())
                .filter(pair -> corpus.isTrainable(pair, LONGEST)
                        && !alignment.links(pair).isEmpty())
                .toArray();
        if (usable.length == 0) {
            throw new InputException(
                    "",
                    0,
                    "A reordering model has nothing to learn from: no pair of up to " + LONGEST + " words has a link.",
                    "Split the text into sentences, and check the links.");
        }
        long words = Arrays.stream(usable).mapToLong(corpus.source()::length).sum();
        int count = (int) Math.min(usable.length, usable.length * (long) MOST_WORDS / words);
        SourceTagger tagger = SourceTagger.of(corpus.source());
        tagger.prepare(progress.part(0, 0.1));
        List<Example> examples = workers.map(
                count,
                64,
                index -> {
                    int pair = usable[(int) ((long) index * usable.length / count)];
                    return new Example(pair, tagger.tag(corpus.source().words(pair)), alignment.links(pair));
                },
                progress.part(0.1, 1));
        List<Example> training = new ArrayList<>();
        List<Example> heldOut = new ArrayList<>();
        for (int index = 0; index < count; index++) {
            (count >= FEWEST_TO_HOLD_OUT && index % HOLD_OUT_EVERY == 0 ? heldOut : training).add(examples.get(index));
        }
        return new Lessons(tagger, training, heldOut);
    }
}
