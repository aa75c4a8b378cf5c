package org.chiasma.reorder.post;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.chiasma.lm.LanguageModel;
import org.jspecify.annotations.Nullable;

/**
 * Puts articles back by the best path through a lattice that has a, an, the or nothing before each word (Goto et al.
 * 2013, section 4.5). A, An and The are in the lattice too if the model knows them.
 */
public final class ArticleLattice {
    private static final List<String> ARTICLES = List.of("a", "an", "the", "A", "An", "The");

    private final LanguageModel english;
    private final double bonus;
    private final List<String> choices = new ArrayList<>(List.of(""));

    /** The best way into one state of the language model. */
    private record Trail(@Nullable Trail before, String article, double score) {}

    /** @param bonus what each article adds to a path's log10 probability; the paper has 0 */
    public ArticleLattice(LanguageModel english, double bonus) {
        this.english = english;
        this.bonus = bonus;
        ARTICLES.stream()
                .filter(article -> english.id(article) != LanguageModel.UNKNOWN)
                .forEach(choices::add);
    }

    /** The article before each word; empty for none. */
    public List<String> articles(List<String> words) {
        Map<Integer, Trail> trails = Map.of(english.begin(), new Trail(null, "", 0));
        for (String word : words) {
            Map<Integer, Trail> longer = new LinkedHashMap<>();
            int id = english.id(word);
            trails.forEach((state, trail) -> choices.forEach(article -> extend(state, trail, article, id, longer)));
            trails = longer;
        }
        Trail best = Collections.max(
                        trails.entrySet(),
                        Comparator.comparingDouble(end -> end.getValue().score()
                                + LanguageModel.logProbability(english.advance(end.getKey(), LanguageModel.END))))
                .getValue();
        Deque<String> articles = new ArrayDeque<>();
        for (Trail trail = best; trail.before() != null; trail = trail.before()) {
            articles.push(trail.article());
        }
        return List.copyOf(articles);
    }

    /** The tree with its articles on its leaves, in place of any that it had. */
    public SwapTree mark(SwapTree tree) {
        List<SwapTree.Placed> words =
                tree.placed().stream().filter(word -> !word.inserted()).toList();
        List<String> articles =
                articles(words.stream().map(SwapTree.Placed::word).toList());
        List<String> byLeaf = new ArrayList<>(Collections.nCopies(tree.words().size(), ""));
        for (int word = 0; word < words.size(); word++) {
            byLeaf.set(words.get(word).position(), articles.get(word));
        }
        return mark(tree, byLeaf.iterator());
    }

    private static SwapTree mark(SwapTree tree, Iterator<String> articles) {
        return tree instanceof SwapTree.Node node
                ? new SwapTree.Node(
                        node.label(), node.swapped(), mark(node.left(), articles), mark(node.right(), articles), "")
                : tree.withArticle(articles.next());
    }

    private void extend(int state, Trail trail, String article, int word, Map<Integer, Trail> into) {
        double score = trail.score();
        int context = state;
        if (!article.isEmpty()) {
            long read = english.advance(state, english.id(article));
            score += LanguageModel.logProbability(read) + bonus;
            context = LanguageModel.state(read);
        }
        long read = english.advance(context, word);
        into.merge(
                LanguageModel.state(read),
                new Trail(trail, article, score + LanguageModel.logProbability(read)),
                (known, other) -> other.score() > known.score() ? other : known);
    }
}
