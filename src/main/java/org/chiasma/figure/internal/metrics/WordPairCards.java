package org.chiasma.figure.internal.metrics;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import org.chiasma.align.Links;
import org.chiasma.figure.Focus;
import org.chiasma.figure.internal.report.Card;
import org.chiasma.figure.internal.report.Evidence;
import org.chiasma.figure.internal.report.Grid;
import org.chiasma.figure.internal.report.Grid.Column;
import org.chiasma.figure.internal.report.Grid.Entry;
import org.chiasma.figure.layout.Words;
import org.chiasma.figure.table.Table;
import org.chiasma.metrics.internal.JudgedLinks;
import org.chiasma.task.Progress;
import org.chiasma.text.SentencePair;
import org.chiasma.text.Sentences;

/** The pairs of words that the layers most often fail to link, and most often link wrongly. */
final class WordPairCards {
    private static final int LISTED = 30;

    private record WordPair(String source, String target) {}

    private final AlignmentStudy study;

    WordPairCards(AlignmentStudy study) {
        this.study = study;
    }

    List<Card> all(Progress progress) {
        Map<WordPair, Integer> sure = tally(pair -> {
            Links gold = study.truth().links(pair);
            return gold.filter(gold::isSure);
        });
        Card missed = card(
                "missed",
                "How often each layer lacks a sure link. Gold: how often the link is sure.",
                JudgedLinks::missed,
                sure);
        progress.report(0.5);
        return List.of(
                missed,
                card(
                        "spurious",
                        "How often each layer has a link that the gold has not. Gold: how often it is sure elsewhere.",
                        JudgedLinks::spurious,
                        sure));
    }

    private Card card(String fault, String note, Function<JudgedLinks, Links> errors, Map<WordPair, Integer> sure) {
        List<AlignedLayer> layers = study.charted();
        List<Map<WordPair, Integer>> counts = layers.stream()
                .map(layer -> tally(pair -> errors.apply(study.judged(layer, pair))))
                .toList();
        Map<WordPair, Integer> totals = new LinkedHashMap<>();
        counts.forEach(each -> each.forEach((words, count) -> totals.merge(words, count, Integer::sum)));
        List<Column> columns =
                new ArrayList<>(List.of(Column.text("Source"), Column.text("Target"), Column.number("Gold")));
        layers.forEach(layer -> columns.add(Column.number(layer.name())));
        List<List<Entry>> rows = new ArrayList<>();
        for (WordPair words : totals.entrySet().stream()
                .sorted(Map.Entry.comparingByValue(Comparator.reverseOrder()))
                .limit(LISTED)
                .map(Map.Entry::getKey)
                .toList()) {
            List<Integer> own =
                    counts.stream().map(each -> each.getOrDefault(words, 0)).toList();
            Supplier<Evidence> worst =
                    () -> evidence(fault, errors, layers.get(own.indexOf(Collections.max(own))), words);
            List<Entry> row = new ArrayList<>(List.of(
                    word(words.source()).opening(worst),
                    word(words.target()).opening(worst),
                    count(sure.getOrDefault(words, 0), () -> inGold(words)).in(Grid.Tone.MUTED)));
            for (int slot = 0; slot < layers.size(); slot++) {
                AlignedLayer layer = layers.get(slot);
                row.add(count(own.get(slot), () -> evidence(fault, errors, layer, words)));
            }
            rows.add(row);
        }
        return Card.of(fault, "Most often " + fault, note, new Grid(columns, rows));
    }

    private static Entry word(String word) {
        return new Entry(Words.visible(word), "", "", Grid.Tone.PLAIN, List.of(Table.Cell.text(word)), null);
    }

    private static Entry count(int count, Supplier<Evidence> evidence) {
        return count == 0
                ? Entry.number(0, 0).in(Grid.Tone.MUTED)
                : Entry.number(count, 0).opening(evidence);
    }

    private Evidence evidence(String fault, Function<JudgedLinks, Links> errors, AlignedLayer layer, WordPair words) {
        return study.pairsWith(
                layer.name() + ", " + fault + ": " + nameOf(words),
                layer,
                pair -> joining(words, pair, errors.apply(study.judged(layer, pair))));
    }

    private Evidence inGold(WordPair words) {
        return study.pairsWith(
                "Sure in the gold: " + nameOf(words), study.charted().get(0), pair -> {
                    Links gold = study.truth().links(pair);
                    return joining(words, pair, gold.filter(gold::isSure));
                });
    }

    private static String nameOf(WordPair words) {
        return Words.of(Focus.cell(0, 0), new SentencePair(List.of(words.source()), List.of(words.target())));
    }

    private Links joining(WordPair words, int pair, Links links) {
        return links.filter(link -> wordsOf(pair, links, link).equals(words));
    }

    /** In the order in which they first occur. */
    private Map<WordPair, Integer> tally(IntFunction<Links> linksOf) {
        Map<WordPair, Integer> counts = new LinkedHashMap<>();
        for (int pair : study.goldPairs()) {
            Links links = linksOf.apply(pair);
            for (int link = 0; link < links.size(); link++) {
                counts.merge(wordsOf(pair, links, link), 1, Integer::sum);
            }
        }
        return counts;
    }

    private WordPair wordsOf(int pair, Links links, int link) {
        Sentences source = study.corpus().source();
        Sentences target = study.corpus().target();
        return new WordPair(
                source.vocabulary().word(source.id(pair, links.source(link))),
                target.vocabulary().word(target.id(pair, links.target(link))));
    }
}
