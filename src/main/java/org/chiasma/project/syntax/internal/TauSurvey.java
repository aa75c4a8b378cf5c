package org.chiasma.project.syntax.internal;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.chiasma.align.Alignment;
import org.chiasma.align.Links;
import org.chiasma.figure.syntax.TauFigures;
import org.chiasma.project.syntax.Parses;
import org.chiasma.reorder.Parse;
import org.chiasma.reorder.Preordering;
import org.chiasma.reorder.Reordering;
import org.chiasma.reorder.Rule;
import org.chiasma.reorder.Step;
import org.chiasma.reorder.Switch;
import org.chiasma.reorder.TauReport;
import org.chiasma.task.Progress;
import org.chiasma.task.Workers;

/**
 * What some methods do to Kendall's tau over the linked pairs of a corpus, and for the first of them what its rules and
 * switches contribute.
 *
 * @param reports one for each method
 * @param firings how often each rule was used, the most frequent first
 * @param gains for each switch, the mean tau with it on less that with it off
 * @param linked the number of pairs that could have been measured, had there been no limit
 */
public record TauSurvey(
        List<Preordering> methods,
        List<TauReport> reports,
        Map<Rule, Long> firings,
        Map<Switch, Double> gains,
        int measured,
        int linked) {
    private static final int SHARD = 16;
    private static final double PREPARING = 0.2;

    private record Outcome(List<TauReport.Sentence> sentences, List<Rule> rules) {}

    /** Measures the first {@code limit} pairs that have links and a tree. */
    public static TauSurvey of(
            Parses parses, Alignment links, List<Preordering> methods, int limit, Workers workers, Progress progress) {
        int[] pairs = IntStream.range(0, Math.min(links.size(), parses.available()))
                .filter(pair -> !links.links(pair).isEmpty())
                .toArray();
        Preordering first = methods.get(0);
        List<Switch> switches = first.reorderer().switches();
        List<Preordering> tried = new ArrayList<>(methods);
        switches.forEach(option -> tried.add(first.with(option.name(), !first.isOn(option))));
        int count = Math.min(limit, pairs.length);
        parses.prepare(count == 0 ? 0 : pairs[count - 1] + 1, progress.part(0, PREPARING));
        List<Outcome> outcomes = workers.map(
                count, SHARD, index -> measure(parses, links, tried, pairs[index]), progress.part(PREPARING, 1));
        List<TauReport> reports = IntStream.range(0, tried.size())
                .mapToObj(method -> new TauReport(outcomes.stream()
                        .map(outcome -> outcome.sentences().get(method))
                        .toList()))
                .toList();
        Map<Switch, Double> gains = new LinkedHashMap<>();
        for (Switch option : switches) {
            double lost = reports.get(0).mean(TauReport.Sentence::after)
                    - reports.get(methods.size() + gains.size()).mean(TauReport.Sentence::after);
            gains.put(option, first.isOn(option) ? lost : -lost);
        }
        return new TauSurvey(
                methods,
                List.copyOf(reports.subList(0, methods.size())),
                firings(outcomes),
                gains,
                outcomes.size(),
                pairs.length);
    }

    /** The reports under their methods' titles. */
    public List<TauFigures.Entry> entries() {
        return IntStream.range(0, methods.size())
                .mapToObj(index ->
                        new TauFigures.Entry(methods.get(index).reorderer().title(), reports.get(index)))
                .toList();
    }

    private static Outcome measure(Parses parses, Alignment links, List<Preordering> methods, int pair) {
        Parse parse = Parse.of(parses.tree(pair));
        Links own = parses.source().side().oriented(links.links(pair));
        List<Reordering> results =
                methods.stream().map(method -> method.reorder(parse)).toList();
        return new Outcome(
                results.stream()
                        .map(result -> TauReport.Sentence.of(pair, result.origins(), own))
                        .toList(),
                results.get(0).steps().stream().map(Step::rule).toList());
    }

    private static Map<Rule, Long> firings(List<Outcome> outcomes) {
        Map<Rule, Long> counts = outcomes.stream()
                .flatMap(outcome -> outcome.rules().stream())
                .collect(Collectors.groupingBy(rule -> rule, LinkedHashMap::new, Collectors.counting()));
        Map<Rule, Long> sorted = new LinkedHashMap<>();
        counts.entrySet().stream()
                .sorted(Map.Entry.<Rule, Long>comparingByValue().reversed())
                .forEachOrdered(entry -> sorted.put(entry.getKey(), entry.getValue()));
        return sorted;
    }
}
