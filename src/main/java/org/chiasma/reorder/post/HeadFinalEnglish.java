package org.chiasma.reorder.post;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.chiasma.reorder.Parse;
import org.chiasma.reorder.Preordering;
import org.chiasma.reorder.Reordering;
import org.chiasma.reorder.Token;
import org.chiasma.syntax.BinaryTree;
import org.chiasma.syntax.DependencyTree;
import org.chiasma.syntax.Parser;
import org.chiasma.syntax.Word;

/**
 * Head-final English as Sudoh et al. (2011) and Goto et al. (2013) define it: heads last, no articles, and the seeds
 * _va0, _va1 and _va2 after main subjects, other subjects and objects.
 */
public final class HeadFinalEnglish {
    private static final Preordering RULES =
            Preordering.of("head-final").with("main-subject", true).with("drop-articles", true);
    private static final Pattern LIKE_A_SEED = Pattern.compile("\\\\*_va[012]");
    private static final int DROPPED = -1;

    private final DependencyTree parse;

    /** By English position: the word's place in head-final order. */
    private final int[] places;

    /** By the position of a phrase's content word. */
    private final Map<Integer, String> seeds = new HashMap<>();

    private HeadFinalEnglish(DependencyTree parse, List<Token> tokens) {
        this.parse = parse;
        this.places = new int[parse.size()];
        Arrays.fill(places, DROPPED);
        for (int place = 0; place < tokens.size(); place++) {
            Token token = tokens.get(place);
            if (token.added()) {
                seeds.put(token.position(), "_" + token.word());
            } else {
                places[token.position()] = place;
            }
        }
    }

    /** The tree that leads from the head-final form of a parsed sentence back to it; none if no word is left. */
    public static Optional<SwapTree> of(DependencyTree parse) {
        Reordering reordering = RULES.reorder(Parse.of(parse));
        BinaryTree phrases = reordering.phrases();
        if (phrases != null) {
            return new HeadFinalEnglish(parse, reordering.tokens())
                    .opening(phrases)
                    .map(Phrase::tree);
        }
        return parse.size() == 0
                ? Optional.empty()
                : Optional.of(SwapTree.unparsed(
                        parse.forms().stream().map(HeadFinalEnglish::escaped).toList()));
    }

    /** The same for tokens, which are parsed unless they are too many to reorder. */
    public static Optional<SwapTree> of(List<String> english, Parser parser) {
        return of(english.size() > Preordering.MAX_TOKENS ? DependencyTree.unparsed(english) : parser.parse(english));
    }

    public static boolean isSeed(String word) {
        return word.startsWith("_") && LIKE_A_SEED.matcher(word).matches();
    }

    /** A real word that is a seed after any number of backslashes gets one more. */
    public static String escaped(String word) {
        return LIKE_A_SEED.matcher(word).matches() ? "\\" + word : word;
    }

    public static String unescaped(String word) {
        return word.startsWith("\\") && LIKE_A_SEED.matcher(word).matches() ? word.substring(1) : word;
    }

    /** @param place that of any of its words in head-final order */
    private record Phrase(SwapTree tree, int place) {}

    /** The largest phrase that starts at its word, which therefore takes any article before that word. */
    private Optional<Phrase> opening(BinaryTree phrase) {
        int before = phrase.from() - 1;
        boolean follows = before >= 0 && places[before] == DROPPED && places[phrase.from()] != DROPPED;
        return convert(phrase)
                .map(found -> follows
                        ? new Phrase(found.tree().withArticle(parse.word(before).form()), found.place())
                        : found);
    }

    private Optional<Phrase> convert(BinaryTree phrase) {
        if (!(phrase instanceof BinaryTree.Node node)) {
            Word word = parse.word(phrase.from());
            String tag = word.xpos().equals(Word.NONE) ? word.upos() : word.xpos();
            return places[phrase.from()] == DROPPED
                    ? Optional.empty()
                    : Optional.of(new Phrase(new SwapTree.Leaf(tag, escaped(word.form()), ""), places[phrase.from()]));
        }
        Optional<Phrase> left = convert(node.left()).map(found -> seeded(node, BinaryTree.Side.LEFT, found));
        Optional<Phrase> right = opening(node.right()).map(found -> seeded(node, BinaryTree.Side.RIGHT, found));
        if (left.isEmpty() || right.isEmpty()) {
            return left.or(() -> right);
        }
        boolean swapped = right.get().place() < left.get().place();
        Phrase first = (swapped ? right : left).get();
        Phrase second = (swapped ? left : right).get();
        return Optional.of(
                new Phrase(new SwapTree.Node(node.label(), swapped, first.tree(), second.tree(), ""), first.place()));
    }

    private Phrase seeded(BinaryTree.Node parent, BinaryTree.Side side, Phrase child) {
        String seed = parent.promoted() || parent.headSide() == side
                ? null
                : seeds.get(parent.dependent().contentWord());
        if (seed == null) {
            return child;
        }
        SwapTree particle = new SwapTree.Leaf(seed.substring(1).toUpperCase(Locale.ROOT), seed, "");
        return new Phrase(new SwapTree.Node("NP", false, child.tree(), particle, ""), child.place());
    }
}
