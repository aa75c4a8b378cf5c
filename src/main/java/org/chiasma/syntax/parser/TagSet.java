package org.chiasma.syntax.parser;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import org.chiasma.syntax.DependencyTree;
import org.chiasma.syntax.Word;
import org.chiasma.text.ModelInput;
import org.chiasma.text.ModelOutput;
import org.chiasma.text.Vocabulary;

/**
 * The pairs of UPOS and XPOS in a treebank, numbered from 0. A tagger has a class for each UPOS and for each XPOS, and
 * scores a pair by their sum, so that rare pairs share what is learned.
 */
final class TagSet {
    /** With more kinds of XPOS than this, as in positional tag sets, only UPOS is learned. */
    private static final int MOST_FINE_TAGS = 200;

    private final List<String> coarseOfPair;
    private final List<String> fineOfPair;
    private final Vocabulary pairs;
    private final int[] coarseClasses;
    private final int[] fineClasses;
    private final int classes;
    private final boolean hasFineTags;

    private TagSet(List<String> keys) {
        pairs = new Vocabulary(keys);
        coarseOfPair =
                keys.stream().map(key -> key.substring(0, key.indexOf('\t'))).toList();
        fineOfPair =
                keys.stream().map(key -> key.substring(key.indexOf('\t') + 1)).toList();
        Vocabulary coarse = new Vocabulary(coarseOfPair.stream().distinct().toList());
        Vocabulary fine = new Vocabulary(fineOfPair.stream().distinct().toList());
        coarseClasses = coarse.ids(coarseOfPair);
        fineClasses = Arrays.stream(fine.ids(fineOfPair))
                .map(id -> coarse.size() + id)
                .toArray();
        classes = coarse.size() + fine.size();
        hasFineTags = !fine.words().equals(List.of(Word.NONE));
    }

    static TagSet of(List<DependencyTree> trees) {
        List<Word> words = trees.stream().flatMap(tree -> tree.words().stream()).toList();
        boolean fine = words.stream().map(Word::xpos).distinct().count() <= MOST_FINE_TAGS;
        return new TagSet(
                words.stream().map(word -> key(word, fine)).distinct().sorted().toList());
    }

    static TagSet read(ModelInput in) throws IOException {
        return new TagSet(in.readStrings());
    }

    void write(ModelOutput out) throws IOException {
        out.writeStrings(pairs.words());
    }

    int size() {
        return pairs.size();
    }

    int classes() {
        return classes;
    }

    /** The word's pair, or {@link Vocabulary#UNKNOWN}. */
    int pairOf(Word word) {
        return pairs.id(key(word, hasFineTags));
    }

    String upos(int pair) {
        return coarseOfPair.get(pair);
    }

    String xpos(int pair) {
        return fineOfPair.get(pair);
    }

    int coarseClass(int pair) {
        return coarseClasses[pair];
    }

    int fineClass(int pair) {
        return fineClasses[pair];
    }

    /** The pair that scores best, among those with {@code upos} if there are any. */
    int best(float[] scores, String upos) {
        int first = coarseOfPair.indexOf(upos);
        int from = Math.max(0, first);
        int to = first < 0 ? size() : coarseOfPair.lastIndexOf(upos) + 1;
        int best = from;
        float highest = Float.NEGATIVE_INFINITY;
        for (int pair = from; pair < to; pair++) {
            float score = scores[coarseClasses[pair]] + scores[fineClasses[pair]];
            if (score > highest) {
                highest = score;
                best = pair;
            }
        }
        return best;
    }

    private static String key(Word word, boolean fine) {
        return word.upos() + '\t' + (fine ? word.xpos() : Word.NONE);
    }
}
