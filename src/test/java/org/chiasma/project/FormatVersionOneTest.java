package org.chiasma.project;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.chiasma.Examples;
import org.chiasma.align.gold.Decisions;
import org.chiasma.align.gold.Gold;
import org.chiasma.align.gold.GoldPair;
import org.chiasma.align.gold.Origin;
import org.chiasma.align.gold.Status;
import org.chiasma.project.aligning.TrainedAligner;
import org.chiasma.project.operation.AddSample;
import org.chiasma.project.operation.StartGold;
import org.chiasma.project.operation.TrainAligner;
import org.chiasma.task.Progress;
import org.chiasma.task.Workers;
import org.chiasma.text.Corpus;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Opens files that format version 1 wrote. They are never regenerated: a change of format has to go on reading them. */
class FormatVersionOneTest {
    private static final Path FIXTURE = Path.of("src/test/resources/org/chiasma/format-1");

    @TempDir
    Path home;

    private Project project;
    private Corpus corpus;

    @BeforeEach
    void openACopy() throws IOException {
        try (Stream<Path> files = Files.walk(FIXTURE)) {
            for (Path file : files.toList()) {
                Files.copy(file, home.resolve("project").resolve(FIXTURE.relativize(file)));
            }
        }
        project = Project.open(home.resolve("project"));
        corpus = project.artifacts().corpus("corpus-1");
    }

    @AfterEach
    void close() throws IOException {
        project.close();
    }

    @Test
    void everyModelStillGivesTheLinksThatWereSavedWithIt() throws IOException {
        Set<String> aligners = new HashSet<>();
        for (LayerEntry entry : project.manifest().layers("corpus-1")) {
            Layer layer = project.artifacts().layer(entry, corpus);
            if (layer.isTrained()) {
                TrainedAligner model = project.artifacts().model(entry.run());
                aligners.add(model.training().aligner());
                assertThat(model.alignAll(corpus, new Workers(2), Progress.silent())
                                .get(entry.output())
                                .alignment())
                        .as(entry.name())
                        .isEqualTo(layer.alignment());
            }
        }
        assertThat(aligners).containsExactlyInAnyOrder("giza", "itg", "hmm", "ibm1", "sbitg", "litg", "plitg");
    }

    @Test
    void goldKeepsEveryField() throws IOException {
        Gold gold = project.artifacts()
                .layer(project.manifest().layers("corpus-1").get(0), corpus)
                .gold();
        Decisions decisions = new Decisions(
                Examples.links("0p0 0-1"), Examples.links("1-1"), new TreeSet<>(Set.of(1)), new TreeSet<>(Set.of(2)));
        assertThat(gold.pair(20))
                .isEqualTo(new GoldPair(
                        Status.IN_PROGRESS, decisions, "a note", new Origin(List.of("ITG"), List.of("HMM"))));
        assertThat(gold.pair(21).status()).isEqualTo(Status.REJECTED);
        assertThat(gold.count(Status.DONE)).isEqualTo(15);
    }

    @Test
    void runsKeepWhatTheViewsAskOfThem() {
        List<Run> runs = project.manifest().runs();
        assertThat(AddSample.made(runs.get(0))).isTrue();
        assertThat(TrainAligner.alignerOf(runs.get(1))).contains("giza");
        assertThat(runs.get(1).curves()).containsOnlyKeys("forward", "reverse");
        assertThat(StartGold.adjudicatedBy(runs.get(runs.size() - 1))).containsExactly("corpus-1/gold", "gold-10/gold");
    }
}
