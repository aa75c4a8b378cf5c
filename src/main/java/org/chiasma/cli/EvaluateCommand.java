package org.chiasma.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.chiasma.metrics.Bootstrap;
import org.chiasma.metrics.Metric;
import org.chiasma.metrics.Scores;
import org.chiasma.metrics.human.HumanScores;
import org.chiasma.metrics.human.HumanScoresReader;
import org.chiasma.metrics.internal.Unsegmented;
import org.chiasma.metrics.io.SentenceFile;
import org.chiasma.metrics.io.TestSet;
import org.chiasma.task.Progress;
import org.chiasma.task.Workers;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "evaluate",
        description =
                "Scores translations against references, with intervals, paired tests and correlations with human scores if asked.")
final class EvaluateCommand implements Callable<Integer> {
    @Option(
            names = "--reference",
            required = true,
            arity = "1..*",
            paramLabel = "FILE",
            description = "A sentence a line; several files are several references.")
    List<Path> references = new ArrayList<>();

    @Option(
            names = "--hypothesis",
            required = true,
            arity = "1..*",
            paramLabel = "FILE",
            description = "One file for each system.")
    List<Path> hypotheses = new ArrayList<>();

    @Mixin
    MetricChoice choice = new MetricChoice();

    @Option(
            names = "--sentences",
            description = "Prints every sentence's scores: as a tab-separated table, or added to the JSON.")
    boolean sentences;

    @Mixin
    EvaluateSignificance significance = new EvaluateSignificance();

    @Option(
            names = "--human",
            arity = "1..*",
            paramLabel = "FILE",
            description =
                    "Correlates the metrics with human scores: a table of system and score, or of system, line and score, or WMT's files or their folder.")
    List<Path> human = new ArrayList<>();

    @Option(names = "--human-column", paramLabel = "NAME", description = "The header of the human scores to use.")
    String humanColumn = "";

    @Option(
            names = "--json",
            description =
                    "Prints a list with {\"hypothesis\", \"scores\", \"signatures\"} for each file. With --human the list is \"systems\" in an object that also has \"correlations\".")
    boolean json;

    @Option(names = "--output", paramLabel = "FILE", description = "Standard output by default.")
    @Nullable
    Path output;

    @Option(
            names = "--encoding",
            order = 901,
            paramLabel = "NAME",
            description = "Such as UTF-8 or Shift_JIS; detected by default.")
    String encoding = "";

    @Mixin
    WorkOptions work = new WorkOptions();

    @Mixin
    Terminal terminal = new Terminal();

    @Override
    public Integer call() throws IOException {
        List<Metric> metrics = choice.metrics(terminal);
        Workers workers = work.workers(terminal);
        significance.check(hypotheses.size(), terminal);
        if (sentences && !json && (significance.wanted() || !human.isEmpty())) {
            throw terminal.wrongUsage(
                    "The table of --sentences has no place for intervals, tests or correlations; add --json.");
        }
        if (human.isEmpty() && !humanColumn.isEmpty()) {
            throw terminal.wrongUsage("--human-column needs --human.");
        }
        terminal.checkOutputs(Stream.of(output));
        TestSet set = terminal.accept(TestSet.read(references, hypotheses, encoding));
        Stream.concat(set.referenceFiles().stream(), set.systems().stream())
                .flatMap(file -> Unsegmented.warning(file, metrics).stream())
                .findFirst()
                .ifPresent(warning -> terminal.report(List.of(warning)));
        if (significance.wanted()) {
            Bootstrap.caveat(set.references().size()).ifPresent(terminal::warn);
        }
        List<String> systems = set.systems().stream().map(SentenceFile::name).toList();
        HumanScores judged = readHumanScores(systems, set.references().size());
        EvaluateResult result = new EvaluateResult(
                systems, terminal.watching(progress -> score(set, metrics, workers, progress)), judged);
        terminal.write(output, out -> out.write(text(result)));
        if (sentences && !json) {
            result.columns()
                    .forEach(column -> terminal.note(column.metric().title() + ": " + column.sentenceSignature()));
        }
        return 0;
    }

    private HumanScores readHumanScores(List<String> systems, int lines) throws IOException {
        if (human.isEmpty()) {
            return HumanScores.NONE;
        }
        return terminal.accept(terminal.accept(HumanScoresReader.read(human, humanColumn, encoding))
                .forFiles(systems, lines));
    }

    private List<EvaluateResult.Column> score(TestSet set, List<Metric> metrics, Workers workers, Progress progress) {
        List<EvaluateResult.Column> columns = new ArrayList<>();
        double scoring = significance.wanted() ? 0.5 : 1;
        for (Metric metric : metrics) {
            Progress part = progress.part(
                    metric.title(), columns.size() / (double) metrics.size(), (columns.size() + 1.0) / metrics.size());
            List<Scores> scores = set.score(metric, workers, part.part(0, scoring));
            columns.add(new EvaluateResult.Column(
                    metric,
                    metric.signature(references.size()) + significance.signature(),
                    metric.sentenceSignature(references.size()),
                    scores,
                    significance.estimate(scores, workers, part.part(scoring, 1))));
        }
        return columns;
    }

    private String text(EvaluateResult result) {
        if (json) {
            return EvaluateJson.of(result, sentences);
        }
        return sentences ? EvaluateText.sentences(result) : EvaluateText.summary(result);
    }
}
