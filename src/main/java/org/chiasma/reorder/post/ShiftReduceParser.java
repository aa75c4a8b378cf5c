package org.chiasma.reorder.post;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.chiasma.learn.internal.ActionWeights;
import org.chiasma.task.Progress;
import org.chiasma.text.ModelContainer;

/**
 * The shift-reduce ITG parser of Hayashi et al. (2013). In one pass it tags head-final English, decides the swaps and
 * inserts the articles. It is immutable.
 */
public final class ShiftReduceParser {
    /** The longest string that is parsed. */
    public static final int MAX_TOKENS = 500;

    private static final ModelContainer FILE = new ModelContainer(
            "CHIASMA SHIFT-REDUCE ITG",
            1,
            "shift-reduce post-ordering model",
            "Train the system again with --postorder shift-reduce.");

    /**
     * How to train.
     *
     * @param nonLocal whether features see the words that reordering brings together, and the articles
     */
    public record Settings(int beam, int passes, boolean nonLocal) {
        public Settings {
            if (beam < 1 || passes < 1) {
                throw new IllegalArgumentException("Cannot train " + passes + " passes with a beam of " + beam);
            }
        }
    }

    private final Actions actions;
    private final ArticleSpelling spelling;
    private final boolean nonLocal;
    private final ActionWeights weights;

    ShiftReduceParser(Actions actions, ArticleSpelling spelling, boolean nonLocal, ActionWeights weights) {
        this.actions = actions;
        this.spelling = spelling;
        this.nonLocal = nonLocal;
        this.weights = weights;
    }

    /** Learns from at least one tree. */
    public static ShiftReduceParser train(List<SwapTree> trees, Settings settings, long seed, Progress progress) {
        if (trees.isEmpty()) {
            throw new IllegalArgumentException("There is no tree to train on");
        }
        Actions actions = Actions.of(trees);
        progress.report(0.01);
        ArticleSpelling spelling = ArticleSpelling.of(trees);
        progress.report(0.02);
        return new ShiftReduceParser(
                actions,
                spelling,
                settings.nonLocal(),
                new BeamTraining(trees, actions, settings).train(seed, progress.part(0.02, 1)));
    }

    public static ShiftReduceParser read(Path file) throws IOException {
        return FILE.read(
                file,
                in -> new ShiftReduceParser(
                        Actions.read(in), ArticleSpelling.read(in), in.readBoolean(), ActionWeights.read(in)));
    }

    public void write(Path file) throws IOException {
        FILE.write(file, out -> {
            actions.write(out);
            spelling.write(out);
            out.writeBoolean(nonLocal);
            weights.write(out);
        });
    }

    /** Up to {@code count} trees of the last beam; none for no words, or for more than {@link #MAX_TOKENS}. */
    public Parses parse(List<String> words, int beam, int count, Progress progress) {
        return parse(words, beam, count, true, progress);
    }

    Parses parse(List<String> words, int beam, int count, boolean merging, Progress progress) {
        if (words.isEmpty() || words.size() > MAX_TOKENS) {
            return Parses.NONE;
        }
        StackBeam search = new StackBeam(words, actions, weights, new StackFeatures(words, nonLocal), beam, merging);
        while (!search.isFinished()) {
            progress.checkCancelled();
            search.advance();
        }
        return new Parses(
                search.states().stream()
                        .limit(count)
                        .map(state -> new Parses.Scored(tree(state.top, words), state.score()))
                        .toList(),
                0);
    }

    /** The tree of an item that spans all the words. */
    SwapTree tree(StackItem root, List<String> words) {
        return tree(root, root.leftmost.position, words);
    }

    private SwapTree tree(StackItem item, int opening, List<String> words) {
        SwapTree bare = item.left == null || item.right == null
                ? actions.rules.leaf(item.symbol, words.get(item.position))
                : actions.rules.node(item.symbol, tree(item.left, opening, words), tree(item.right, opening, words));
        int next = item.leftmost.position;
        return bare.withArticle(spelling.spell(item.inserted, words.get(next), next == opening));
    }
}
