package org.chiasma.project.experiment;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.chiasma.figure.internal.metrics.ScoredSystems;
import org.chiasma.figure.internal.metrics.TestBed;
import org.chiasma.figure.internal.metrics.Trials;
import org.chiasma.metrics.Resampling;
import org.chiasma.metrics.human.HumanScores;
import org.chiasma.project.Project;
import org.chiasma.project.Run;
import org.chiasma.project.RunFolder;
import org.chiasma.project.evaluation.CorpusTranslations;
import org.chiasma.project.rules.TableOffer;
import org.chiasma.project.rules.TableOffers;
import org.chiasma.task.Progress;
import org.chiasma.task.Workers;
import org.chiasma.text.InputException;

/** Reads what an experiment's systems have made, and scores it as the Metrics view does. */
public final class ExperimentResults {
    private ExperimentResults() {}

    /** None until a trial has translated the test set. */
    public static Optional<Trials> of(Project project, ExperimentState state, Workers workers, Progress progress)
            throws IOException {
        if (state.finished() == 0) {
            return Optional.empty();
        }
        String test = state.experiment().data().test();
        CorpusTranslations all =
                CorpusTranslations.load(project, test, project.artifacts().corpus(test), progress);
        Map<String, List<String>> outputs = new LinkedHashMap<>();
        List<Trials.Row> rows = new ArrayList<>();
        List<Integer> pairs = List.of();
        for (ExperimentState.TrialState trial : state.trials()) {
            if (trial.translation().isPresent()) {
                CorpusTranslations.Entry entry = entry(all, trial.translation().get());
                pairs = entry.translation().pairs();
                outputs.put(entry.name(), entry.translation().lines());
                rows.add(new Trials.Row(
                        entry.name(),
                        trial.trial().label(),
                        caveat(entry, trial),
                        trial.trial().baseline(),
                        rules(
                                project.artifacts()
                                        .folderOf(trial.system().orElseThrow().id()),
                                progress)));
            }
        }
        TestBed whole = bedOf(all, pairs);
        TestBed bed = new TestBed(pairs, whole.sources(), whole.references(), outputs, HumanScores.NONE, List.of());
        return Optional.of(new Trials(new ScoredSystems(bed, bed.usualOptions(), Resampling.BOOTSTRAP, workers), rows));
    }

    private static CorpusTranslations.Entry entry(CorpusTranslations all, Run translation) throws InputException {
        return all.systems().stream()
                .filter(entry -> entry.run().equals(translation))
                .findFirst()
                .orElseThrow(() -> new InputException(
                        translation.id(),
                        0,
                        translation.name() + " cannot be read.",
                        "Remove it from the project, and resume the experiment."));
    }

    /** What a translation's name adds to its system's, such as that rules were switched off. */
    private static String caveat(CorpusTranslations.Entry entry, ExperimentState.TrialState trial) {
        String system = trial.system().orElseThrow().name();
        String name = entry.translation().name();
        return name.startsWith(system) ? name.substring(system.length()) : "";
    }

    private static TestBed bedOf(CorpusTranslations all, List<Integer> pairs) {
        return all.beds().stream()
                .filter(bed -> bed.pairs().equals(pairs))
                .findFirst()
                .orElseThrow();
    }

    /** A trained system's tables are plain text with one rule a line. */
    private static long rules(RunFolder system, Progress progress) throws IOException {
        long lines = 0;
        byte[] buffer = new byte[1 << 16];
        for (TableOffer table : TableOffers.read(system)) {
            try (InputStream in = Files.newInputStream(table.file())) {
                for (int read = in.read(buffer); read >= 0; read = in.read(buffer)) {
                    progress.checkCancelled();
                    for (int at = 0; at < read; at++) {
                        lines += buffer[at] == '\n' ? 1 : 0;
                    }
                }
            }
        }
        return lines;
    }
}
