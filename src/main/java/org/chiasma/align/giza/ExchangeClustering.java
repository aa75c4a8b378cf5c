package org.chiasma.align.giza;

import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.chiasma.task.Progress;
import org.chiasma.text.Sentences;

/**
 * Finds word classes by the exchange algorithm (Kneser and Ney 1993): each word in turn goes to the class in which a
 * class bigram model gives the text the highest likelihood. Up to a constant the log likelihood is Σ N(c, d) log N(c, d)
 * − 2 Σ N(c) log N(c), over the counts N of class bigrams and of classes.
 */
final class ExchangeClustering {
    /** After this many passes few words still move. */
    static final int PASSES = 15;

    /** A move must gain more than rounding could explain. */
    private static final double LEAST_GAIN = 1e-6;

    private static final int TABULATED = 1 << 18;

    /** The number of classes for words, which is also the class of the sentence boundary. */
    private final int classCount;

    private final int[] classOf;
    private final int[] classSizes;
    private final Side following;
    private final Side preceding;
    private final double[] gains;
    private final double[] nLogN;
    private final int[] byFrequency;
    private boolean settled;

    /** Starts with the words dealt to the classes in order of frequency. */
    ExchangeClustering(Sentences text, int classCount, Progress progress) {
        this.classCount = classCount;
        classOf = new int[text.vocabulary().size() + 1];
        classSizes = new int[classCount + 1];
        following = new Side(new Bigrams(text, 1, progress));
        preceding = new Side(new Bigrams(text, -1, progress));
        gains = new double[classCount];
        nLogN = new double[Math.min(TABULATED, text.tokenCount() + 1)];
        Arrays.setAll(nLogN, count -> count == 0 ? 0 : count * Math.log(count));
        int boundary = classOf.length - 1;
        byFrequency = IntStream.range(0, boundary).toArray();
        IntArrays.mergeSort(byFrequency, (left, right) -> Integer.compare(frequency(right), frequency(left)));
        for (int rank = 0; rank < boundary; rank++) {
            classOf[byFrequency[rank]] = rank % classCount;
        }
        classOf[boundary] = classCount;
        countClasses();
    }

    /** One pass over the words, the most frequent first. */
    void exchangeAll(Progress progress) {
        if (settled) {
            return;
        }
        settled = true;
        for (int word : byFrequency) {
            progress.checkCancelled();
            settled &= !exchange(word);
        }
    }

    WordClasses classes() {
        return new WordClasses(classCount, classWithMostWords(), Arrays.copyOf(classOf, byFrequency.length));
    }

    private void countClasses() {
        Bigrams bigrams = following.bigrams;
        for (int word = 0; word < classOf.length; word++) {
            classSizes[classOf[word]] += frequency(word);
            for (int entry = bigrams.start(word); entry < bigrams.end(word); entry++) {
                addBigrams(classOf[word], classOf[bigrams.neighbour(entry)], bigrams.count(entry));
            }
        }
    }

    /** Takes the word out of its class and puts it in the best one. Returns whether that is another. */
    private boolean exchange(int word) {
        int repeats = following.gather(word);
        preceding.gather(word);
        int old = classOf[word];
        shift(word, old, repeats, -1);
        for (int candidate = 0; candidate < classCount; candidate++) {
            // The bigram (candidate, candidate) grows from both sides at once; the sides add their shares separately.
            int within = following.classBigrams[candidate][candidate];
            int after = following.byClass[candidate];
            int before = preceding.byClass[candidate];
            gains[candidate] = growth(within, after + before + repeats)
                    - growth(within, after)
                    - growth(within, before)
                    - 2 * growth(classSizes[candidate], frequency(word));
        }
        following.addGains();
        preceding.addGains();
        int best = old;
        for (int candidate = 0; candidate < classCount; candidate++) {
            if (gains[candidate] > gains[best] + LEAST_GAIN) {
                best = candidate;
            }
        }
        classOf[word] = best;
        shift(word, best, repeats, 1);
        return best != old;
    }

    private void shift(int word, int wordClass, int repeats, int sign) {
        classSizes[wordClass] += sign * frequency(word);
        addBigrams(wordClass, wordClass, sign * repeats);
        for (int other = 0; other <= classCount; other++) {
            addBigrams(wordClass, other, sign * following.byClass[other]);
            addBigrams(other, wordClass, sign * preceding.byClass[other]);
        }
    }

    private void addBigrams(int first, int second, int count) {
        if (count != 0) {
            following.classBigrams[second][first] += count;
            preceding.classBigrams[first][second] += count;
        }
    }

    /** Rare words gather there, so it is the best guess for an unknown word. */
    private int classWithMostWords() {
        int[] words = new int[classCount + 1];
        for (int wordClass : classOf) {
            words[wordClass]++;
        }
        int best = 0;
        for (int candidate = 1; candidate < classCount; candidate++) {
            best = words[candidate] > words[best] ? candidate : best;
        }
        return best;
    }

    private int frequency(int word) {
        return following.bigrams.frequency(word);
    }

    private double growth(int count, int added) {
        return added == 0 ? 0 : nLogN(count + added) - nLogN(count);
    }

    private double nLogN(int count) {
        return count < nLogN.length ? nLogN[count] : count * Math.log(count);
    }

    /** What stands on one side of words. */
    private final class Side {
        private final Bigrams bigrams;

        /** By the neighbour's class and then the word's. */
        private final int[][] classBigrams = new int[classCount + 1][classCount + 1];

        /** The neighbours of the word being exchanged, itself left out. */
        private final int[] byClass = new int[classCount + 1];

        Side(Bigrams bigrams) {
            this.bigrams = bigrams;
        }

        /** Fills {@link #byClass} and returns how often the word is its own neighbour. */
        int gather(int word) {
            Arrays.fill(byClass, 0);
            int repeats = 0;
            for (int entry = bigrams.start(word); entry < bigrams.end(word); entry++) {
                if (bigrams.neighbour(entry) == word) {
                    repeats = bigrams.count(entry);
                } else {
                    byClass[classOf[bigrams.neighbour(entry)]] += bigrams.count(entry);
                }
            }
            return repeats;
        }

        void addGains() {
            for (int other = 0; other <= classCount; other++) {
                int added = byClass[other];
                if (added > 0) {
                    int[] counts = classBigrams[other];
                    for (int candidate = 0; candidate < classCount; candidate++) {
                        gains[candidate] += growth(counts[candidate], added);
                    }
                }
            }
        }
    }
}
