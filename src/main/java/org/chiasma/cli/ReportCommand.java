package org.chiasma.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.chiasma.figure.internal.metrics.AlignmentStudy;
import org.chiasma.figure.internal.metrics.ScoredSystems;
import org.chiasma.figure.internal.metrics.TestBed;
import org.chiasma.figure.internal.metrics.TranslationStudy;
import org.chiasma.figure.internal.report.Chapter;
import org.chiasma.figure.internal.report.HtmlReport;
import org.chiasma.metrics.Metric;
import org.chiasma.metrics.Resampling;
import org.chiasma.project.Project;
import org.chiasma.project.Run;
import org.chiasma.project.evaluation.CorpusTranslations;
import org.chiasma.project.evaluation.internal.ProjectLayers;
import org.chiasma.task.Job;
import org.chiasma.task.Progress;
import org.chiasma.task.Workers;
import org.chiasma.text.Corpus;
import org.chiasma.text.InputException;
import org.chiasma.text.internal.Wording;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "report",
        description =
                "Writes the metrics dashboard as one HTML file, in which every number leads to its sentences: for a"
                        + " project's corpus, for translations, or for alignments.")
final class ReportCommand implements Callable<Integer> {
    @Option(
            names = "--project",
            paramLabel = "DIR",
            description = "Reports on the layers and translations of a project's corpus.")
    @Nullable
    Path project;

    @Option(names = "--corpus", paramLabel = "NAME", description = "Its name or id; needed if the project has several.")
    String corpusName = "";

    @Option(
            names = "--output",
            required = true,
            paramLabel = "FILE",
            description = "The HTML file, or - for standard output.")
    Path output = Path.of("");

    @Option(names = "--title", paramLabel = "TEXT", description = "The report's heading.")
    String title = "";

    @Option(
            names = "--compare",
            arity = "1..2",
            paramLabel = "NAME",
            description = "The one or two systems to look at closely; the first two by default.")
    List<String> compared = new ArrayList<>();

    @Option(names = "--seed", order = 801, paramLabel = "N", description = "Of the bootstrap; 12345 by default.")
    long seed = Resampling.BOOTSTRAP.seed();

    @Mixin
    ReportFiles files = new ReportFiles();

    @Mixin
    MetricChoice choice = new MetricChoice();

    @Mixin
    WorkOptions work = new WorkOptions();

    @Mixin
    Terminal terminal = new Terminal();

    /** What there is to report on. */
    record Material(String name, Optional<AlignmentStudy> alignments, Optional<TestBed> translations) {}

    @Override
    public Integer call() throws IOException {
        if ((project != null) == files.areNamed() || (project == null && !corpusName.isEmpty())) {
            throw terminal.wrongUsage(
                    "Name either --project, or files: --reference with --hypothesis, or a corpus with --alignment.");
        }
        Workers workers = work.workers(terminal);
        List<Metric> metrics = choice.metrics(terminal);
        terminal.checkOutputs(Stream.of(output));
        Resampling resampling = new Resampling(Resampling.BOOTSTRAP.samples(), seed);
        Material material = project == null ? files.read(resampling, terminal) : read(project, resampling);
        if (material.translations().isEmpty() && !compared.isEmpty()) {
            throw terminal.wrongUsage("--compare names systems, and there are no translations.");
        }
        List<Job<Chapter>> chapters = new ArrayList<>();
        material.alignments().ifPresent(study -> chapters.add(progress -> study.chapter(workers, progress)));
        material.translations().ifPresent(bed -> {
            TranslationStudy study = new TranslationStudy(
                    new ScoredSystems(bed, choice.options(terminal), resampling, workers),
                    compared(bed),
                    metrics.get(0),
                    metrics);
            study.tokenizerAdvice().ifPresent(terminal::warn);
            chapters.add(study::chapter);
        });
        String html = terminal.watching(
                progress -> HtmlReport.of(title.isEmpty() ? material.name() : title, chapters, progress));
        terminal.write(output, out -> out.write(html));
        return 0;
    }

    private List<String> compared(TestBed bed) {
        for (String name : compared) {
            if (!bed.systems().contains(name)) {
                throw terminal.wrongUsage(
                        Wording.quote(name) + " is not one of the systems " + String.join(", ", bed.systems()) + ".");
            }
        }
        List<String> names = (compared.isEmpty()
                        ? bed.systems().stream().limit(2)
                        : compared.stream().distinct())
                .toList();
        if (names.size() > 2) {
            throw terminal.wrongUsage("--compare takes one or two systems.");
        }
        return names;
    }

    private Material read(Path folder, Resampling resampling) throws IOException {
        try (Project opened = Project.open(folder)) {
            Run run = corpusOf(opened);
            Corpus corpus = opened.artifacts().corpus(run.id());
            CorpusTranslations translations = CorpusTranslations.load(opened, run.id(), corpus, Progress.silent());
            translations.damage().forEach(terminal::warn);
            Material material = new Material(
                    run.name(),
                    Optional.of(ProjectLayers.study(opened, run.id(), corpus, resampling, terminal::warn))
                            .filter(AlignmentStudy::hasPages),
                    translations.beds().stream().findFirst());
            if (material.alignments().isEmpty() && material.translations().isEmpty()) {
                throw new InputException(
                        folder.toString(),
                        0,
                        "There is no data: " + run.name() + " has no layer and no translation.",
                        "Add some in the window.");
            }
            return material;
        }
    }

    private Run corpusOf(Project opened) throws InputException {
        List<Run> corpora = opened.manifest().corpora();
        List<Run> named = corpora.stream()
                .filter(run -> corpusName.isEmpty()
                        || run.id().equals(corpusName)
                        || run.name().equals(corpusName))
                .toList();
        if (named.size() != 1) {
            String all = corpora.stream()
                    .map(run -> run.id() + " (" + run.name() + ")")
                    .collect(Collectors.joining(", "));
            throw new InputException(
                    opened.folder().toString(),
                    0,
                    corpora.isEmpty() ? "The project has no corpus." : "The project's corpora are " + all + ".",
                    corpora.isEmpty() ? "Import one in the window." : "Choose one with --corpus.");
        }
        return named.get(0);
    }
}
