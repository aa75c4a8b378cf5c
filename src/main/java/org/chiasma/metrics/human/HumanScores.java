package org.chiasma.metrics.human;

import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.chiasma.metrics.Correlation;
import org.chiasma.metrics.Scores;
import org.chiasma.text.Diagnostic;
import org.chiasma.text.InputException;
import org.chiasma.text.Parsed;
import org.chiasma.text.internal.Wording;

/**
 * Human scores of whole systems, of single sentences, or of both. Systems are in the order of their names.
 *
 * @param systems by system; a system that has only sentence scores is not here, but see {@link #system}
 * @param sentences by system, then by sentence (from 0); not every sentence need be judged
 */
public record HumanScores(Map<String, Double> systems, Map<String, Map<Integer, Double>> sentences) {
    public static final HumanScores NONE = new HumanScores(Map.of(), Map.of());

    public HumanScores {
        systems = Collections.unmodifiableMap(new TreeMap<>(systems));
        Map<String, Map<Integer, Double>> sorted = new TreeMap<>();
        sentences.forEach((name, judged) -> sorted.put(name, Collections.unmodifiableMap(new TreeMap<>(judged))));
        sentences = Collections.unmodifiableMap(sorted);
    }

    /** Every system with a score of either kind. */
    public List<String> names() {
        return Stream.concat(systems.keySet().stream(), sentences.keySet().stream())
                .distinct()
                .sorted()
                .toList();
    }

    /** A system's own score, or else the mean of its sentences'. */
    public OptionalDouble system(String name) {
        Double given = systems.get(name);
        return given != null
                ? OptionalDouble.of(given)
                : judged(name).values().stream()
                        .mapToDouble(Double::doubleValue)
                        .average();
    }

    /** A system's scores by sentence, in ascending order; empty if it has none. */
    public Map<Integer, Double> judged(String name) {
        return sentences.getOrDefault(name, Map.of());
    }

    /** Both sets of scores. Where both have a system's score, or its sentences', those of {@code later} are kept. */
    public HumanScores with(HumanScores later) {
        Map<String, Double> allSystems = new HashMap<>(systems);
        Map<String, Map<Integer, Double>> allSentences = new HashMap<>(sentences);
        allSystems.putAll(later.systems);
        allSentences.putAll(later.sentences);
        return new HumanScores(allSystems, allSentences);
    }

    /**
     * The scores of these hypothesis files, under the files' names. A file belongs to the system whose name is the
     * file's, or a part of its path between dots and slashes, as "Online-A" is of "test.hyp.Online-A.en".
     *
     * @param lines how many sentences the test set has
     * @throws InputException if no file has a system, two have the same, or a judged line is beyond the test set
     */
    public Parsed<HumanScores> forFiles(List<String> files, int lines) throws InputException {
        Map<String, Double> renamedSystems = new HashMap<>();
        Map<String, Map<Integer, Double>> renamedSentences = new HashMap<>();
        Map<String, String> fileOfSystem = SystemNames.match(names(), files);
        for (Map.Entry<String, String> match : fileOfSystem.entrySet()) {
            Map<Integer, Double> judged = judged(match.getKey());
            int last = judged.keySet().stream().max(Comparator.naturalOrder()).orElse(0) + 1;
            if (last > lines) {
                throw new InputException(
                        "",
                        0,
                        "The human scores of " + Wording.quote(match.getKey()) + " reach to line " + last
                                + ", but the test set has " + Wording.count(lines, "line") + ".",
                        "Check that they belong to this test set.");
            }
            Optional.ofNullable(systems.get(match.getKey()))
                    .ifPresent(score -> renamedSystems.put(match.getValue(), score));
            renamedSentences.put(match.getValue(), judged);
        }
        List<Diagnostic> unjudged = files.stream()
                .filter(file -> !fileOfSystem.containsValue(file))
                .map(file ->
                        Diagnostic.warning(file, 0, "It has no human scores, and is left out of the correlations.", ""))
                .toList();
        return new Parsed<>(new HumanScores(renamedSystems, renamedSentences), unjudged);
    }

    /** The correlation over the systems that have both kinds of score. */
    public Correlation systemCorrelation(Map<String, Scores> bySystem) {
        DoubleArrayList automatic = new DoubleArrayList();
        DoubleArrayList human = new DoubleArrayList();
        new TreeMap<>(bySystem)
                .forEach((name, scores) -> system(name).ifPresent(score -> {
                    automatic.add(scores.corpus());
                    human.add(score);
                }));
        return Correlation.of(automatic.toDoubleArray(), human.toDoubleArray());
    }

    /** The correlation over all judged sentences of all systems together. */
    public Correlation sentenceCorrelation(Map<String, Scores> bySystem) {
        DoubleArrayList automatic = new DoubleArrayList();
        DoubleArrayList human = new DoubleArrayList();
        new TreeMap<>(bySystem)
                .forEach((name, scores) -> judged(name).forEach((sentence, score) -> {
                    automatic.add(scores.sentence(sentence));
                    human.add(score.doubleValue());
                }));
        return Correlation.of(automatic.toDoubleArray(), human.toDoubleArray());
    }
}
