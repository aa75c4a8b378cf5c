package org.chiasma.syntax.parser;

import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.chiasma.learn.internal.FeatureKeys;
import org.chiasma.syntax.DependencyTree;
import org.chiasma.syntax.internal.TreebankSpelling;
import org.chiasma.text.ModelInput;
import org.chiasma.text.ModelOutput;

/** The words that a treebank has often enough to learn about, each with the set of tags that it takes. Case is ignored. */
final class Lexicon {
    private static final int FEWEST = 3;

    /** A tag that a word has less than once in this many times is taken for a slip. */
    private static final int RAREST_TAG = 20;

    private final Int2IntOpenHashMap tagSets;

    private Lexicon(Int2IntOpenHashMap tagSets) {
        this.tagSets = tagSets;
    }

    static Lexicon of(List<DependencyTree> trees, TagSet tags) {
        Int2ObjectOpenHashMap<IntArrayList> seen = new Int2ObjectOpenHashMap<>();
        for (DependencyTree tree : trees) {
            List<String> words = TreebankSpelling.normalized(tree.forms());
            for (int word = 0; word < tree.size(); word++) {
                seen.computeIfAbsent(valueOf(words.get(word)), absent -> new IntArrayList())
                        .add(tags.pairOf(tree.word(word)));
            }
        }
        Int2IntOpenHashMap tagSets = new Int2IntOpenHashMap();
        for (Int2ObjectMap.Entry<IntArrayList> entry : seen.int2ObjectEntrySet()) {
            if (entry.getValue().size() >= FEWEST) {
                tagSets.put(entry.getIntKey(), tagSet(entry.getValue(), tags));
            }
        }
        return new Lexicon(tagSets);
    }

    static Lexicon read(ModelInput in) throws IOException {
        return new Lexicon(new Int2IntOpenHashMap(in.readInts(), in.readInts()));
    }

    void write(ModelOutput out) throws IOException {
        int[] words = tagSets.keySet().intStream().sorted().toArray();
        out.writeInts(words);
        out.writeInts(Arrays.stream(words).map(tagSets::get).toArray());
    }

    static int valueOf(String word) {
        return FeatureKeys.valueOf(word.toLowerCase(Locale.ROOT));
    }

    /** A value for the tags of the word with this {@link #valueOf value}; 0 for a rare word. */
    int tagSet(int word) {
        return tagSets.get(word);
    }

    /** The word's own value if it is known, else that of its last CJK character or its last two letters. */
    int form(String word) {
        int value = valueOf(word);
        if (tagSets.containsKey(value) || word.isEmpty()) {
            return value;
        }
        int ending = word.charAt(word.length() - 1) >= '\u3000' ? 1 : 2;
        return ~valueOf(word.substring(Math.max(0, word.length() - ending)));
    }

    private static int tagSet(IntArrayList pairs, TagSet tags) {
        int[] counts = new int[tags.size()];
        pairs.forEach((int pair) -> counts[pair]++);
        int set = 1;
        for (int pair = 0; pair < counts.length; pair++) {
            set = counts[pair] * RAREST_TAG >= pairs.size() ? FeatureKeys.combine(set, pair) : set;
        }
        return set;
    }
}
