package org.chiasma.translate.internal.order;

import java.io.IOException;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.chiasma.learn.internal.MaxEntModel;
import org.chiasma.learn.internal.MaxEntTrainer;
import org.chiasma.task.Progress;
import org.chiasma.task.Workers;
import org.chiasma.text.ModelInput;
import org.chiasma.text.ModelOutput;

/** The maximum-entropy classifiers of some source patterns: the seven of the hierarchical rules, or the one of glue. */
record PatternClassifiers(Map<SourcePattern, MaxEntModel> byPattern) {
    /** Strong, since the events of one sentence pair repeat each other. */
    private static final double PENALTY = 8;

    static PatternClassifiers train(
            List<SourcePattern> patterns, PatternEvents events, Workers workers, Progress progress) {
        List<List<MaxEntTrainer.Event>> samples =
                patterns.stream().map(events::of).toList();
        // Fits that run side by side cannot share one bar, so then it moves as each of them ends.
        Progress fitting = patterns.size() == 1
                ? progress
                : Progress.of(new Progress.Listener() {
                    @Override
                    public boolean cancelled() {
                        progress.checkCancelled();
                        return false;
                    }
                });
        List<MaxEntModel> models = workers.map(
                patterns.size(),
                1,
                index -> MaxEntTrainer.fit(patterns.get(index).labelCount(), samples.get(index), PENALTY, fitting),
                progress);
        Map<SourcePattern, MaxEntModel> byPattern = new EnumMap<>(SourcePattern.class);
        for (int index = 0; index < models.size(); index++) {
            byPattern.put(patterns.get(index), models.get(index));
        }
        return new PatternClassifiers(byPattern);
    }

    static PatternClassifiers read(ModelInput in) throws IOException {
        Map<SourcePattern, MaxEntModel> byPattern = new EnumMap<>(SourcePattern.class);
        for (String name : in.readStrings()) {
            byPattern.put(SourcePattern.valueOf(name), MaxEntModel.read(in));
        }
        return new PatternClassifiers(byPattern);
    }

    void write(ModelOutput out) throws IOException {
        out.writeStrings(byPattern.keySet().stream().map(SourcePattern::name).toList());
        for (MaxEntModel model : byPattern.values()) {
            model.write(out);
        }
    }

    MaxEntModel of(SourcePattern pattern) {
        return Objects.requireNonNull(byPattern.get(pattern));
    }

    Accuracy accuracy(PatternEvents events) {
        return byPattern.keySet().stream()
                .map(pattern -> Accuracy.of(of(pattern), events.of(pattern)))
                .reduce(Accuracy.NONE, Accuracy::plus);
    }
}
