package org.chiasma.translate.internal.order;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.chiasma.align.Alignment;
import org.chiasma.align.Links;
import org.chiasma.learn.internal.HashedWeights;
import org.chiasma.learn.internal.MaxEntModel;
import org.chiasma.task.Progress;
import org.chiasma.task.Workers;
import org.chiasma.text.Corpus;
import org.chiasma.text.SentencePair;
import org.chiasma.translate.extract.ExtractionSettings;
import org.chiasma.translate.extract.Occurrence;
import org.chiasma.translate.extract.Provenance;
import org.chiasma.translate.internal.Feature;
import org.chiasma.translate.rules.RuleTable;

/** Models that learned from random text, and the values that they give a finished derivation. */
final class RandomModels {
    static final List<String> SOURCE = List.of("p", "q", "r");
    static final List<String> TARGET = List.of("a", "b", "c", "d");

    private final HashedWeights pairs;
    private final BoundaryTagger boundaries;
    private final PatternClassifiers patterns;

    RandomModels() {
        Random random = new Random(1);
        List<SentencePair> text = new ArrayList<>();
        List<Example> examples = new ArrayList<>();
        for (int pair = 0; pair < 40; pair++) {
            text.add(new SentencePair(words(SOURCE, 6, random), words(TARGET, 7, random)));
            examples.add(new Example(
                    pair,
                    SourceTagger.ENDINGS.tag(text.get(pair).source()),
                    oneToOne(IntStream.range(0, 6), IntStream.range(0, 7), random)));
        }
        Corpus corpus = Corpus.of(text);
        Alignment alignment =
                new Alignment(examples.stream().map(Example::links).toList());
        Provenance rules =
                new Provenance(corpus, alignment, ExtractionSettings.hiero().withMinGapWords(1));
        Function<Example, List<Occurrence>> places = example -> Stream.concat(
                        rules.occurrences(example.pair()).stream(),
                        Corners.joins(example.pair(), 6, 7, example.links()).stream())
                .toList();
        Progress silent = Progress.silent();
        pairs = WordPairs.train(examples, Unaligned.ATTACH, silent);
        boundaries = BoundaryTagger.train(examples, 1, silent);
        patterns = PatternClassifiers.train(
                List.of(SourcePattern.values()),
                new PatternEvents(corpus, examples, places, silent),
                new Workers(1),
                silent);
    }

    static List<String> words(List<String> choice, int count, Random random) {
        return random.ints(count, 0, choice.size()).mapToObj(choice::get).toList();
    }

    /** At least one link, and none that shares a word with another. */
    static Links oneToOne(IntStream sources, IntStream targets, Random random) {
        List<Integer> from = new ArrayList<>(sources.boxed().toList());
        List<Integer> to = new ArrayList<>(targets.boxed().toList());
        Collections.shuffle(from, random);
        Collections.shuffle(to, random);
        Links.Builder links = new Links.Builder();
        for (int link = random.nextInt(Math.min(from.size(), to.size())); link >= 0; link--) {
            links.add(from.get(link), to.get(link));
        }
        return links.build();
    }

    Feature feature(OrderFeature kind, List<RuleTable> tables) {
        Parameters parameters = switch (kind) {
            case WORD_ORDER, WORD_ORDER_FRONT -> new Parameters.OfWordPairs(pairs, kind.unaligned());
            case PHRASE_BOUNDARIES -> new Parameters.OfBoundaries(boundaries);
            case MAXENT_RULES, MAXENT_RULES_RAW -> new Parameters.OfRules(patterns, kind.value());
            case MAXENT_GLUE, MAXENT_GLUE_RAW -> new Parameters.OfGlue(patterns, kind.value());
        };
        return parameters.feature(SourceTagger.ENDINGS, tables);
    }

    DoubleStream values(OrderFeature kind, List<String> sentence, Tree tree) {
        TaggedSentence source = SourceTagger.ENDINGS.tag(sentence);
        Links.Builder links = new Links.Builder();
        List<Occurrence> places = new ArrayList<>();
        tree.collect(0, links, places);
        Example example = new Example(0, source, links.build());
        Supplier<PatternEvents> events = () -> new PatternEvents(
                Corpus.of(List.of(new SentencePair(sentence, tree.words()))),
                List.of(example),
                any -> places,
                Progress.silent());
        return switch (kind) {
            case WORD_ORDER ->
                DoubleStream.of(doubleSum(source, tree.order(Unaligned.ATTACH).toArray()));
            case WORD_ORDER_FRONT ->
                DoubleStream.of(
                        doubleSum(source, tree.order(Unaligned.MOVE_TO_FRONT).toArray()));
            case PHRASE_BOUNDARIES -> DoubleStream.of(retagged(example));
            case MAXENT_RULES ->
                DoubleStream.of(probabilities(events.get(), SourcePattern.HIERARCHICAL)
                        .map(Math::log)
                        .sum());
            case MAXENT_RULES_RAW ->
                DoubleStream.of(
                        probabilities(events.get(), SourcePattern.HIERARCHICAL).sum());
            case MAXENT_GLUE, MAXENT_GLUE_RAW ->
                DoubleStream.of(
                        probabilities(events.get(), List.of(SourcePattern.X1X2))
                                .map(each -> kind == OrderFeature.MAXENT_GLUE ? Math.log(each) : each)
                                .sum(),
                        (double) tree.nodes()
                                .filter(node -> node.rule().equals(Tree.STRAIGHT))
                                .count(),
                        (double) tree.nodes()
                                .filter(node -> node.rule().equals(Tree.INVERTED))
                                .count());
        };
    }

    private double doubleSum(TaggedSentence source, int[] order) {
        assertThat(order)
                .containsExactlyInAnyOrder(IntStream.range(0, source.length()).toArray());
        return WordOrderTest.score(WordPairs.rewards(pairs, source), order);
    }

    private double retagged(Example example) {
        TranslationSpans spans = new TranslationSpans(example.source().length(), example.links());
        double[][] matrix = boundaries.logProbabilities(example.source());
        return IntStream.range(0, spans.length())
                .mapToDouble(word -> matrix[word][spans.tag(word).label()])
                .sum();
    }

    /** From the events that training would take from the derivation, so the decoder must see the same features. */
    private DoubleStream probabilities(PatternEvents events, List<SourcePattern> wanted) {
        return wanted.stream().flatMapToDouble(pattern -> {
            MaxEntModel model = patterns.of(pattern);
            return events.of(pattern).stream()
                    .mapToDouble(event -> model.probability(model.odds(event.features), event.label));
        });
    }
}
