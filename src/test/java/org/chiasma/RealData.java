package org.chiasma;

import static org.junit.jupiter.api.Assumptions.assumeFalse;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.chiasma.align.Alignment;
import org.chiasma.align.AlignmentModel;
import org.chiasma.align.Links;
import org.chiasma.metrics.LinkCounts;
import org.chiasma.text.Corpus;
import org.chiasma.text.SentencePair;

/**
 * Public data sets that are too large, or not ours, to ship. They are looked for in the folder that the system property
 * {@code chiasma.data} names; a test that needs one that is not there is skipped.
 */
public final class RealData {
    private RealData() {}

    public static Path path(String name) {
        String folder = System.getProperty("chiasma.data", "");
        assumeFalse(folder.isEmpty(), "No folder of public data is named by -Dchiasma.data");
        Path path = Path.of(folder, name);
        assumeTrue(Files.exists(path), () -> "No data at " + path);
        return path;
    }

    /** A set such as {@code xlwa-es}, read without the product's readers. */
    public static Corpus corpus(String set) throws IOException {
        List<String> source = Files.readAllLines(path("alignment/" + set + "/source.txt"));
        List<String> target = Files.readAllLines(path("alignment/" + set + "/target.txt"));
        return Corpus.of(IntStream.range(0, source.size())
                .mapToObj(line -> SentencePair.of(source.get(line), target.get(line)))
                .toList());
    }

    public static Alignment gold(String set) throws IOException {
        return new Alignment(Files.readAllLines(path("alignment/" + set + "/gold.txt")).stream()
                .map(Examples::links)
                .toList());
    }

    /** The gold of the pairs {@code from} (inclusive) to {@code to} (exclusive) only. */
    public static Alignment part(Alignment gold, int from, int to) {
        return new Alignment(IntStream.range(0, to)
                .mapToObj(pair -> pair < from ? null : gold.links(pair))
                .toList());
    }

    /** The AER, in percent, of one of a model's outputs on the pairs that the gold covers. */
    public static double aer(AlignmentModel model, int output, Corpus corpus, Alignment gold) {
        List<Links> links = IntStream.range(0, gold.size())
                .mapToObj(pair -> model.align(corpus.pair(pair)).get(output).links())
                .toList();
        return 100 * LinkCounts.of(gold, new Alignment(links)).aer();
    }
}
