package org.chiasma.project.evaluation.internal;

import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.chiasma.align.Explanation;
import org.chiasma.align.gold.Gold;
import org.chiasma.figure.internal.metrics.AlignedLayer;
import org.chiasma.project.Layer;
import org.chiasma.project.Manifest;
import org.chiasma.project.Run;
import org.chiasma.project.aligning.Confidences;
import org.chiasma.project.aligning.TrainedAligner;
import org.chiasma.task.Job;
import org.chiasma.text.Corpus;
import org.jspecify.annotations.Nullable;

/** Presents a project's layers to the dashboard. */
public final class StudiedLayers {
    private StudiedLayers() {}

    /** {@code model} is asked only for a trained layer, and only when its posteriors are wanted. */
    public static AlignedLayer of(Layer layer, Corpus corpus, Manifest manifest, Job<TrainedAligner> model) {
        return ofIntact(layer, corpus, manifest, progress -> Optional.of(model.run(progress)));
    }

    /** The same where the model may not be had; the layer then has no posteriors. */
    static AlignedLayer ofIntact(Layer layer, Corpus corpus, Manifest manifest, Job<Optional<TrainedAligner>> model) {
        Confidences confidences = layer.confidences();
        Run run = manifest.run(layer.entry().run()).orElse(null);
        if (confidences == null || run == null) {
            return new AlignedLayer(layer.name(), corpus, layer.alignment(), null);
        }
        Job<Optional<IntFunction<Explanation>>> posteriors = progress -> model.run(progress)
                .filter(aligner -> aligner.caveat().isEmpty())
                .map(aligner ->
                        pair -> aligner.explain(corpus.pair(pair), layer.entry().output()));
        return new AlignedLayer(
                layer.name(),
                corpus,
                layer.alignment(),
                new AlignedLayer.History(
                        run.layers().get(0).name(), run.seconds(), run.curves(), confidences::of, posteriors));
    }

    /** What is to be said of the gold, and of how each layer came by its links on the gold's pairs. */
    public static List<String> caveats(@Nullable Layer reference, List<Layer> layers) {
        Gold gold = reference == null ? null : reference.gold();
        return Stream.concat(
                        gold == null ? Stream.empty() : gold.biases(layer -> true).stream(),
                        layers.stream()
                                .filter(layer -> !layer.entry().caveat().isEmpty())
                                .map(layer ->
                                        layer.name() + ": " + layer.entry().caveat()))
                .toList();
    }
}
