package org.chiasma.project;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.BufferedReader;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.Stream;
import org.chiasma.ChildProcess;
import org.chiasma.Examples;
import org.chiasma.align.AlignerSettings;
import org.chiasma.project.aligning.AlignedCorpus;
import org.chiasma.project.aligning.Training;
import org.chiasma.project.operation.AddSample;
import org.chiasma.project.operation.ImportCorpus;
import org.chiasma.project.operation.Sample;
import org.chiasma.project.operation.StartGold;
import org.chiasma.project.operation.TrainAligner;
import org.chiasma.task.Progress;
import org.chiasma.task.Workers;
import org.chiasma.text.Corpus;
import org.chiasma.text.CorpusSource;
import org.chiasma.text.InputException;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ProjectTest {
    private static final Workers WORKERS = new Workers(2);

    @TempDir
    Path home;

    private Path folder;
    private Project project;
    private String corpus;

    @BeforeEach
    void create() throws IOException {
        folder = home.resolve("project");
        project = Project.create(folder, "Test");
        corpus = perform(new AddSample(Sample.ARABIC)).id();
    }

    @AfterEach
    void close() throws IOException {
        project.close();
    }

    @Test
    void aTrainedRunComesBackWithItsLayersModelAndCurves() throws IOException {
        AlignerSettings settings = new AlignerSettings(Map.of(), List.of("ibm1.forward"), 1);
        Run run = perform(new TrainAligner(corpus, "GIZA-style", new Training("giza", true, settings)));
        project.close();
        project = Project.open(folder.resolve("project.json"));
        assertThat(project.manifest().run(run.id())).contains(run);
        assertThat(run.curves().get("forward")).hasSize(16);
        assertThat(run.layers())
                .extracting(LayerEntry::name)
                .containsExactly("GIZA-style", "GIZA-style: IBM 1 forward");
        Corpus text = project.artifacts().corpus(corpus);
        List<AlignedCorpus> again = project.artifacts().model(run.id()).alignAll(text, WORKERS, Progress.silent());
        for (LayerEntry entry : run.layers()) {
            assertThat(project.artifacts().layer(entry, text).alignment())
                    .isEqualTo(again.get(entry.output()).alignment());
        }
    }

    @Test
    void layersOfOneCorpusGetDistinctNames() throws IOException {
        assertThat(perform(new StartGold(corpus, "Gold", List.of()))
                        .layers()
                        .get(0)
                        .name())
                .isEqualTo("Gold 2");
    }

    @Test
    void aCancelledRunLeavesTheProjectAsItWas() throws IOException {
        Map<String, String> before = snapshot();
        AtomicBoolean saving = new AtomicBoolean();
        Progress cancelledAtTheEnd = Progress.of(new Progress.Listener() {
            @Override
            public void progressed(String stage, double fraction) {
                saving.set(stage.equals("Saving"));
            }

            @Override
            public boolean cancelled() {
                return saving.get();
            }
        });
        assertThatThrownBy(() -> project.perform(
                        new TrainAligner(corpus, "IBM 1", Training.of("ibm1")), WORKERS, cancelledAtTheEnd))
                .isInstanceOf(CancellationException.class);
        assertThat(snapshot()).isEqualTo(before);
    }

    @Test
    void aFailedImportLeavesTheProjectAsItWasAndMakesNoNewOne() throws IOException {
        Map<String, String> before = snapshot();
        CorpusSource unequal = CorpusSource.of(
                Files.writeString(home.resolve("a"), "a\nb\n"), Files.writeString(home.resolve("b"), "x\n"));
        ImportCorpus operation = new ImportCorpus("Unequal", unequal, false);
        assertThatThrownBy(() -> perform(operation)).isInstanceOf(InputException.class);
        assertThat(snapshot()).isEqualTo(before);
        assertThatThrownBy(() -> Project.create(home.resolve("new"), "New", operation, WORKERS, Progress.silent()))
                .isInstanceOf(InputException.class);
        assertThat(home.resolve("new")).doesNotExist();
    }

    @Test
    void aKilledRunLeavesTheProjectAsItWasAndHoldsItOnlyWhileItLives() throws Exception {
        project.close();
        Map<String, String> before = snapshot();
        Process child = new ProcessBuilder(ChildProcess.command(StuckRun.class, folder.toString())).start();
        try (BufferedReader out = child.inputReader(UTF_8)) {
            assertThat(out.readLine()).isEqualTo("half way");
            try (Project second = Project.open(folder)) {
                assertThat(second.isReadOnly()).isTrue();
                assertThatThrownBy(() -> second.remove(corpus)).hasMessageContaining("read-only");
            }
            assertThat(snapshot()).isNotEqualTo(before);
        } finally {
            child.destroyForcibly().waitFor();
        }
        project = Project.open(folder);
        assertThat(project.isReadOnly()).isFalse();
        assertThat(snapshot()).isEqualTo(before);
    }

    @Test
    void aNewerFormatIsRefusedByNameAndLeftUntouched() throws IOException {
        rewriteManifest("\"formatVersion\": 1", "\"formatVersion\": 7");
        Map<String, String> before = snapshot();
        assertThatThrownBy(() -> Project.open(folder))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("format version 7");
        assertThat(snapshot()).isEqualTo(before);
    }

    @Test
    void aRunWhoseIdLeadsOutOfTheProjectIsRefused() throws IOException {
        rewriteManifest("\"id\": \"corpus-1\"", "\"id\": \"..\"");
        assertThatThrownBy(() -> Project.open(folder))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("project.json");
    }

    @Test
    void aDamagedLayerIsNamedWithItsLine() throws IOException {
        Run run = perform(new TrainAligner(corpus, "IBM 1", Training.of("ibm1")));
        Path file = project.artifacts().folderOf(run.id()).links("main");
        Files.writeString(file, "0-99 " + Files.readString(file));
        assertThatThrownBy(() -> project.artifacts()
                        .layer(run.layers().get(0), project.artifacts().corpus(corpus)))
                .hasMessageContaining("main.links:1: A link lies beyond");
    }

    @Test
    void removingACorpusRemovesItsRunsAndNoOthers() throws IOException {
        Run gold = perform(new StartGold(corpus, "Second", List.of()));
        Run other = perform(new AddSample(Sample.GERMAN));
        project.remove(corpus);
        assertThat(project.manifest().runs()).containsExactly(other);
        assertThat(folder.resolve(gold.id())).doesNotExist();
    }

    @Test
    void aFolderThatHoldsOtherFilesIsNotMadeAProject() {
        assertThatThrownBy(() -> Project.create(home, "Home")).hasMessageContaining("something here already");
    }

    @Test
    void linksBesideTheTextBecomeGold() throws IOException {
        Path file = Files.writeString(home.resolve("set.tsv"), "a b c\tx y\t0-0 2p1\nd\tz w\t0-1\ne\tv\t\n");
        Run run = perform(new ImportCorpus("Set", CorpusSource.of(file), true));
        Layer layer = project.artifacts()
                .layer(run.layers().get(0), project.artifacts().corpus(run.id()));
        assertThat(layer.isGold()).isTrue();
        assertThat(layer.alignment()).isEqualTo(Examples.alignment("0-0 2p1", "0-1"));
    }

    private Run perform(Operation operation) throws IOException {
        return project.perform(operation, WORKERS, Progress.silent());
    }

    private void rewriteManifest(String from, String to) throws IOException {
        project.close();
        Files.writeString(
                folder.resolve("project.json"),
                Files.readString(folder.resolve("project.json")).replace(from, to));
    }

    private Map<String, String> snapshot() throws IOException {
        Map<String, String> files = new TreeMap<>();
        try (Stream<Path> all = Files.walk(folder)) {
            for (Path file : all.filter(path -> !path.endsWith(".lock")).toList()) {
                files.put(
                        file.toString(),
                        Files.isDirectory(file) ? "" : Files.readString(file, StandardCharsets.ISO_8859_1));
            }
        }
        return files;
    }

    /** A run that writes an artifact and then waits to be killed. */
    static final class StuckRun implements Operation {
        public static void main(String[] arguments) throws IOException {
            Project.open(Path.of(arguments[0])).perform(new StuckRun(), new Workers(1), Progress.silent());
        }

        @Override
        public String kind() {
            return "links";
        }

        @Override
        public String title() {
            return "Stuck";
        }

        @Override
        public Outcome run(Project project, Draft draft, Workers workers, Progress progress) throws IOException {
            draft.addImported("Stuck", Examples.alignment("0-0"));
            System.out.println("half way");
            throw new IOException("Input ended with " + System.in.read());
        }
    }
}
