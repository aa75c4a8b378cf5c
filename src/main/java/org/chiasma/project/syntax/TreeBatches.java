package org.chiasma.project.syntax;

import java.io.IOException;
import java.util.Locale;
import java.util.function.IntFunction;
import org.chiasma.project.Draft;
import org.chiasma.syntax.DependencyTree;
import org.chiasma.syntax.Parser;
import org.chiasma.syntax.format.ConlluWriter;
import org.chiasma.syntax.format.TreebankReader;
import org.chiasma.task.Progress;
import org.chiasma.task.Workers;
import org.chiasma.text.AtomicFile;
import org.chiasma.text.InputException;
import org.chiasma.text.Sentences;

/** Writes the trees of a whole side into a run's folder a batch at a time, so that they need not all be in memory. */
final class TreeBatches {
    private static final int BATCH = 4096;
    private static final int SHARD = 32;

    private TreeBatches() {}

    /** Writes the trees {@code 0..count}, which are asked for on several threads. */
    static void write(int count, IntFunction<DependencyTree> trees, Draft draft, Workers workers, Progress progress)
            throws IOException {
        AtomicFile.writeText(draft.folder().path().resolve(ParseSource.TREES), out -> {
            for (int done = 0; done < count; done += BATCH) {
                int from = done;
                int size = Math.min(BATCH, count - from);
                Progress share = progress.part(from / (double) count, (from + size) / (double) count);
                ConlluWriter.write(workers.map(size, SHARD, index -> trees.apply(from + index), share), out);
            }
        });
    }

    /** Parses and writes a side. A sentence too long for a file of parses is refused. */
    static void parse(Sentences sentences, Parser parser, Draft draft, Workers workers, Progress progress)
            throws IOException {
        write(sentences.size(), pair -> parser.parse(sentences.words(pair)), draft, workers, progress);
    }

    static void checkLengths(Sentences sentences) throws InputException {
        for (int pair = 0; pair < sentences.size(); pair++) {
            if (sentences.length(pair) > TreebankReader.MAX_WORDS) {
                String cause = String.format(
                        Locale.ROOT,
                        "Pair %,d has %,d words, and a parse may have at most %,d.",
                        pair + 1,
                        sentences.length(pair),
                        TreebankReader.MAX_WORDS);
                throw new InputException("", 0, cause, "Split it into sentences and import the corpus again.");
            }
        }
    }
}
