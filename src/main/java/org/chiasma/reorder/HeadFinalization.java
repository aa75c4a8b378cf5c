package org.chiasma.reorder;

import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.chiasma.syntax.BinarizationProfile;
import org.chiasma.syntax.BinaryTree;
import org.chiasma.syntax.DependencyTree;
import org.chiasma.syntax.Word;
import org.chiasma.syntax.builtin.BuiltInParser;

/** Head finalization (Isozaki et al. 2010), on a binary tree made from dependencies or from Penn brackets. */
final class HeadFinalization implements Reorderer {
    private static final Switch SEEDS = Seeds.option(true);
    private static final Switch DROP_ARTICLES =
            new Switch("drop-articles", "Drop articles", "Leaves out a, an and the, which Japanese lacks.", false);
    private static final Rule ARTICLES = new Rule("articles dropped", Rule.Effect.DROP);
    private static final Set<String> ARTICLE_FORMS = Set.of("a", "an", "the");
    private static final List<Switch> SWITCHES = Stream.concat(
                    Stream.of(SEEDS, Seeds.MAIN_SUBJECT, DROP_ARTICLES),
                    Exemption.STRUCTURAL.stream().map(Exemption::option))
            .toList();

    @Override
    public String name() {
        return "head-final";
    }

    @Override
    public String title() {
        return "Head finalization";
    }

    @Override
    public String description() {
        return "English to Japanese order: puts the head of every phrase last (Isozaki et al. 2010).";
    }

    @Override
    public BuiltInParser language() {
        return BuiltInParser.ENGLISH;
    }

    @Override
    public List<Switch> switches() {
        return SWITCHES;
    }

    @Override
    public Reordering reorder(Parse parse, Set<Switch> on) {
        DependencyTree tree = parse.tree();
        BinaryTree phrases = parse.binarized(BinarizationProfile.ENGLISH);
        Moves moves = new Moves(tree.forms());
        for (BinaryTree.Node node : HeadSwapping.inTurn(phrases)) {
            HeadSwapping.finalise(
                    node, Exemption.markedOn(node).filter(exemption -> on.contains(exemption.option())), moves);
        }
        if (on.contains(SEEDS)) {
            Seeds.add(tree, phrases, on, moves);
        }
        if (on.contains(DROP_ARTICLES)) {
            dropArticles(tree, moves);
        }
        return moves.finish(phrases);
    }

    private static void dropArticles(DependencyTree tree, Moves moves) {
        List<Integer> articles = IntStream.range(0, tree.size())
                .filter(word -> isArticle(tree.word(word)))
                .boxed()
                .toList();
        if (!articles.isEmpty()) {
            String explanation = "Japanese has no articles, so " + moves.quote(articles) + " is dropped.";
            moves.drop(articles);
            moves.step(ARTICLES, explanation, articles, List.of());
        }
    }

    /** The A of "vitamin A" is none. */
    private static boolean isArticle(Word word) {
        return ARTICLE_FORMS.contains(word.form().toLowerCase(Locale.ROOT))
                && (word.upos().equals("DET") || word.relation().equals("det"));
    }
}
