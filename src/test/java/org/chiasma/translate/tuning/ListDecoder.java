package org.chiasma.translate.tuning;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.Stream;
import java.util.zip.GZIPInputStream;
import org.chiasma.metrics.Metric;
import org.chiasma.metrics.References;
import org.chiasma.metrics.Scores;
import org.chiasma.task.Progress;
import org.chiasma.task.Workers;

/** A decoder whose whole search space is a fixed list for each sentence. */
record ListDecoder(List<List<Candidate>> space, int best) implements DevDecoder {
    static final String REFERENCE = "a b c d e f g h i j";

    /** Weights that prefer the fewest errors. */
    static final List<Double> TRUTH = List.of(1.0, -2.0, 0.5, 0.0);

    /** Random features, with more wrong words the lower a candidate scores under {@link #TRUTH}. */
    static ListDecoder planted(int sentences, int candidates, int best, long seed) {
        Random random = new Random(seed);
        List<List<Candidate>> space = new ArrayList<>();
        for (int sentence = 0; sentence < sentences; sentence++) {
            space.add(Stream.generate(() -> planted(random)).limit(candidates).toList());
        }
        return new ListDecoder(space, best);
    }

    private static Candidate planted(Random random) {
        double[] features = random.doubles(TRUTH.size(), -1, 1).toArray();
        double quality = Vectors.dot(features, truth());
        int right = (int) Math.round(10 * (quality + 3.5) / 7);
        return new Candidate(
                REFERENCE.substring(0, Math.min(2 * right, REFERENCE.length())) + " x".repeat(10 - right), features);
    }

    static double[] truth() {
        return TRUTH.stream().mapToDouble(Double::doubleValue).toArray();
    }

    /** The lists of a gzipped n-best file of Moses. */
    static ListDecoder moses(Path file, int best) throws IOException {
        Map<Integer, List<Candidate>> lists = new TreeMap<>();
        try (InputStream in = new GZIPInputStream(Files.newInputStream(file))) {
            new String(in.readAllBytes(), StandardCharsets.UTF_8)
                    .lines()
                    .map(line -> line.split("\\|\\|\\|", -1))
                    .forEach(fields -> {
                        double[] features = Arrays.stream(fields[2].strip().split(" +"))
                                .filter(word -> !word.endsWith(":") && !word.endsWith("="))
                                .mapToDouble(Double::parseDouble)
                                .toArray();
                        lists.computeIfAbsent(Integer.valueOf(fields[0].strip()), sentence -> new ArrayList<>())
                                .add(new Candidate(fields[1].strip(), features));
                    });
        }
        return new ListDecoder(List.copyOf(lists.values()), best);
    }

    References references() {
        return References.of(Collections.nCopies(space.size(), REFERENCE));
    }

    @Override
    public List<List<Candidate>> decode(double[] weights, Progress progress) {
        Comparator<Candidate> bestFirst = Comparator.comparingDouble(candidate -> {
            double cost = 0;
            for (int index = 0; index < weights.length; index++) {
                cost -= weights[index] * candidate.feature(index);
            }
            return cost;
        });
        return space.stream()
                .map(list -> list.stream().sorted(bestFirst).limit(best).toList())
                .toList();
    }

    double score(Metric metric, References references, double[] weights) {
        List<String> texts = decode(weights, Progress.silent()).stream()
                .map(list -> list.get(0).text())
                .toList();
        return Scores.of(metric, references, texts, new Workers(1), Progress.silent())
                .corpus();
    }
}
