package org.chiasma.translate.internal.order;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.chiasma.learn.internal.FeatureKeys;
import org.chiasma.learn.internal.MaxEntModel;
import org.chiasma.learn.internal.MaxEntTrainer;
import org.chiasma.learn.internal.MaxEntTrainer.Event;
import org.chiasma.task.Progress;
import org.chiasma.text.ModelInput;
import org.chiasma.text.ModelOutput;

/**
 * The phrase boundary classifier of He, Meng and Yu (2010).
 *
 * @param window how many words it sees on each side
 */
record BoundaryTagger(int window, MaxEntModel classifier) {
    /** The paper's best. */
    static final int USUAL_WINDOW = 3;

    private static final double PENALTY = 2;

    static BoundaryTagger train(List<Example> examples, int window, Progress progress) {
        return new BoundaryTagger(
                window, MaxEntTrainer.fit(Boundary.COUNT, events(examples, window, progress), PENALTY, progress));
    }

    static BoundaryTagger read(ModelInput in) throws IOException {
        return new BoundaryTagger(in.readInt(), MaxEntModel.read(in));
    }

    void write(ModelOutput out) throws IOException {
        out.writeInt(window);
        classifier.write(out);
    }

    /** The tag probability matrix in natural logs, by position and by {@link Boundary#label}. */
    double[][] logProbabilities(TaggedSentence sentence) {
        double[][] matrix = new double[sentence.length()][Boundary.COUNT];
        for (int position = 0; position < matrix.length; position++) {
            double[] odds = classifier.odds(features(sentence, position, window));
            Arrays.setAll(matrix[position], label -> StrictMath.log(classifier.probability(odds, label)));
        }
        return matrix;
    }

    Accuracy accuracy(List<Example> examples, Progress progress) {
        return Accuracy.of(classifier, events(examples, window, progress));
    }

    /** A bias, and the word and the tag at each offset. */
    static int[] features(TaggedSentence sentence, int position, int window) {
        int[] features = new int[1 + 2 * (2 * window + 1)];
        int slot = 1;
        for (int at = position - window; at <= position + window; at++) {
            features[slot] = FeatureKeys.combine(slot, sentence.word(at));
            features[slot + 1] = FeatureKeys.combine(slot + 1, sentence.tag(at));
            slot += 2;
        }
        return features;
    }

    private static List<Event> events(List<Example> examples, int window, Progress progress) {
        List<Event> events = new ArrayList<>();
        for (Example example : examples) {
            progress.checkCancelled();
            TranslationSpans spans = new TranslationSpans(example.source().length(), example.links());
            for (int position = 0; position < spans.length(); position++) {
                events.add(new Event(spans.tag(position).label(), features(example.source(), position, window)));
            }
        }
        return events;
    }
}
