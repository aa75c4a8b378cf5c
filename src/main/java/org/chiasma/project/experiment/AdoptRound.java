package org.chiasma.project.experiment;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import org.chiasma.project.Draft;
import org.chiasma.project.Operation;
import org.chiasma.project.Project;
import org.chiasma.project.Run;
import org.chiasma.project.rules.TableOffer;
import org.chiasma.project.rules.TableOffers;
import org.chiasma.project.training.ImportSystem;
import org.chiasma.project.training.ProjectSystems;
import org.chiasma.task.Progress;
import org.chiasma.task.Workers;
import org.chiasma.text.InputException;
import org.jspecify.annotations.Nullable;

/**
 * Adds a copy of a system that has the weights of another round of its tuning, such as another point of the frontier.
 *
 * @param original the id of the system's run
 * @param round from 1
 * @param devCorpus the original's, by which {@link TrainSystem#heldOut} knows the pairs that the copy has not seen either
 */
public record AdoptRound(
        String original, int round, String name, @Nullable String devCorpus) implements Operation {
    public static AdoptRound of(Run system, int round) {
        return new AdoptRound(
                system.id(),
                round,
                system.name() + ", round " + round,
                system.settings().has("devCorpus") ? Experiments.setting(system, "devCorpus") : null);
    }

    /** The round (from 1) whose weights a system has, if it is such a copy. */
    public static Optional<Integer> roundOf(Run system) {
        return Optional.of(Experiments.setting(system, "round"))
                .filter(text -> text.matches("[0-9]{1,9}"))
                .map(Integer::valueOf);
    }

    @Override
    public String kind() {
        return "system";
    }

    @Override
    public String title() {
        return "Adding " + name;
    }

    @Override
    public Outcome run(Project project, Draft draft, Workers workers, Progress progress) throws IOException {
        InputException gone = new InputException(
                "", 0, "The system, or the record of its tuning, has been removed.", "Train it again.");
        Run run = project.manifest().run(original).orElseThrow(() -> gone);
        TunedSystem tuned =
                TunedSystem.of(new ProjectSystems(project).system(original)).orElseThrow(() -> gone);
        Path ini = tuned.writeRound(round, progress.part(0, 0.2));
        String free = ProjectSystems.freeName(project.manifest(), name);
        new ImportSystem(run.corpus(), free, ini.toString()).run(project, draft, workers, progress.part(0.2, 1));
        keepOrigins(TableOffers.read(project.artifacts().folderOf(original)), draft);
        String folder = project.folder()
                .relativize(Objects.requireNonNull(ini.getParent()))
                .toString();
        return new Outcome(
                free,
                run.corpus(),
                List.of("tuning", "--system", folder, "--use-round", Integer.toString(round)),
                List.of(run.name() + " with the weights of round " + round + "."));
    }

    /** The copy's rules lead to the same training pairs as the original's. */
    private static void keepOrigins(List<TableOffer> originals, Draft draft) throws IOException {
        List<TableOffer> copies = TableOffers.read(draft.folder());
        TableOffers.write(
                draft,
                IntStream.range(0, copies.size())
                        .mapToObj(table -> originals
                                .get(table)
                                .origin()
                                .map(copies.get(table)::withOrigin)
                                .orElse(copies.get(table)))
                        .toList());
    }
}
