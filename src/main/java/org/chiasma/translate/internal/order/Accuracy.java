package org.chiasma.translate.internal.order;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.chiasma.learn.internal.MaxEntModel;
import org.chiasma.learn.internal.MaxEntTrainer.Event;

/** Of so many decisions, how many a model gets right, and how many a guess that knows nothing does. */
record Accuracy(long count, long right, long guessed) {
    static final Accuracy NONE = new Accuracy(0, 0, 0);

    /** The guess is the commonest label. */
    static Accuracy of(MaxEntModel model, List<Event> events) {
        long right = 0;
        long[] counts = new long[model.labels()];
        for (Event event : events) {
            double[] odds = model.odds(event.features);
            int best = 0;
            for (int label = 1; label < odds.length; label++) {
                best = odds[label] > odds[best] ? label : best;
            }
            right += best == event.label ? 1 : 0;
            counts[event.label]++;
        }
        return new Accuracy(events.size(), right, Arrays.stream(counts).max().orElseThrow());
    }

    Accuracy plus(boolean isRight, boolean isGuessed) {
        return plus(new Accuracy(1, isRight ? 1 : 0, isGuessed ? 1 : 0));
    }

    Accuracy plus(Accuracy other) {
        return new Accuracy(count + other.count, right + other.right, guessed + other.guessed);
    }

    /** A sentence about the {@code decisions}, or none if there were none. */
    List<String> notes(String decisions, String guess) {
        return count == 0
                ? List.of()
                : List.of(String.format(
                        Locale.ROOT,
                        "Of %,d held-out %s, %.1f%% are right (%s: %.1f%%).",
                        count,
                        decisions,
                        100.0 * right / count,
                        guess,
                        100.0 * guessed / count));
    }
}
