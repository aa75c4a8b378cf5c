package org.chiasma.translate.rules;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.chiasma.text.Sentences;
import org.chiasma.text.Vocabulary;
import org.chiasma.translate.rules.internal.SymbolTrie;

/** Finds the sentences in which a side of a rule can match: its words in order, with at least one word in each gap. */
public final class SentenceIndex {
    private final Sentences sentences;

    /** The sentences with word {@code w} are {@code postings[starts[w]..starts[w + 1])}, once for each occurrence. */
    private final int[] starts;

    private final int[] postings;

    public SentenceIndex(Sentences sentences) {
        this.sentences = sentences;
        this.starts = new int[sentences.vocabulary().size() + 1];
        this.postings = new int[sentences.tokenCount()];
        for (int sentence = 0; sentence < sentences.size(); sentence++) {
            for (int word : sentences.ids(sentence)) {
                starts[word + 1]++;
            }
        }
        Arrays.parallelPrefix(starts, Integer::sum);
        int[] next = starts.clone();
        for (int sentence = 0; sentence < sentences.size(); sentence++) {
            for (int word : sentences.ids(sentence)) {
                postings[next[word]++] = sentence;
            }
        }
    }

    public static SentenceIndex of(List<List<String>> sentences) {
        Sentences.Builder builder = new Sentences.Builder();
        sentences.forEach(builder::add);
        return new SentenceIndex(builder.build());
    }

    public Vocabulary vocabulary() {
        return sentences.vocabulary();
    }

    /** The sentences, in order, that match a side given as ids of {@link #vocabulary} and gaps below 0. */
    public IntStream matching(int[] side) {
        int rarest = rarest(side);
        IntStream candidates = rarest < 0
                ? IntStream.range(0, sentences.size())
                : IntStream.range(starts[rarest], starts[rarest + 1])
                        .filter(at -> at == starts[rarest] || postings[at] != postings[at - 1])
                        .map(at -> postings[at]);
        return candidates.filter(sentence -> matches(sentence, side));
    }

    /** Whether any sentence matches. */
    public boolean contains(int[] side) {
        int rarest = rarest(side);
        if (rarest < 0) {
            return matching(side).findAny().isPresent();
        }
        for (int at = starts[rarest]; at < starts[rarest + 1]; at++) {
            if (matches(postings[at], side)) {
                return true;
            }
        }
        return false;
    }

    /** Accepts the rules of {@code table} whose source side matches some sentence. */
    public IntPredicate applicable(RuleTable table) {
        int[] ids = vocabulary().ids(table.sourceWords().words());
        BitSet nodes = new BitSet();
        nodes.set(RuleTable.ROOT);
        SymbolTrie trie = table.columns().sources;
        for (int node = 1; node < trie.size(); node++) {
            int last = trie.symbol(node);
            if (nodes.get(trie.parent(node)) && (last < 0 || ids[last] >= 0)) {
                int[] side = trie.symbols(node);
                Arrays.setAll(side, at -> side[at] < 0 ? side[at] : ids[side[at]]);
                nodes.set(node, contains(side));
            }
        }
        return rule -> nodes.get(table.node(rule));
    }

    private int rarest(int[] side) {
        int rarest = -1;
        for (int word : side) {
            if (word >= 0 && (rarest < 0 || starts[word + 1] - starts[word] < starts[rarest + 1] - starts[rarest])) {
                rarest = word;
            }
        }
        return rarest;
    }

    /** Placing each run of words as early as it can be leaves the most room for the rest. */
    private boolean matches(int sentence, int[] side) {
        int length = sentences.length(sentence);
        int position = 0;
        int at = 0;
        while (at < side.length && position + side.length - at <= length) {
            int matched = 0;
            while (at + matched < side.length
                    && side[at + matched] >= 0
                    && side[at + matched] == sentences.id(sentence, position + matched)) {
                matched++;
            }
            if (matched > 0 && (at + matched == side.length || side[at + matched] < 0)) {
                at += matched;
                position += matched;
            } else {
                at += side[at] < 0 ? 1 : 0;
                position++;
            }
        }
        return at == side.length;
    }
}
