package org.chiasma.reorder.post;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.chiasma.text.ModelInput;
import org.chiasma.text.ModelOutput;
import org.chiasma.text.Vocabulary;

/**
 * The symbols, words and rules that some trees use, numbered. The phrase symbols come first, each a category with its
 * direction, and the tags follow.
 */
final class Productions {
    record Binary(int parent, int left, int right) {}

    /** @param count how often the trees have this word with this tag */
    record Lexical(int tag, int word, int count) {}

    private static final int SUFFIX = "_SW".length();
    private static final int[] NO_RULES = {};

    final List<Binary> binary;
    final List<Lexical> lexical;
    final Vocabulary words;

    private final Vocabulary phrases;
    private final Vocabulary tags;

    /** Binary rules by their left and their right child. */
    private final int[][][] byChildren;

    /** Lexical rules by their word. */
    private final int[][] byWord;

    private Productions(
            Vocabulary phrases, Vocabulary tags, Vocabulary words, List<Binary> binary, List<Lexical> lexical) {
        this.phrases = phrases;
        this.tags = tags;
        this.words = words;
        this.binary = binary;
        this.lexical = lexical;
        int symbols = phrases.size() + tags.size();
        byChildren = new int[symbols][symbols][];
        Arrays.stream(byChildren).forEach(row -> Arrays.fill(row, NO_RULES));
        for (int rule = 0; rule < binary.size(); rule++) {
            append(byChildren[binary.get(rule).left()], binary.get(rule).right(), rule);
        }
        byWord = new int[words.size()][];
        Arrays.fill(byWord, NO_RULES);
        for (int rule = 0; rule < lexical.size(); rule++) {
            append(byWord, lexical.get(rule).word(), rule);
        }
    }

    static Productions of(List<SwapTree> trees) {
        Set<String> phrases = new TreeSet<>();
        Set<String> tags = new TreeSet<>();
        Set<String> words = new LinkedHashSet<>();
        List<SwapTree> parts =
                trees.stream().flatMap(tree -> tree.bottomUp().stream()).toList();
        for (SwapTree part : parts) {
            if (part instanceof SwapTree.Node node) {
                phrases.add(node.symbol());
            } else if (part instanceof SwapTree.Leaf leaf) {
                tags.add(leaf.label());
                words.add(leaf.word());
            }
        }
        return new Productions(numbered(phrases), numbered(tags), numbered(words), List.of(), List.of())
                .withRulesOf(parts);
    }

    static Productions read(ModelInput in) throws IOException {
        Vocabulary phrases = new Vocabulary(in.readStrings());
        Vocabulary tags = new Vocabulary(in.readStrings());
        Vocabulary words = new Vocabulary(in.readStrings());
        List<Binary> binary = new ArrayList<>();
        for (int left = in.readInt(); left > 0; left--) {
            binary.add(new Binary(in.readInt(), in.readInt(), in.readInt()));
        }
        List<Lexical> lexical = new ArrayList<>();
        for (int left = in.readInt(); left > 0; left--) {
            lexical.add(new Lexical(in.readInt(), in.readInt(), in.readInt()));
        }
        return new Productions(phrases, tags, words, binary, lexical);
    }

    void write(ModelOutput out) throws IOException {
        out.writeStrings(phrases.words());
        out.writeStrings(tags.words());
        out.writeStrings(words.words());
        out.writeInt(binary.size());
        for (Binary rule : binary) {
            out.writeInt(rule.parent());
            out.writeInt(rule.left());
            out.writeInt(rule.right());
        }
        out.writeInt(lexical.size());
        for (Lexical rule : lexical) {
            out.writeInt(rule.tag());
            out.writeInt(rule.word());
            out.writeInt(rule.count());
        }
    }

    int symbols() {
        return phrases.size() + tags.size();
    }

    int phraseSymbols() {
        return phrases.size();
    }

    int symbol(SwapTree tree) {
        return tree instanceof SwapTree.Node node ? phrases.id(node.symbol()) : phrases.size() + tags.id(tree.label());
    }

    boolean swaps(int phrase) {
        return phrases.word(phrase).endsWith("_SW");
    }

    SwapTree.Leaf leaf(int tag, String word) {
        return new SwapTree.Leaf(tags.word(tag - phrases.size()), word, "");
    }

    SwapTree.Node node(int phrase, SwapTree left, SwapTree right) {
        String name = phrases.word(phrase);
        return new SwapTree.Node(name.substring(0, name.length() - SUFFIX), swaps(phrase), left, right, "");
    }

    /** The binary rules that have these children. The array is not to be changed. */
    int[] joining(int left, int right) {
        return byChildren[left][right];
    }

    /** The lexical rules of a word, which may be {@link Vocabulary#UNKNOWN}. The array is not to be changed. */
    int[] writing(int word) {
        return word == Vocabulary.UNKNOWN ? NO_RULES : byWord[word];
    }

    int frequency(int word) {
        return Arrays.stream(writing(word))
                .map(rule -> lexical.get(rule).count())
                .sum();
    }

    /** The lexical rules of the rarest words, which stand for unknown ones. */
    int[] rare() {
        int least = IntStream.range(0, words.size()).map(this::frequency).min().orElse(0);
        return IntStream.range(0, lexical.size())
                .filter(rule -> frequency(lexical.get(rule).word()) <= least + 1)
                .toArray();
    }

    private Productions withRulesOf(List<SwapTree> parts) {
        Set<Binary> joins = new LinkedHashSet<>();
        Map<Lexical, Integer> counts = new LinkedHashMap<>();
        for (SwapTree part : parts) {
            if (part instanceof SwapTree.Node node) {
                joins.add(new Binary(symbol(node), symbol(node.left()), symbol(node.right())));
            } else if (part instanceof SwapTree.Leaf leaf) {
                counts.merge(new Lexical(symbol(leaf), words.id(leaf.word()), 0), 1, Integer::sum);
            }
        }
        List<Lexical> counted = new ArrayList<>();
        counts.forEach((rule, count) -> counted.add(new Lexical(rule.tag(), rule.word(), count)));
        return new Productions(phrases, tags, words, List.copyOf(joins), counted);
    }

    private static Vocabulary numbered(Set<String> names) {
        return new Vocabulary(List.copyOf(names));
    }

    private static void append(int[][] lists, int list, int value) {
        lists[list] = Arrays.copyOf(lists[list], lists[list].length + 1);
        lists[list][lists[list].length - 1] = value;
    }
}
