package org.chiasma.syntax.format;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntFunction;
import org.chiasma.syntax.BinaryTree;
import org.chiasma.syntax.DependencyTree;
import org.chiasma.syntax.Word;
import org.chiasma.text.InputException;
import org.chiasma.text.internal.Wording;

/**
 * The sentences of a file, as word dependencies whatever its format. Chunks are marked on the words, for {@link
 * org.chiasma.syntax.ChunkTree#of(DependencyTree)}.
 *
 * @param file the name for diagnostics
 * @param lines the line on which each sentence begins, from 1
 * @param phrases for Penn brackets the binary tree of each sentence, with the file's own phrases; else empty
 */
public record Treebank(
        String file, TreebankFormat format, List<DependencyTree> trees, List<Integer> lines, List<BinaryTree> phrases) {
    public Treebank {
        trees = List.copyOf(trees);
        lines = List.copyOf(lines);
        phrases = List.copyOf(phrases);
    }

    /** Plain text with each line cut anew by {@code tokenizer}, and kept in a {@code # text} comment. */
    public Treebank tokenized(Function<String, List<String>> tokenizer) throws InputException {
        List<DependencyTree> cut = new ArrayList<>();
        for (DependencyTree tree : trees) {
            String text = String.join(" ", tree.forms());
            List<Word> words = tokenizer.apply(text).stream().map(Word::of).toList();
            TreeCollector.checkLength(words.size(), file, lines.get(cut.size()));
            cut.add(new DependencyTree(words, words.isEmpty() ? List.of() : List.of("# text = " + text), List.of()));
        }
        return new Treebank(file, TreebankFormat.TEXT, cut, lines, List.of());
    }

    /** Fails unless there are words, and every sentence has its arcs. */
    public void checkParsed() throws InputException {
        String remedy = "Name parses in CoNLL-U, CoNLL-X, CaboCha's lattice format or Penn brackets.";
        if (trees.stream().allMatch(tree -> tree.size() == 0)) {
            throw new InputException(file, 0, "There is no data: the file has no sentences.", remedy);
        }
        if (format == TreebankFormat.TEXT) {
            throw new InputException(file, 0, "This is plain text, without parses.", remedy);
        }
        for (int sentence = 0; sentence < trees.size(); sentence++) {
            if (!trees.get(sentence).isParsed()) {
                throw new InputException(file, lines.get(sentence), "This sentence has no heads.", remedy);
            }
        }
    }

    /**
     * Fails, naming the first difference, unless the parses are of the first of {@code count} sentences. Case is ignored,
     * since corpora are often lower-cased after parsing.
     *
     * @param other what has those sentences, such as "the source side"
     */
    public void checkTokens(int count, IntFunction<List<String>> sentences, String other) throws InputException {
        for (int sentence = 0; sentence < Math.min(count, trees.size()); sentence++) {
            List<String> forms = trees.get(sentence).forms();
            List<String> tokens = sentences.apply(sentence);
            for (int word = 0; word < Math.max(forms.size(), tokens.size()); word++) {
                if (word >= forms.size() || word >= tokens.size() || !isSame(forms.get(word), tokens.get(word))) {
                    String cause = "Word " + (word + 1) + " of sentence " + (sentence + 1) + " is " + shown(forms, word)
                            + " here, but " + shown(tokens, word) + " in " + other + ".";
                    throw new InputException(
                            file,
                            lines.get(sentence),
                            cause,
                            "Use parses of the same sentences, cut into the same tokens.");
                }
            }
        }
        if (trees.size() > count) {
            String cause =
                    "It has " + Wording.count(trees.size(), "sentence") + ", but " + other + " has " + count + ".";
            throw new InputException(file, lines.get(count), cause, "Use parses of the same sentences.");
        }
    }

    private static boolean isSame(String form, String token) {
        return form.equalsIgnoreCase(token) || form.replace(' ', '_').equalsIgnoreCase(token);
    }

    private static String shown(List<String> words, int position) {
        return position < words.size() ? Wording.quote(words.get(position)) : "missing";
    }
}
