package org.chiasma.project.evaluation.internal;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import org.chiasma.figure.internal.metrics.AlignedLayer;
import org.chiasma.figure.internal.metrics.AlignmentStudy;
import org.chiasma.metrics.Resampling;
import org.chiasma.project.Failure;
import org.chiasma.project.Layer;
import org.chiasma.project.LayerEntry;
import org.chiasma.project.Project;
import org.chiasma.text.Corpus;
import org.chiasma.text.InputException;

/** Loads all layers of a corpus as a study, against its first gold. */
public final class ProjectLayers {
    private ProjectLayers() {}

    /** The runs' main layers are charted before their further ones. {@code damage} is told of those left out. */
    public static AlignmentStudy study(
            Project project, String corpusId, Corpus corpus, Resampling resampling, Consumer<String> damage) {
        List<Layer> all = new ArrayList<>();
        for (LayerEntry entry : project.manifest().layers(corpusId)) {
            try {
                all.add(project.artifacts().layer(entry, corpus));
            } catch (IOException damaged) {
                damage.accept("The layer " + entry.name() + " is left out. "
                        + Failure.of(damaged).diagnostic().message());
            }
        }
        Layer gold = all.stream().filter(Layer::isGold).findFirst().orElse(null);
        Function<Layer, AlignedLayer> studied =
                layer -> StudiedLayers.ofIntact(layer, corpus, project.manifest(), progress -> {
                    try {
                        return Optional.of(
                                project.artifacts().model(layer.entry().run()));
                    } catch (InputException damaged) {
                        damage.accept("The thresholds of " + layer.name() + " are left out. " + damaged.getMessage());
                        return Optional.empty();
                    }
                });
        List<Layer> others = all.stream()
                .filter(layer -> !layer.equals(gold))
                .sorted(Comparator.comparing(layer -> layer.entry().output() > 0 || layer.isGold()))
                .toList();
        return AlignmentStudy.of(
                corpus,
                gold == null ? null : studied.apply(gold),
                others.stream().map(studied).toList(),
                StudiedLayers.caveats(gold, others),
                resampling);
    }
}
