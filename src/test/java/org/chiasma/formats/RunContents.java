package org.chiasma.formats;

import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.chiasma.align.Alignment;
import org.chiasma.project.Layer;
import org.chiasma.project.LayerEntry;
import org.chiasma.project.Project;
import org.chiasma.project.Run;
import org.chiasma.project.evaluation.CorpusTranslations;
import org.chiasma.project.evaluation.Translation;
import org.chiasma.project.experiment.Experiments;
import org.chiasma.project.experiment.TunedSystem;
import org.chiasma.project.rules.ProjectTables;
import org.chiasma.project.rules.SwitchedOff;
import org.chiasma.project.rules.TableEntry;
import org.chiasma.project.rules.TrainingText;
import org.chiasma.project.syntax.CorpusSide;
import org.chiasma.project.syntax.ParseSource;
import org.chiasma.project.syntax.Parses;
import org.chiasma.project.syntax.ReorderCorpus;
import org.chiasma.project.syntax.RestoreLinks;
import org.chiasma.project.training.ProjectSystems;
import org.chiasma.task.Progress;
import org.chiasma.task.Workers;
import org.chiasma.text.Corpus;
import org.chiasma.text.InputException;
import org.chiasma.text.Parsed;
import org.chiasma.translate.pipeline.TextTranslation;
import org.chiasma.translate.rules.RuleKey;
import org.chiasma.translate.rules.RuleTable;
import org.chiasma.translate.system.TranslationSystem;

/** All that one run of the {@link WholeProject} holds and gives, read as the views read it. */
final class RunContents {
    private static final Workers ONE = new Workers(1);
    private static final Progress SILENT = Progress.silent();
    private static final List<String> SOURCE = List.of("私", "は", "傘", "を", "買う", "。");
    private static final List<String> TARGET = List.of("they", "see", "the", "key", ".");

    private interface Part {
        void read() throws IOException;
    }

    /** What was read, by part. */
    final Map<String, String> values = new TreeMap<>();

    /** The errors and warnings that a user would see. */
    final List<String> messages = new ArrayList<>();

    private final Project project;
    private final Run run;

    RunContents(Project project, Run run) throws IOException {
        this.project = project;
        this.run = run;
        for (Part part : List.<Part>of(
                this::text,
                this::layers,
                this::origins,
                this::parses,
                this::tables,
                this::system,
                this::translations,
                this::experiment)) {
            try {
                part.read();
            } catch (InputException refused) {
                messages.add(refused.getMessage());
            }
        }
    }

    private Corpus corpus() throws IOException {
        return project.artifacts().corpus(run.corpus());
    }

    private void text() throws IOException {
        if (run.addsCorpus()) {
            values.put(
                    "pairs",
                    corpus().size() + ", " + String.join(" ", corpus().pair(0).target()));
            values.put("numbers", project.artifacts().sentenceNumbers(run.id()).toString());
        }
    }

    private void layers() throws IOException {
        for (LayerEntry entry : run.layers()) {
            Layer layer = project.artifacts().layer(entry, corpus());
            values.put("links", described(layer.alignment()));
            if (layer.isTrained()) {
                values.put(
                        "model's links",
                        described(project.artifacts()
                                .model(run.id())
                                .alignAll(corpus(), ONE, SILENT)
                                .get(entry.output())
                                .alignment()));
            }
        }
    }

    private static String described(Alignment alignment) {
        return alignment.size() + ", " + alignment.links(0);
    }

    private void origins() throws IOException {
        if (ReorderCorpus.originOf(run).isPresent() && !run.layers().isEmpty()) {
            Run restored =
                    project.perform(new RestoreLinks(run.id(), run.layers().get(0), "Again"), ONE, SILENT);
            values.put("restored", new RunContents(project, restored).values.get("links"));
            project.remove(restored.id());
        }
    }

    private void parses() throws IOException {
        for (CorpusSide side : CorpusSide.values()) {
            for (ParseSource source : ParseSource.all(project.manifest(), run.corpus(), side)) {
                if (ParseSource.isParse(run) && source.run().equals(run.id())) {
                    Parses parses = Parses.load(project, source, corpus(), SILENT);
                    values.put(
                            "trees",
                            parses.covered() + ", " + heads(parses.tree(0).heads()) + ", "
                                    + heads(parses.tree(1).heads()));
                    if (ParseSource.modelOf(project, run.id()).isPresent()) {
                        List<String> words = side == CorpusSide.SOURCE ? SOURCE : TARGET;
                        values.put(
                                "parse",
                                heads(parses.parser().orElseThrow().parse(words).heads()));
                    }
                }
            }
        }
    }

    /** As column 7 of CoNLL has them. */
    private static String heads(int[] heads) {
        return IntStream.of(heads).mapToObj(head -> "" + (head + 1)).collect(joining(" "));
    }

    private void tables() throws IOException {
        ProjectTables tables = new ProjectTables(project);
        for (TableEntry entry : accept(tables.list(run.corpus()))) {
            if (entry.run().equals(run.id()) && entry instanceof TableEntry.Stored) {
                RuleTable table = tables.load(entry, SILENT);
                long oriented = IntStream.range(0, table.size())
                        .filter(rule -> table.rule(rule).orientations().size() > 0)
                        .count();
                values.put("rules", table.size() + ", " + oriented);
                Optional<TrainingText> text = tables.text(entry);
                text.ifPresent(found ->
                        values.put("rules' pairs", "" + found.alignment().size()));
                accept(SwitchedOff.readIntact(project))
                        .of(entry.id())
                        .forEach(rule -> values.put("off", "" + rule.equals(RuleKey.of("本", "the book"))));
            } else if (entry.run().equals(run.id())) {
                tables.load(entry, SILENT);
            }
        }
    }

    private void system() throws IOException {
        if (ProjectSystems.runs(project.manifest()).contains(run)) {
            TranslationSystem system = new ProjectSystems(project).system(run.id());
            TextTranslation text = accept(TextTranslation.of(system, List.of(SOURCE), ONE, SILENT));
            values.put("translation", accept(text.best("", SILENT)).get(0));
            TunedSystem.of(system)
                    .ifPresent(tuned ->
                            values.put("rounds", "" + tuned.tuning().rounds().size()));
        }
    }

    private void translations() throws IOException {
        if (run.id().matches("(translate|output|reference|human)-.*")) {
            CorpusTranslations all = CorpusTranslations.load(project, run.corpus(), corpus(), SILENT);
            messages.addAll(all.damage());
            all.beds().stream()
                    .filter(bed -> run.id().startsWith("human"))
                    .forEach(bed -> bed.human().system("literal").ifPresent(score -> values.put("human", "" + score)));
            for (Translation left : Translation.leftBy(project, run)) {
                values.put(
                        "lines",
                        left.kind() + " " + left.pairs().size() + ", "
                                + left.lines().stream().findFirst().orElse(""));
            }
        }
    }

    private void experiment() throws IOException {
        if (Experiments.runs(project.manifest()).contains(run)) {
            values.put(
                    "trials",
                    new Experiments(project)
                            .state(run).trials().stream()
                                    .map(trial -> trial.trial().label() + " "
                                            + trial.translation().map(Run::id).orElse("to do"))
                                    .collect(joining(", ")));
        }
    }

    private <T> T accept(Parsed<T> parsed) {
        parsed.diagnostics().forEach(diagnostic -> messages.add(diagnostic.message()));
        return parsed.value();
    }
}
