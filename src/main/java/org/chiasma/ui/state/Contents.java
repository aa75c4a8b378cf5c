package org.chiasma.ui.state;

import java.io.IOException;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;
import org.chiasma.project.Failure;
import org.chiasma.project.Layer;
import org.chiasma.project.LayerEntry;
import org.chiasma.project.Manifest;
import org.chiasma.project.Project;
import org.chiasma.project.Run;
import org.chiasma.project.aligning.Aligners;
import org.chiasma.project.operation.TrainAligner;
import org.chiasma.task.Progress;
import org.chiasma.task.Workers;
import org.chiasma.text.Corpus;

/**
 * The corpus on screen with its layers.
 *
 * @param corpusId empty if the project has no corpus
 * @param damage why the corpus, or some of its layers, could not be loaded
 */
public record Contents(Manifest manifest, String corpusId, Corpus corpus, List<Layer> layers, List<String> damage) {
    static Contents nothingOf(Manifest manifest) {
        return new Contents(manifest, "", Corpus.of(List.of()), List.of(), List.of());
    }

    /** Loads a corpus, or the first if there is none with that id. What {@code before} holds is not read again. */
    static Contents load(Project project, String wanted, Contents before, Progress progress) {
        Manifest manifest = project.manifest();
        Optional<String> found =
                manifest.corpora().stream().map(Run::id).min(Comparator.comparing(id -> !id.equals(wanted)));
        if (found.isEmpty()) {
            return nothingOf(manifest);
        }
        String id = found.get();
        Corpus corpus;
        try {
            corpus = id.equals(before.corpusId) && before.corpus.size() > 0
                    ? before.corpus
                    : project.artifacts().corpus(id);
        } catch (IOException damaged) {
            return new Contents(
                    manifest,
                    id,
                    Corpus.of(List.of()),
                    List.of(),
                    List.of(Failure.of(damaged).diagnostic().message()));
        }
        List<LayerEntry> entries = manifest.layers(id);
        List<String> damage = new CopyOnWriteArrayList<>();
        IntFunction<Optional<Layer>> load = index -> {
            try {
                Optional<Layer> known = before.layer(entries.get(index).id());
                return known.isPresent()
                        ? known
                        : Optional.of(project.artifacts().layer(entries.get(index), corpus));
            } catch (IOException damaged) {
                damage.add("The layer " + entries.get(index).name() + " is left out. "
                        + Failure.of(damaged).diagnostic().message());
                return Optional.empty();
            }
        };
        List<Layer> layers = Workers.available().map(entries.size(), 1, load, progress).stream()
                .flatMap(Optional::stream)
                .toList();
        return new Contents(manifest, id, corpus, layers, List.copyOf(damage));
    }

    public Optional<Layer> layer(String id) {
        return layers.stream().filter(layer -> layer.id().equals(id)).findFirst();
    }

    public List<Layer> golds() {
        return layers.stream().filter(Layer::isGold).toList();
    }

    public String corpusName() {
        return manifest.run(corpusId).map(Run::name).orElse("");
    }

    /** The aligner behind a layer, by its name on the command line; empty if the layer was not trained as such. */
    public String alignerOf(Layer layer) {
        return manifest.run(layer.entry().run())
                .flatMap(TrainAligner::alignerOf)
                .orElse("");
    }

    /** The names of a layer and of all that come from the same aligner, whose scores share one another's biases. */
    public Set<String> kinOf(Layer layer) {
        Function<Layer, String> family =
                each -> each.isTrained() && alignerOf(each).isEmpty() ? Aligners.DEFAULT : alignerOf(each);
        String own = family.apply(layer);
        Set<String> names = new HashSet<>(Set.of(layer.name()));
        layers.stream()
                .filter(other -> layer.isTrained() && family.apply(other).equals(own))
                .forEach(other -> names.add(other.name()));
        Aligners.all().stream()
                .filter(aligner -> aligner.name().equals(own))
                .forEach(aligner -> names.add(aligner.title()));
        return names;
    }

    /** The main layer of the newest run that trained the aligner with this name. */
    public Optional<Layer> newest(String aligner) {
        return layers.stream()
                .filter(layer -> layer.entry().output() == 0 && alignerOf(layer).equals(aligner))
                .reduce((older, newer) -> newer);
    }

    Contents with(UnaryOperator<Layer> change) {
        return new Contents(
                manifest, corpusId, corpus, layers.stream().map(change).toList(), damage);
    }
}
