package org.chiasma.figure.internal.report;

import static java.util.Objects.requireNonNull;

import com.google.gson.Gson;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.chiasma.text.Scripts;

/**
 * The sentences of a report as the JSON that its script reads. Whatever several numbers lead to is stored once.
 *
 * <pre>
 * sets:     [title, count, [case...]]
 * case:     [number, exhibit, focused source word, focused target word, [marked positions of each line]]
 * exhibits: {lines: [[label, score, sentence, verdicts]...]} or {source, target, gold, layers: [[caption, links]...]}
 * </pre>
 *
 * An exhibit, a sentence and links are each an index: into {@code exhibits}, and into {@code texts}, where a sentence
 * is its words with a tab between them and links are a Pharaoh line. Verdicts are a letter for each word.
 * {@code rightToLeft} lists the sentences that run so: a browser would go by the first word, which may be a copied one.
 */
final class EvidenceData {
    /** The most cases that a report holds for one number. */
    static final int MOST_CASES = 40;

    private final Map<List<Object>, Integer> sets = new LinkedHashMap<>();
    private final Map<Map<String, Object>, Integer> exhibits = new LinkedHashMap<>();
    private final Map<String, Integer> texts = new LinkedHashMap<>();
    private final Set<Integer> rightToLeft = new TreeSet<>();

    /** Adds some evidence, and returns the number by which the script finds it. */
    int add(Evidence evidence, Function<Evidence.Case, Exhibit> exhibitOf) {
        List<List<Object>> cases = new ArrayList<>();
        for (Evidence.Case shown : evidence.cases()
                .subList(0, Math.min(MOST_CASES, evidence.cases().size()))) {
            Exhibit exhibit = exhibitOf.apply(shown);
            List<List<Integer>> marked = exhibit instanceof Exhibit.Lines lines
                            && !evidence.phrases().isEmpty()
                    ? lines.lines().stream()
                            .map(line -> evidence.marked(line.words()).stream()
                                    .boxed()
                                    .toList())
                            .toList()
                    : List.of();
            cases.add(List.of(
                    shown.pair() + 1,
                    number(exhibits, data(exhibit)),
                    shown.focus().source(),
                    shown.focus().target(),
                    marked));
        }
        return number(sets, List.of(evidence.title(), evidence.cases().size(), cases));
    }

    /** Gson writes {@code <}, {@code >} and {@code &} as escapes, so no text can end the script element. */
    String json() {
        return new Gson()
                .toJson(new TreeMap<>(Map.of(
                        "sets",
                        List.copyOf(sets.keySet()),
                        "exhibits",
                        List.copyOf(exhibits.keySet()),
                        "rightToLeft",
                        List.copyOf(rightToLeft),
                        "texts",
                        List.copyOf(texts.keySet()))));
    }

    private Map<String, Object> data(Exhibit exhibit) {
        Map<String, Object> data = new TreeMap<>();
        if (exhibit instanceof Exhibit.Lines lines) {
            data.put("lines", lines.lines().stream().map(this::data).toList());
        } else if (exhibit instanceof Exhibit.Matrices matrices) {
            data.put("source", sentence(matrices.pair().source()));
            data.put("target", sentence(matrices.pair().target()));
            data.put(
                    "gold",
                    matrices.gold() == null ? -1 : number(texts, matrices.gold().toString()));
            data.put(
                    "layers",
                    matrices.layers().stream()
                            .map(layer -> List.<Object>of(
                                    layer.caption(), number(texts, layer.links().toString())))
                            .toList());
        }
        return data;
    }

    private List<Object> data(Exhibit.Line line) {
        String verdicts = line.verdicts().stream()
                .map(verdict -> verdict.name().substring(0, 1))
                .collect(Collectors.joining());
        return List.of(line.label(), line.score(), sentence(line.words()), number(texts, verdicts));
    }

    private int sentence(List<String> words) {
        int index = number(
                texts, words.stream().map(word -> word.replace('\t', ' ')).collect(Collectors.joining("\t")));
        if (Scripts.isRightToLeft(words)) {
            rightToLeft.add(index);
        }
        return index;
    }

    private static <T> int number(Map<T, Integer> known, T value) {
        known.putIfAbsent(value, known.size());
        return requireNonNull(known.get(value));
    }
}
