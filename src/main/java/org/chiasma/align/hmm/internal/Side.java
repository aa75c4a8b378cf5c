package org.chiasma.align.hmm.internal;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import org.chiasma.task.Progress;
import org.chiasma.text.ModelInput;
import org.chiasma.text.ModelOutput;
import org.chiasma.text.Sentences;
import org.chiasma.text.Vocabulary;

/** The words of one language, with their stems and frequencies. */
final class Side {
    /** The most frequent words each have a class of their own, numbered by rank. */
    private static final int WORD_CLASSES = 150;

    /** Other words are classed by their ending, if it is among the most frequent. */
    private static final int ENDING_CLASSES = 100;

    /** The last class, which all remaining words share. */
    static final int COMMON_CLASS = WORD_CLASSES + ENDING_CLASSES;

    private final Vocabulary[] vocabularies = new Vocabulary[Stems.LEVELS];

    /** By level and word id. */
    private final int[][] stems = new int[Stems.LEVELS][];

    /** By level and stem id. */
    private final int[][] frequencies = new int[Stems.LEVELS][];

    private final int[] classes;
    private final int[] endingClasses;
    private final long tokenCount;

    /** A sentence as the model sees it. */
    static final class Encoded {
        /** By level and position; {@link Vocabulary#UNKNOWN} for a stem that training did not see. */
        final int[][] stems;

        final int[] classes;

        private Encoded(int length) {
            stems = new int[Stems.LEVELS][length];
            classes = new int[length];
        }

        int length() {
            return classes.length;
        }
    }

    private Side(Vocabulary words, int[] wordFrequencies, Progress progress) {
        for (int level = 0; level < Stems.LEVELS; level++) {
            progress.checkCancelled();
            List<String> cut = cut(words.words(), level);
            vocabularies[level] =
                    level == 0 ? words : new Vocabulary(cut.stream().distinct().toList());
            stems[level] = vocabularies[level].ids(cut);
            frequencies[level] = new int[vocabularies[level].size()];
            for (int word = 0; word < words.size(); word++) {
                frequencies[level][stems[level][word]] += wordFrequencies[word];
            }
        }
        classes = ranks(wordFrequencies);
        int[] endingFrequencies = new int[vocabularies[Stems.ENDING].size()];
        for (int word = 0; word < classes.length; word++) {
            endingFrequencies[stems[Stems.ENDING][word]] += classes[word] < WORD_CLASSES ? 0 : wordFrequencies[word];
        }
        endingClasses = ranks(endingFrequencies);
        Arrays.setAll(endingClasses, ending -> Math.min(WORD_CLASSES + endingClasses[ending], COMMON_CLASS));
        Arrays.setAll(
                classes,
                word -> classes[word] < WORD_CLASSES ? classes[word] : endingClasses[stems[Stems.ENDING][word]]);
        tokenCount = Arrays.stream(wordFrequencies).asLongStream().sum();
    }

    /** Counts the sentences whose numbers {@code usable} accepts. Stems are numbered as by {@link Sentences#map}. */
    static Side of(Sentences sentences, IntPredicate usable, Progress progress) {
        int[] frequencies = new int[sentences.vocabulary().size()];
        for (int sentence = 0; sentence < sentences.size(); sentence++) {
            int length = usable.test(sentence) ? sentences.length(sentence) : 0;
            for (int position = 0; position < length; position++) {
                frequencies[sentences.id(sentence, position)]++;
            }
        }
        return new Side(sentences.vocabulary(), frequencies, progress);
    }

    static Side read(ModelInput in) throws IOException {
        return new Side(new Vocabulary(in.readStrings()), in.readInts(), Progress.silent());
    }

    void write(ModelOutput out) throws IOException {
        out.writeStrings(vocabularies[0].words());
        out.writeInts(frequencies[0]);
    }

    Vocabulary vocabulary(int level) {
        return vocabularies[level];
    }

    /** How often training saw the stem, which may be unknown. */
    int frequency(int level, int stem) {
        return stem < 0 ? 0 : frequencies[level][stem];
    }

    /** Whether the word is unknown, or known only from pairs that were left out of training. */
    boolean isUnseen(int word) {
        return frequency(0, word) == 0;
    }

    long tokenCount() {
        return tokenCount;
    }

    /** The reciprocal of the stem's relative frequency; an unknown stem counts as seen once. */
    float rarity(int level, int stem) {
        return (float) Math.max(1, tokenCount) / Math.max(1, frequency(level, stem));
    }

    Encoded encode(int[] words) {
        Encoded encoded = new Encoded(words.length);
        for (int position = 0; position < words.length; position++) {
            int word = words[position];
            encoded.classes[position] = word < 0 ? COMMON_CLASS : classes[word];
            for (int level = 0; level < Stems.LEVELS; level++) {
                encoded.stems[level][position] = word < 0 ? Vocabulary.UNKNOWN : stems[level][word];
            }
        }
        return encoded;
    }

    /** An unknown word keeps those of its stems that are known. */
    Encoded encode(List<String> words) {
        Encoded encoded = encode(vocabularies[0].ids(words));
        for (int position = 0; position < words.size(); position++) {
            if (encoded.stems[0][position] >= 0) {
                continue;
            }
            for (int level = 1; level < Stems.LEVELS; level++) {
                encoded.stems[level][position] = vocabularies[level].id(Stems.of(words.get(position), level));
            }
            int ending = encoded.stems[Stems.ENDING][position];
            encoded.classes[position] = ending < 0 ? COMMON_CLASS : endingClasses[ending];
        }
        return encoded;
    }

    private static List<String> cut(List<String> words, int level) {
        return words.stream().map(word -> Stems.of(word, level)).toList();
    }

    /** From 0 for the most frequent; a tie goes to the lower id. */
    private static int[] ranks(int[] frequencies) {
        long[] ranking = new long[frequencies.length];
        Arrays.setAll(ranking, word -> (long) -frequencies[word] << 32 | word);
        Arrays.sort(ranking);
        int[] ranks = new int[frequencies.length];
        for (int rank = 0; rank < ranking.length; rank++) {
            ranks[(int) ranking[rank]] = rank;
        }
        return ranks;
    }
}
