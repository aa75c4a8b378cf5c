package org.chiasma.project.training;

import static java.util.Objects.requireNonNull;

import com.google.gson.JsonPrimitive;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.chiasma.align.Alignment;
import org.chiasma.align.Links;
import org.chiasma.align.io.PharaohFile;
import org.chiasma.project.Draft;
import org.chiasma.project.LayerEntry;
import org.chiasma.project.Operation;
import org.chiasma.project.Project;
import org.chiasma.project.Run;
import org.chiasma.project.RunFolder;
import org.chiasma.project.rules.TableOrigin;
import org.chiasma.task.Progress;
import org.chiasma.task.Workers;
import org.chiasma.text.Corpus;

/**
 * Trains and tunes a translation system on a corpus of the project.
 *
 * @param devCorpus the corpus to tune on; empty to {@link HoldOut hold out} pairs of the training corpus
 * @param layer the id of the layer whose links stand for {@link Recipe#GIVEN_LINKS}; empty if the recipe has none
 * @param sourceParser the file of a parser for pre-ordering; empty for the built-in one
 * @param targetParser the same for post-ordering
 */
public record TrainSystem(
        String corpus,
        String name,
        Recipe recipe,
        String devCorpus,
        String layer,
        String sourceParser,
        String targetParser)
        implements Operation {
    /** With pairs held out, and nothing but the corpus. */
    public static TrainSystem of(String corpus, String name, Recipe recipe) {
        return new TrainSystem(corpus, name, recipe, "", "", "", "");
    }

    @Override
    public String kind() {
        return ProjectSystems.KIND;
    }

    @Override
    public String title() {
        return "Training " + name;
    }

    /** Whether a run trained a system on this corpus. */
    public static boolean trainedOn(Run run, String corpus) {
        return run.corpus().equals(corpus) && run.settings().has("devCorpus");
    }

    /** How a run cut up this corpus of so many pairs, if it trained a system on it with pairs held out. */
    public static Optional<HoldOut> heldOut(Run run, String corpus, int pairs) {
        boolean cut = run.corpus().equals(corpus)
                && new JsonPrimitive("").equals(run.settings().get("devCorpus"));
        return cut ? HoldOut.ifEnough(pairs) : Optional.empty();
    }

    @Override
    public Outcome run(Project project, Draft draft, Workers workers, Progress progress) throws IOException {
        progress.part("Reading the corpus", 0, 0).report(0);
        Corpus text = project.artifacts().corpus(corpus);
        Optional<LayerEntry> entry = project.manifest().layers(corpus).stream()
                .filter(each -> each.id().equals(layer))
                .findFirst();
        Optional<Alignment> links = entry.isEmpty()
                ? Optional.empty()
                : Optional.of(project.artifacts().layer(entry.get(), text).alignment());
        Path output = ProjectSystems.folder(draft.folder());
        TrainingData plain = data(project, text, links);
        TrainingData data = targetParser.isEmpty() ? plain : plain.withTargetParser(Path.of(targetParser));
        List<SystemTrainer.Report> steps = SystemTrainer.train(
                recipe,
                sourceParser.isEmpty() ? data : data.withSourceParser(Path.of(sourceParser)),
                new ProjectSystems(project).steps(),
                output,
                workers,
                progress);
        List<TableOrigin> origins = new ArrayList<>();
        for (int path = 0; path < recipe.rules().aligners().size(); path++) {
            Path own = output.resolve(Configuration.links(path));
            origins.add(
                    recipe.keepsText()
                            ? origin(project.artifacts().folderOf(corpus), text.size(), own)
                            : new TableOrigin(
                                    output.resolve(ModelSteps.SOURCE),
                                    output.resolve(ModelSteps.TARGET),
                                    own,
                                    recipe.extraction()));
        }
        ProjectSystems.offerTables(draft, name, table -> Optional.of(origins.get(table)));
        return new Outcome(
                name,
                corpus,
                command(entry),
                steps.stream().flatMap(step -> step.stage().notes().stream()).toList());
    }

    private TrainingData data(Project project, Corpus text, Optional<Alignment> links) throws IOException {
        if (devCorpus.isEmpty()) {
            return HoldOut.of(text.size()).data(text, links);
        }
        TrainingData data = TrainingData.of(text, project.artifacts().corpus(devCorpus));
        return links.map(data::withLinks).orElse(data);
    }

    /** Numbers the links as the project numbers its pairs, so that a rule leads to them. */
    private TableOrigin origin(RunFolder text, int pairs, Path links) throws IOException {
        if (!devCorpus.isEmpty()) {
            return new TableOrigin(text.source(), text.target(), links, recipe.extraction());
        }
        Alignment trained = PharaohFile.read(links);
        List<Integer> numbers = HoldOut.of(pairs).training();
        List<Links> all = new ArrayList<>(Collections.nCopies(pairs, Links.NONE));
        IntStream.range(0, numbers.size()).forEach(pair -> all.set(numbers.get(pair), trained.links(pair)));
        Path renumbered = requireNonNull(links.getParent()).resolveSibling(links.getFileName());
        PharaohFile.write(new Alignment(all), renumbered);
        return new TableOrigin(text.source(), text.target(), renumbered, recipe.extraction());
    }

    private List<String> command(Optional<LayerEntry> links) {
        RunFolder own = new RunFolder(Path.of(corpus));
        RunFolder dev = new RunFolder(Path.of(devCorpus));
        List<String> command = new ArrayList<>(List.of(
                "train",
                "--source",
                own.source().toString(),
                "--target",
                own.target().toString()));
        command.addAll(
                devCorpus.isEmpty()
                        ? List.of("--hold-out")
                        : List.of(
                                "--dev-source",
                                dev.source().toString(),
                                "--dev-target",
                                dev.target().toString()));
        links.ifPresent(entry -> command.addAll(List.of(
                "--alignment",
                Path.of(entry.run(), entry.file() + (entry.kind() == LayerEntry.Kind.GOLD ? ".json" : ".links"))
                        .toString())));
        command.addAll(recipe.options());
        command.addAll(sourceParser.isEmpty() ? List.of() : List.of("--source-parser", sourceParser));
        command.addAll(targetParser.isEmpty() ? List.of() : List.of("--target-parser", targetParser));
        command.addAll(List.of("--output", ProjectSystems.KIND));
        return command;
    }
}
