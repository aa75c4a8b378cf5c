package org.chiasma.project.training;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.chiasma.align.Alignment;
import org.chiasma.align.Links;
import org.chiasma.reorder.post.HeadFinalEnglish;
import org.chiasma.reorder.post.SwapTree;
import org.chiasma.syntax.DependencyTree;
import org.chiasma.task.Progress;
import org.chiasma.task.Workers;
import org.chiasma.text.Sentences;

/**
 * English sentences with their head-final trees.
 *
 * @param trees one for each sentence; none for one that has no word but articles
 */
record HeadFinalText(Sentences english, List<Optional<SwapTree>> trees) {
    /** @param parses one for each sentence, and an empty one for a sentence that was too long to parse */
    static HeadFinalText of(Sentences english, List<DependencyTree> parses, Workers workers, Progress progress) {
        IntFunction<DependencyTree> parse =
                line -> parses.get(line).size() == 0 ? DependencyTree.unparsed(english.words(line)) : parses.get(line);
        return new HeadFinalText(
                english, workers.map(english.size(), 64, line -> HeadFinalEnglish.of(parse.apply(line)), progress));
    }

    Sentences headFinal() {
        return spelled(SwapTree::words);
    }

    Sentences withoutArticles() {
        return spelled(SwapTree::englishWithoutArticles);
    }

    /** The trees of at most so many leaves. */
    List<SwapTree> upTo(int leaves) {
        return trees.stream()
                .flatMap(Optional::stream)
                .filter(tree -> tree.words().size() <= leaves)
                .toList();
    }

    /** The links from each head-final sentence to its English. Seeds and articles have none. */
    Alignment links() {
        return new Alignment(
                IntStream.range(0, trees.size()).mapToObj(this::links).toList());
    }

    /** Links to the English, as links to the head-final English. */
    Alignment carry(Alignment toEnglish) {
        return new Alignment(IntStream.range(0, trees.size())
                .mapToObj(line -> toEnglish.covers(line) ? carry(toEnglish.links(line), links(line)) : null)
                .toList());
    }

    private Links links(int line) {
        List<String> words = english.words(line);
        Links.Builder links = new Links.Builder();
        int position = 0;
        for (SwapTree.Placed word : trees.get(line).map(SwapTree::placed).orElse(List.of())) {
            position += words.subList(position, words.size()).indexOf(word.word());
            if (!word.inserted()) {
                links.add(word.position(), position);
            }
            position++;
        }
        return links.build();
    }

    private static Links carry(Links toEnglish, Links fromHeadFinal) {
        Map<Integer, Integer> places = new HashMap<>();
        IntStream.range(0, fromHeadFinal.size())
                .forEach(link -> places.put(fromHeadFinal.target(link), fromHeadFinal.source(link)));
        Links.Builder carried = new Links.Builder();
        for (int link = 0; link < toEnglish.size(); link++) {
            Integer place = places.get(toEnglish.target(link));
            if (place != null) {
                carried.add(toEnglish.source(link), place, toEnglish.isSure(link));
            }
        }
        return carried.build();
    }

    private Sentences spelled(Function<SwapTree, List<String>> words) {
        Sentences.Builder text = new Sentences.Builder();
        trees.forEach(tree -> text.add(tree.map(words).orElse(List.of())));
        return text.build();
    }
}
