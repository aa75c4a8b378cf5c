package org.chiasma.translate.internal.order;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.chiasma.align.Links;
import org.chiasma.task.Progress;
import org.chiasma.translate.DecoderKind;
import org.chiasma.translate.Derivation;
import org.chiasma.translate.FeatureGroup;
import org.chiasma.translate.FeatureValues;
import org.chiasma.translate.Search;
import org.chiasma.translate.Weights;
import org.chiasma.translate.internal.Feature;
import org.chiasma.translate.internal.Grammar;
import org.chiasma.translate.internal.Model;
import org.chiasma.translate.internal.TableScores;
import org.chiasma.translate.internal.TargetWords;
import org.chiasma.translate.internal.search.Decoding;
import org.chiasma.translate.rules.Rule;
import org.chiasma.translate.rules.RuleTable;
import org.chiasma.translate.rules.RuleTableBuilder;

/** A Hiero decoder of a few rules. Its first value is the rules' log probability, and those of the given features follow. */
final class TinyHiero {
    static final int NO_PRUNING = 1_000_000;

    final List<RuleTable> tables;

    TinyHiero(List<Rule> rules) {
        RuleTableBuilder table = RuleTable.builder(List.of("p"));
        rules.forEach(table::add);
        RuleTableBuilder glue = RuleTable.builder(List.of("glue"));
        Grammar.GLUE_SIDES.values().forEach(side -> glue.add(side, side, 1));
        tables = List.of(table.build(), glue.build());
    }

    /** One rule for each word, which gives it in capitals. */
    static TinyHiero wordForWord(List<String> words) {
        return new TinyHiero(words.stream()
                .map(word -> rule(word, word.toUpperCase(Locale.ROOT), 0, 0))
                .toList());
    }

    static Rule rule(String source, String target, int... links) {
        return Rule.of(source, target, 1).withLinks(Links.of(links));
    }

    static List<String> words(String text) {
        return List.of(text.split(" ", -1));
    }

    /** Without {@code weights}, each is 1. */
    Decoding decode(List<String> sentence, Search search, List<Feature> features, double... weights) {
        List<Feature> all = new ArrayList<>(List.of(new TableScores(0, tables.get(0), List.of("p"))));
        all.addAll(features);
        List<FeatureGroup> groups = all.stream()
                .map(feature -> new FeatureGroup("", feature.labels(), true))
                .toList();
        double[] values =
                new double[groups.stream().mapToInt(FeatureGroup::size).sum()];
        Arrays.setAll(values, index -> weights.length == 0 ? 1 : weights[index]);
        Grammar grammar = new Grammar(
                DecoderKind.HIERO, tables, new TargetWords(tables), List.of(0, 0), 1, List.of(Set.of(), Set.of()));
        Model model = new Model(grammar, all, new Weights(groups, FeatureValues.of(values)));
        return new Decoding(model, search, sentence, true, Progress.silent());
    }

    /** The best derivation of every translation. */
    List<Derivation> all(List<String> sentence, Feature... features) {
        return decode(sentence, new Search(NO_PRUNING, Search.UNLIMITED), List.of(features))
                .best(NO_PRUNING);
    }
}
