package org.chiasma.figure.internal.metrics;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import org.chiasma.figure.internal.report.Card;
import org.chiasma.figure.internal.report.Evidence;
import org.chiasma.figure.internal.report.Grid;
import org.chiasma.figure.internal.report.Grid.Column;
import org.chiasma.figure.internal.report.Grid.Entry;
import org.chiasma.metrics.internal.NgramMatches;
import org.chiasma.task.Progress;

/** The n-grams that set two systems apart, or that one system most often misses and makes up. */
final class NgramCards {
    private static final int ORDERS = 4;
    private static final int LISTED = 10;

    /** A way to rank n-grams by their matches in each compared system. */
    private record Ranking(String id, String title, String note, int leader, ToIntFunction<NgramMatches> count) {}

    private final TranslationStudy study;

    /** By compared system and then by sentence. */
    private final List<List<List<String>>> outputs;

    NgramCards(TranslationStudy study, Progress progress) {
        this.study = study;
        this.outputs = study.compared().stream()
                .map(system -> study.systems().words(system, progress))
                .toList();
    }

    List<Card> all(Progress progress) {
        List<Card> cards = new ArrayList<>();
        List<Card> unconfirmed = new ArrayList<>();
        for (int order = 1; order <= ORDERS; order++) {
            List<Map<List<String>, NgramMatches>> sums = new ArrayList<>();
            for (int system = 0; system < outputs.size(); system++) {
                sums.add(sums(system, order, progress));
            }
            progress.report(order / (double) ORDERS);
            String grams = order == 1 ? "words" : order + "-grams";
            for (int system = 0; system < outputs.size(); system++) {
                cards.add(card(right(system, order, grams), sums));
                if (outputs.size() == 1) {
                    cards.add(card(wrong(system, order, grams), sums));
                } else if (order <= 2) {
                    unconfirmed.add(card(wrong(system, order, grams), sums));
                }
            }
        }
        cards.addAll(unconfirmed);
        return cards;
    }

    private Ranking right(int system, int order, String grams) {
        String name = study.compared().get(system);
        return outputs.size() == 1
                ? new Ranking(
                        "missed-" + order,
                        "The " + grams + " that " + name + " misses",
                        "How often a reference has it and the output has not.",
                        system,
                        NgramMatches::missed)
                : new Ranking(
                        "matched-" + order + "-" + (system + 1),
                        "The " + grams + " that " + name + " gets more often",
                        "How often each system has it where a reference has it too.",
                        system,
                        NgramMatches::matched);
    }

    private Ranking wrong(int system, int order, String grams) {
        return new Ranking(
                "unconfirmed-" + order + "-" + (system + 1),
                "The " + grams + " that " + study.compared().get(system) + " overuses",
                "How often the output has it where no reference has.",
                system,
                NgramMatches::unconfirmed);
    }

    private Card card(Ranking ranking, List<Map<List<String>, NgramMatches>> sums) {
        ToIntFunction<List<String>> lead =
                ngram -> lead(ranking, system -> sums.get(system).getOrDefault(ngram, NgramMatches.NONE));
        List<List<String>> top = sums.get(ranking.leader()).keySet().stream()
                .filter(ngram -> lead.applyAsInt(ngram) > 0)
                .map(ngram -> Map.entry(ngram, -lead.applyAsInt(ngram)))
                .sorted(Map.Entry.<List<String>, Integer>comparingByValue()
                        .thenComparing(entry -> entry.getKey().toString()))
                .limit(LISTED)
                .map(Map.Entry::getKey)
                .toList();
        List<Column> columns = new ArrayList<>(List.of(Column.text("N-gram"), Column.number("References")));
        study.compared().forEach(name -> columns.add(Column.number(name)));
        List<List<Entry>> rows = new ArrayList<>();
        for (List<String> ngram : top) {
            Supplier<Evidence> evidence = () -> evidence(ranking, ngram);
            int wanted = sums.get(0).getOrDefault(ngram, NgramMatches.NONE).wanted();
            List<Entry> row = new ArrayList<>(List.of(
                    Entry.text(String.join(" ", ngram)).opening(evidence),
                    Entry.number(wanted, 0).in(Grid.Tone.MUTED).opening(evidence)));
            sums.forEach(own ->
                    row.add(Entry.number(ranking.count().applyAsInt(own.getOrDefault(ngram, NgramMatches.NONE)), 0)
                            .opening(evidence)));
            rows.add(row);
        }
        return Card.of(ranking.id(), ranking.title(), ranking.note(), new Grid(columns, rows));
    }

    private int lead(Ranking ranking, IntFunction<NgramMatches> ofSystem) {
        int own = ranking.count().applyAsInt(ofSystem.apply(ranking.leader()));
        return outputs.size() == 1 ? own : own - ranking.count().applyAsInt(ofSystem.apply(1 - ranking.leader()));
    }

    private Evidence evidence(Ranking ranking, List<String> ngram) {
        String leader = study.compared().get(ranking.leader());
        return Evidence.ranked(
                        ranking.title() + ": \"" + String.join(" ", ngram) + "\", the largest lead first",
                        study.ledBy(leader),
                        study.systems().bed().pairs(),
                        index -> {
                            IntFunction<NgramMatches> matches = system -> matches(system, index, ngram);
                            boolean counted = IntStream.range(0, outputs.size())
                                    .anyMatch(system -> ranking.count().applyAsInt(matches.apply(system)) > 0);
                            return counted ? lead(ranking, matches) : Double.NaN;
                        })
                .marking(Set.of(ngram));
    }

    private NgramMatches matches(int system, int index, List<String> ngram) {
        return NgramMatches.of(
                ngram, outputs.get(system).get(index), study.systems().referenceWords(index));
    }

    private Map<List<String>, NgramMatches> sums(int system, int order, Progress progress) {
        Map<List<String>, NgramMatches> sums = new HashMap<>();
        for (int index = 0; index < outputs.get(system).size(); index++) {
            progress.checkCancelled();
            NgramMatches.of(outputs.get(system).get(index), study.systems().referenceWords(index), order)
                    .forEach((ngram, counts) -> sums.merge(ngram, counts, NgramMatches::plus));
        }
        return sums;
    }
}
