package org.chiasma.project.experiment;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.chiasma.project.Project;
import org.chiasma.task.Progress;
import org.chiasma.task.Workers;
import org.chiasma.text.Corpus;
import org.chiasma.text.SentencePair;

/** A language pair whose target is the source backwards, word for word, so that it needs reordering. */
public final class Toy {
    /** Two systems that differ only in their search, quickly made. */
    public static final Design LIMITS = Design.usual()
            .withAligners(List.of("ibm1"))
            .withLimits(List.of(0, 6))
            .withTuning("bleu", 2, 1);

    private Toy() {}

    public static Corpus corpus(int pairs, long seed) {
        Random random = new Random(seed);
        return Corpus.of(Stream.generate(() -> IntStream.range(0, 5)
                        .mapToObj(place -> (char) ('a' + place) + "" + random.nextInt(6))
                        .toList())
                .limit(pairs)
                .map(words -> SentencePair.of(
                        String.join(" ", words),
                        IntStream.range(0, 5)
                                .mapToObj(place -> "t" + words.get(4 - place))
                                .collect(Collectors.joining(" "))))
                .toList());
    }

    /** A project whose only run, {@code corpus-1}, is 120 pairs. */
    public static Project project(Path folder) throws IOException {
        return Project.create(
                folder, "Toy", new AddCorpus("Toy", "a test", corpus(120, 1)), new Workers(1), Progress.silent());
    }
}
