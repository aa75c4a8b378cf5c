package org.chiasma.text;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.objects.Object2IntOpenHashMap;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/** One side of a corpus: immutable tokenised sentences, held as word ids in one array. */
public final class Sentences {
    private final Vocabulary vocabulary;
    private final int[] tokens;

    /** Sentence {@code n} is {@code tokens[starts[n]..starts[n + 1])}. */
    private final int[] starts;

    Sentences(Vocabulary vocabulary, int[] tokens, int[] starts) {
        this.vocabulary = vocabulary;
        this.tokens = tokens;
        this.starts = starts;
    }

    public int size() {
        return starts.length - 1;
    }

    public int tokenCount() {
        return tokens.length;
    }

    public Vocabulary vocabulary() {
        return vocabulary;
    }

    public int length(int sentence) {
        return starts[sentence + 1] - starts[sentence];
    }

    public int id(int sentence, int position) {
        return tokens[starts[sentence] + position];
    }

    /** A copy of the sentence's word ids. */
    public int[] ids(int sentence) {
        return Arrays.copyOfRange(tokens, starts[sentence], starts[sentence + 1]);
    }

    public List<String> words(int sentence) {
        String[] words = new String[length(sentence)];
        for (int position = 0; position < words.length; position++) {
            words[position] = vocabulary.word(id(sentence, position));
        }
        return List.of(words);
    }

    /** The words of every sentence. */
    public List<List<String>> lines() {
        return IntStream.range(0, size()).mapToObj(this::words).toList();
    }

    /** The words of at most the first {@code count} sentences in one list, as a sample of the text. */
    public List<String> sample(int count) {
        return IntStream.range(0, Math.min(count, size()))
                .mapToObj(this::words)
                .flatMap(List::stream)
                .toList();
    }

    /** The same sentences with every word replaced; {@code change} is asked once for each distinct word. */
    public Sentences map(UnaryOperator<String> change) {
        Builder changed = new Builder();
        int[] newIds = vocabulary.words().stream()
                .map(change)
                .mapToInt(changed::intern)
                .toArray();
        int[] newTokens = new int[tokens.length];
        Arrays.setAll(newTokens, index -> newIds[tokens[index]]);
        return new Sentences(new Vocabulary(changed.words), newTokens, starts);
    }

    /** Collects sentences; words are numbered as they first appear. */
    public static final class Builder {
        private final List<String> words = new ArrayList<>();
        private final Object2IntOpenHashMap<String> ids = new Object2IntOpenHashMap<>();
        private final IntArrayList tokens = new IntArrayList();
        private final IntArrayList starts = IntArrayList.of(0);

        public Builder add(List<String> sentence) {
            for (String word : sentence) {
                tokens.add(intern(word));
            }
            starts.add(tokens.size());
            return this;
        }

        public int size() {
            return starts.size() - 1;
        }

        public Sentences build() {
            return new Sentences(new Vocabulary(words), tokens.toIntArray(), starts.toIntArray());
        }

        private int intern(String word) {
            int id = ids.getOrDefault(word, Vocabulary.UNKNOWN);
            if (id == Vocabulary.UNKNOWN) {
                id = words.size();
                ids.put(word, id);
                words.add(word);
            }
            return id;
        }
    }
}
