package org.chiasma.project.induction;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import org.chiasma.itg.induction.Course;
import org.chiasma.itg.induction.InductionMethod;
import org.chiasma.itg.induction.Round;
import org.chiasma.project.Draft;
import org.chiasma.project.Operation;
import org.chiasma.project.Project;
import org.chiasma.project.Run;
import org.chiasma.project.RunFolder;
import org.chiasma.project.aligning.TrainedAligner;
import org.chiasma.project.aligning.Training;
import org.chiasma.project.rules.TableOffer;
import org.chiasma.project.rules.TableOffers;
import org.chiasma.project.rules.TableOrigin;
import org.chiasma.task.Progress;
import org.chiasma.task.Workers;
import org.chiasma.text.Corpus;
import org.chiasma.text.InputException;
import org.chiasma.translate.extract.ExtractionSettings;
import org.chiasma.translate.induced.InducedTable;
import org.chiasma.translate.rules.RuleWriter;
import org.chiasma.translate.rules.Spelling;

/**
 * Induces a grammar from a corpus of the project, and keeps its history, its rule table and its alignment layer. Unlike
 * other operations it is recorded even if it is cancelled, with its last finished round.
 */
public final class InduceGrammar implements Operation {
    private static final String TABLE = "grammar";

    // These three are the run's recorded settings.
    private final String corpus;
    private final String name;
    private final Training training;

    private final transient InductionRecipe recipe;
    private final transient BiConsumer<InductionMethod, Round> watcher;
    private final transient Progress watched;

    private InduceGrammar(
            String corpus, InductionRecipe recipe, BiConsumer<InductionMethod, Round> watcher, Progress watched)
            throws InputException {
        this.corpus = corpus;
        this.recipe = recipe;
        this.watcher = watcher;
        this.watched = watched;
        name = recipe.title();
        training = recipe.training();
    }

    /** Runs and records it; {@code watcher} is told of each finished round. All notes of the run but the first are warnings. */
    public static Run perform(
            Project project,
            String corpus,
            InductionRecipe recipe,
            Workers workers,
            BiConsumer<InductionMethod, Round> watcher,
            Progress progress)
            throws IOException {
        // The project would throw a cancelled run away, so only the search gets to hear of a cancel.
        return project.perform(
                new InduceGrammar(corpus, recipe, watcher, progress), workers, InductionResult.regardless(progress));
    }

    @Override
    public String kind() {
        return "induce";
    }

    @Override
    public String title() {
        return "Inducing a grammar";
    }

    @Override
    public Outcome run(Project project, Draft draft, Workers workers, Progress progress) throws IOException {
        Corpus text = project.artifacts().corpus(corpus);
        InductionResult result = InductionResult.induce(
                text, recipe, workers, watcher, watched.unplotted().part(0, 0.88));
        TrainedAligner model = TrainedAligner.of(training, result.grammar());
        draft.addTrained(name, model, model.alignAll(text, workers, progress.part("Aligning", 0.88, 0.95)), "");
        Path table = draft.folder().path().resolve(TABLE + ".gz");
        RuleWriter.write(
                new InducedTable(result.grammar()).whole(workers, progress.part("Scoring the rules", 0.95, 0.98)),
                table,
                progress.part("Saving", 0.98, 1));
        RunFolder sides = project.artifacts().folderOf(corpus);
        ExtractionSettings anyLength = ExtractionSettings.phrases().withMaxSpan(ExtractionSettings.SPAN_LIMIT);
        TableOrigin origin =
                new TableOrigin(sides.source(), sides.target(), draft.folder().links("main"), anyLength);
        TableOffers.write(
                draft,
                List.of(TableOffer.of(TABLE, name, table, Spelling.ESCAPED).withOrigin(origin)));
        List<String> notes = Stream.concat(Stream.of(String.join(" ", result.summary())), result.warnings().stream())
                .toList();
        return new Outcome(name, corpus, command(result), notes);
    }

    /** A run that was stopped is repeated by limiting its rounds, which cannot be done for a second method alone. */
    private List<String> command(InductionResult result) {
        InductionRecipe repeated = recipe;
        if (result.stopped()) {
            if (result.grammar().courses().size() > 1) {
                return List.of();
            }
            Course course = result.grammar().courses().get(0);
            repeated = new InductionRecipe(course.method().id(), recipe.parameters())
                    .with(
                            course.method().isTopDown() ? "rounds" : "chunk-rounds",
                            course.rounds().size() - 1);
        }
        RunFolder text = new RunFolder(Path.of(corpus));
        return Stream.of(
                        List.of(
                                "induce",
                                "--source",
                                text.source().toString(),
                                "--target",
                                text.target().toString()),
                        repeated.options("--method", "--set"),
                        List.of("--output", TABLE + ".gz", "--links", "main.links"))
                .flatMap(List::stream)
                .toList();
    }
}
