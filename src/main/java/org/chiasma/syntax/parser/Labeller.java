package org.chiasma.syntax.parser;

import java.io.IOException;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.chiasma.learn.internal.FeatureKeys;
import org.chiasma.learn.internal.HashedWeights;
import org.chiasma.learn.internal.OnlineLearner;
import org.chiasma.learn.internal.WeightLayout;
import org.chiasma.syntax.Word;
import org.chiasma.syntax.internal.Shuffled;
import org.chiasma.syntax.internal.WorkMeter;
import org.chiasma.text.ModelInput;
import org.chiasma.text.ModelOutput;
import org.chiasma.text.Vocabulary;

/**
 * Labels the arcs of a finished tree. Seeing the whole tree makes it more accurate than labelled moves, and leaves the
 * beam four classes to score rather than a hundred.
 *
 * @param labels the most frequent first; some are those of {@link PseudoProjective}
 */
record Labeller(String rootLabel, List<String> labels, HashedWeights weights) {
    /** The units of a {@link WorkMeter} that one word takes in one pass. */
    static final int WORK = 2;

    private static final double RATE = 0.05;
    private static final double DAMPING = 1;
    private static final double DROPOUT = 0.1;
    private static final int WEIGHTS_A_WORD = 16;

    /** A lifted arc's label that is rarer than this is learned without its mark. */
    private static final int FEWEST_LIFTS = 5;

    static Labeller train(List<Example> examples, int passes, long seed, WorkMeter meter) {
        List<Word> words = examples.stream()
                .flatMap(example -> example.lifted().words().stream())
                .toList();
        Map<String, Long> counts =
                counts(words.stream().filter(word -> word.head() != Word.ROOT).map(Word::label));
        UnaryOperator<String> learned =
                label -> counts.getOrDefault(label, 0L) < FEWEST_LIFTS ? PseudoProjective.plain(label) : label;
        Vocabulary labels = new Vocabulary(Stream.concat(byFrequency(counts).map(learned), Stream.of("dep"))
                .distinct()
                .toList());
        OnlineLearner learner = new OnlineLearner(
                WeightLayout.sized(labels.size(), (long) WEIGHTS_A_WORD * words.size()), RATE, DAMPING);
        SplittableRandom random = new SplittableRandom(seed);
        FeatureKeys keys = new FeatureKeys();
        float[] scores = new float[labels.size()];
        for (int pass = 0; pass < passes; pass++) {
            for (Example example : Shuffled.copyOf(examples, random)) {
                LabelFeatures features = new LabelFeatures(
                        example.drawn(random), example.lifted().heads());
                keys.drop(DROPOUT, random);
                for (int word : features.order()) {
                    int right =
                            labels.id(learned.apply(example.lifted().word(word).label()));
                    features.extract(word, keys);
                    learner.score(keys, scores);
                    features.labelled(word, best(scores));
                    scores[right]--;
                    int rival = best(scores);
                    if (rival != right) {
                        learner.add(keys, right, 1);
                        learner.add(keys, rival, -1);
                    }
                    learner.step();
                }
                meter.advance((long) WORK * example.tree().size());
            }
        }
        Stream<String> roots =
                words.stream().filter(word -> word.head() == Word.ROOT).map(Word::label);
        return new Labeller(byFrequency(counts(roots)).findFirst().orElseThrow(), labels.words(), learner.averaged());
    }

    static Labeller read(ModelInput in) throws IOException {
        return new Labeller(in.readString(), in.readStrings(), HashedWeights.read(in));
    }

    void write(ModelOutput out) throws IOException {
        out.writeString(rootLabel);
        out.writeStrings(labels);
        weights.write(out);
    }

    List<String> label(Sentence sentence, int[] heads) {
        String[] chosen = new String[heads.length];
        Arrays.fill(chosen, rootLabel);
        LabelFeatures features = new LabelFeatures(sentence, heads);
        FeatureKeys keys = new FeatureKeys();
        float[] scores = new float[labels.size()];
        for (int word : features.order()) {
            features.extract(word, keys);
            weights.score(keys, scores);
            int label = best(scores);
            features.labelled(word, label);
            chosen[word] = labels.get(label);
        }
        return Arrays.asList(chosen);
    }

    private static int best(float[] scores) {
        int best = 0;
        for (int label = 1; label < scores.length; label++) {
            best = scores[label] > scores[best] ? label : best;
        }
        return best;
    }

    private static Map<String, Long> counts(Stream<String> labels) {
        return labels.collect(Collectors.groupingBy(label -> label, TreeMap::new, Collectors.counting()));
    }

    private static Stream<String> byFrequency(Map<String, Long> counts) {
        return counts.entrySet().stream()
                .sorted(Map.Entry.comparingByValue(Comparator.reverseOrder()))
                .map(Map.Entry::getKey);
    }
}
