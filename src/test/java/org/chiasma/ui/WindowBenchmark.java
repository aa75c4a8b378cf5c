package org.chiasma.ui;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collections;
import java.util.EnumSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.function.IntConsumer;
import java.util.function.IntPredicate;
import javafx.application.Platform;
import javafx.scene.image.WritableImage;
import org.chiasma.align.io.LinkOptions;
import org.chiasma.project.Project;
import org.chiasma.project.aligning.Training;
import org.chiasma.project.operation.ImportCorpus;
import org.chiasma.project.operation.ImportLinks;
import org.chiasma.project.operation.TrainAligner;
import org.chiasma.project.query.PairOrder;
import org.chiasma.task.Progress;
import org.chiasma.task.Workers;
import org.chiasma.text.CorpusSource;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;

/**
 * Measures the window on a large corpus; see docs/benchmarks.md. It is no test, and runs only when it is named. The
 * system property {@code chiasma.set} names a folder with source.txt, target.txt and gold.txt.
 */
class WindowBenchmark extends WindowTest {
    @Test
    void measure() throws IOException {
        Path set = Path.of(System.getProperty("chiasma.set"));
        Path folder = home.resolve("project");
        ImportCorpus corpus = new ImportCorpus(
                "Corpus", CorpusSource.of(set.resolve("source.txt"), set.resolve("target.txt")), false);
        try (Project project = Project.create(folder, "Benchmark", corpus, Workers.available(), Progress.silent())) {
            project.perform(
                    new ImportLinks(
                            "corpus-1", "Gold", set.resolve("gold.txt").toString(), LinkOptions.auto("gold"), true),
                    Workers.available(),
                    Progress.silent());
            for (String aligner : List.of("ibm1", "hmm", "itg")) {
                project.perform(
                        new TrainAligner("corpus-1", aligner, Training.of(aligner)),
                        Workers.available(),
                        Progress.silent());
            }
        }
        interact(() -> window.stage().show());
        report(
                "open the project",
                1,
                round -> window.open(folder),
                round -> window.session().isPresent()
                        && session().compared().layers().size() == 3
                        && listed() != null
                        && !listed().isEmpty());
        report("next pair", 300, round -> session().selection().show(1000 + round), round -> true);
        List<String> searches = List.of("the", "govern*", "\"of the\" de", "/^[0-9]+$/", "canada house");
        change(
                "search",
                2 * searches.size(),
                round -> session().selection().search().set(searches.get(round % searches.size())));
        change("clear the search", 1, round -> session().selection().search().set(""));
        for (PairOrder order : EnumSet.complementOf(EnumSet.of(PairOrder.CORPUS))) {
            change(
                    "sort: " + order.title(),
                    1,
                    round -> lookup("#order").<PairOrder>queryComboBox().setValue(order));
        }
        assertThat(pairs()).hasSize(session().contents().corpus().size());
    }

    private @Nullable List<Integer> listed() {
        return window.stage().getScene().lookup("#pairs") == null ? null : pairs();
    }

    /** Times an action until the list has been given new pairs. */
    private void change(String name, int rounds, IntConsumer action) {
        Set<Object> seen = Collections.newSetFromMap(new IdentityHashMap<>());
        report(
                name,
                rounds,
                round -> {
                    seen.add(pairs());
                    action.accept(round);
                },
                round -> !seen.contains(pairs()));
    }

    /** Times an action until it has had its effect and the whole window has been rendered once more. */
    private void report(String name, int rounds, IntConsumer action, IntPredicate done) {
        double[] milliseconds = new double[rounds];
        WritableImage frame = new WritableImage(1280, 800);
        for (int round = 0; round < rounds; round++) {
            int now = round;
            settle();
            long started = System.nanoTime();
            CompletableFuture.runAsync(() -> action.accept(now), Platform::runLater)
                    .join();
            while (!CompletableFuture.supplyAsync(() -> done.test(now), Platform::runLater)
                    .join()) {
                sleep(2);
            }
            CompletableFuture.runAsync(() -> window.stage().getScene().snapshot(frame), Platform::runLater)
                    .join();
            milliseconds[round] = (System.nanoTime() - started) / 1e6;
        }
        Arrays.sort(milliseconds);
        System.out.printf(
                Locale.ROOT,
                "| %s | %d | %.0f | %.0f | %.0f |%n",
                name,
                rounds,
                milliseconds[rounds / 2],
                milliseconds[rounds * 95 / 100],
                milliseconds[rounds - 1]);
    }
}
