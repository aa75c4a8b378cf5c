package org.chiasma.project.syntax;

import java.io.IOException;
import java.util.List;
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

/** Goes through the trees of a whole side a batch at a time, so that they need not all be in memory. */
final class TreeBatches {
    private static final int BATCH = 4096;
    private static final int SHARD = 32;

    private TreeBatches() {}

    /** Hands the trees {@code 0..count}, which are asked for on several threads, to {@code writer} in their order. */
    static void forEach(
            int count,
            IntFunction<DependencyTree> trees,
            AtomicFile.Content<List<DependencyTree>> writer,
            Workers workers,
            Progress progress)
            throws IOException {
        for (int done = 0; done < count; done += BATCH) {
            int from = done;
            int size = Math.min(BATCH, count - from);
            Progress share = progress.part(from / (double) count, (from + size) / (double) count);
            writer.writeTo(workers.map(size, SHARD, index -> trees.apply(from + index), share));
        }
    }

    /** Writes the trees into a run's folder. */
    static void write(int count, IntFunction<DependencyTree> trees, Draft draft, Workers workers, Progress progress)
            throws IOException {
        AtomicFile.writeText(
                draft.folder().path().resolve(ParseSource.TREES),
                out -> forEach(count, trees, batch -> ConlluWriter.write(batch, out), workers, progress));
    }

    static void parse(Sentences sentences, Parser parser, Draft draft, Workers workers, Progress progress)
            throws IOException {
        write(sentences.size(), pair -> parser.parse(sentences.words(pair)), draft, workers, progress);
    }

    /** Refuses a side whose trees could not be read again. */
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
