package org.chiasma.reorder.post;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.io.IOException;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.chiasma.text.ModelInput;
import org.chiasma.text.ModelOutput;

/**
 * The shift-reduce parser's actions, and where each is allowed. A phrase symbol's number stands for reducing to it and a
 * tag's for shifting a word with it; the insertions follow. Every shift or reduce is followed by one insertion, or by
 * {@link #IDLE} where none is allowed, so all derivations of a string have the same length.
 */
final class Actions {
    static final int IDLE = -1;

    /** A label takes articles if at least this share of its phrases have one; the rest are the parser's slips. */
    private static final double LEAST_WITH_ARTICLE = 0.02;

    /** A tag is open to new words if it has at least this share of the rarest ones. */
    private static final double LEAST_OF_RARE = 0.02;

    /** A word that was seen more often keeps to its own tags. */
    private static final int TRUSTED = 3;

    final Productions rules;

    /** The paper's set I. */
    private final BitSet takingArticles;

    private final int[] openTags;
    private final int[] insertions;

    /** The straight reductions, which finish a parse that the rules cannot. */
    private final int[] fallbacks;

    private final int[][][] reductions;

    private Actions(Productions rules, BitSet takingArticles) {
        this.rules = rules;
        this.takingArticles = takingArticles;
        int[] rare = Arrays.stream(rules.rare())
                .map(rule -> rules.lexical.get(rule).tag())
                .toArray();
        openTags = Arrays.stream(rare)
                .distinct()
                .sorted()
                .filter(tag -> Arrays.stream(rare).filter(other -> other == tag).count()
                        >= Math.min(LEAST_OF_RARE, 1.0 / rules.symbols()) * rare.length)
                .toArray();
        insertions = IntStream.range(rules.symbols(), rules.symbols() + Insertion.CHOICES.size())
                .toArray();
        fallbacks = IntStream.range(0, rules.phraseSymbols())
                .filter(phrase -> !rules.swaps(phrase))
                .toArray();
        reductions = new int[rules.symbols()][rules.symbols()][];
        for (int left = 0; left < reductions.length; left++) {
            for (int right = 0; right < reductions.length; right++) {
                reductions[left][right] = Arrays.stream(rules.joining(left, right))
                        .map(rule -> rules.binary.get(rule).parent())
                        .toArray();
            }
        }
    }

    static Actions of(List<SwapTree> trees) {
        Productions rules = Productions.of(trees);
        int[] all = new int[rules.symbols()];
        int[] marked = new int[rules.symbols()];
        for (SwapTree tree : trees) {
            for (SwapTree part : tree.bottomUp()) {
                int symbol = rules.symbol(part);
                all[symbol]++;
                marked[symbol] += part.article().isEmpty() ? 0 : 1;
            }
        }
        BitSet taking = new BitSet();
        IntStream.range(0, all.length)
                .filter(symbol -> marked[symbol] >= LEAST_WITH_ARTICLE * all[symbol])
                .forEach(taking::set);
        return new Actions(rules, taking);
    }

    static Actions read(ModelInput in) throws IOException {
        return new Actions(Productions.read(in), BitSet.valueOf(in.readBytes()));
    }

    void write(ModelOutput out) throws IOException {
        rules.write(out);
        out.writeBytes(takingArticles.toByteArray());
    }

    int count() {
        return rules.symbols() + insertions.length;
    }

    boolean isReduce(int action) {
        return action >= 0 && action < rules.phraseSymbols();
    }

    boolean isShift(int action) {
        return action >= rules.phraseSymbols() && action < rules.symbols();
    }

    int[] shifts(String word) {
        int id = rules.words.id(word);
        IntStream seen = Arrays.stream(rules.writing(id))
                .map(rule -> rules.lexical.get(rule).tag());
        return (rules.frequency(id) > TRUSTED
                        ? seen
                        : IntStream.concat(seen, Arrays.stream(openTags)).distinct())
                .toArray();
    }

    /** @param forced whether there is no word left to shift */
    int[] reductions(StackItem left, StackItem right, boolean forced) {
        int[] licensed = reductions[left.symbol][right.symbol];
        return licensed.length == 0 && forced ? fallbacks : licensed;
    }

    int[] insertions() {
        return insertions;
    }

    boolean takesArticle(StackItem phrase) {
        return takingArticles.get(phrase.symbol) && !phrase.article.isArticle();
    }

    StackItem reduce(int action, StackItem left, StackItem right) {
        return new StackItem(action, rules.swaps(action), left, right);
    }

    /** After an insertion or {@link #IDLE}. */
    StackItem insert(int action, StackItem phrase) {
        return action == IDLE ? phrase : new StackItem(phrase, Insertion.CHOICES.get(action - rules.symbols()));
    }

    /** A training tree as the parser would build it; nothing if it has an article where none may be inserted. */
    Optional<StackItem> gold(SwapTree tree) {
        Deque<StackItem> stack = new ArrayDeque<>();
        int position = 0;
        for (SwapTree part : tree.bottomUp()) {
            StackItem phrase;
            if (part instanceof SwapTree.Node) {
                StackItem right = stack.pop();
                phrase = reduce(rules.symbol(part), stack.pop(), right);
            } else {
                phrase = new StackItem(rules.symbol(part), position++);
            }
            if (!takesArticle(phrase) && !part.article().isEmpty()) {
                return Optional.empty();
            }
            stack.push(takesArticle(phrase) ? new StackItem(phrase, Insertion.of(part.article())) : phrase);
        }
        return Optional.of(stack.pop());
    }

    /** Appends the actions that build a phrase. */
    void spell(StackItem phrase, IntArrayList actions) {
        if (phrase.left != null && phrase.right != null) {
            spell(phrase.left, actions);
            spell(phrase.right, actions);
        }
        actions.add(phrase.symbol);
        actions.add(
                phrase.inserted == Insertion.OPEN
                        ? IDLE
                        : rules.symbols() + Insertion.CHOICES.indexOf(phrase.inserted));
    }
}
