package org.chiasma.project;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.BufferedReader;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import org.chiasma.ChildProcess;
import org.chiasma.align.gold.Gold;
import org.chiasma.align.gold.GoldPair;
import org.chiasma.align.gold.Status;
import org.chiasma.project.operation.AddSample;
import org.chiasma.project.operation.Sample;
import org.chiasma.task.Progress;
import org.chiasma.task.Workers;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** Kills real processes and lets real writes fail. */
class GoldSaverTest {
    @TempDir
    Path folder;

    @BeforeEach
    void create() throws IOException {
        Project.create(folder, "Test", new AddSample(Sample.JAPANESE), new Workers(1), Progress.silent())
                .close();
    }

    @Test
    void aProcessKilledAtAnyMomentLeavesAWholeFileWithEveryEditThatWasReportedSaved() throws Exception {
        Random random = new Random(11);
        for (int round = 0; round < 4; round++) {
            Process child = new ProcessBuilder(ChildProcess.command(Annotator.class, folder.toString(), "1")).start();
            int reported = 0;
            try (BufferedReader out = child.inputReader(UTF_8)) {
                for (int lines = 3 + random.nextInt(12); lines > 0; lines--) {
                    reported = Integer.parseInt(out.readLine().replace("saved ", ""));
                }
                TimeUnit.MICROSECONDS.sleep(random.nextInt(9000));
            } finally {
                child.destroyForcibly().waitFor();
            }
            Gold gold = goldOnDisk();
            assertThat(gold.count(Status.DONE)).isEqualTo(100);
            assertThat(gold.pair(0).note().length()).isGreaterThanOrEqualTo(reported);
            assertThat(folder.resolve("corpus-1").toFile().list())
                    .containsExactlyInAnyOrder("source.txt", "target.txt", "gold.json");
        }
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void aWriteThatRunsOutOfRoomIsReportedAndLeavesTheLastGoodFile() throws Exception {
        List<String> command = new ArrayList<>(List.of("sh", "-c", "ulimit -f 128 && exec \"$@\"", "sh"));
        command.addAll(ChildProcess.command(Annotator.class, folder.toString(), "5000"));
        Process child = new ProcessBuilder(command).start();
        int reported = 0;
        try (BufferedReader out = child.inputReader(UTF_8)) {
            String line = out.readLine();
            for (; line.startsWith("saved "); line = out.readLine()) {
                reported = Integer.parseInt(line.replace("saved ", ""));
            }
            assertThat(line).startsWith("failed");
        } finally {
            child.destroyForcibly().waitFor();
        }
        assertThat(reported).isPositive();
        assertThat(goldOnDisk().pair(0).note()).hasSize(reported);
    }

    @Test
    void editsThatCouldNotBeWrittenAreWrittenOnceTheyCan() throws Exception {
        BlockingQueue<String> events = new LinkedBlockingQueue<>();
        try (Project project = Project.open(folder);
                GoldSaver saver = new GoldSaver(project, reportingTo(events))) {
            Layer layer = layer(project);
            Files.move(folder.resolve("corpus-1"), folder.resolve("away"));
            saver.save(layer.entry(), layer.gold().with(0, GoldPair.UNTOUCHED.withNote("kept")));
            assertThat(events.take()).startsWith("failed");
            assertThatThrownBy(saver::flush).isInstanceOf(IOException.class);
            Files.move(folder.resolve("away"), folder.resolve("corpus-1"));
            while (!events.take().equals("saved")) {
                Thread.onSpinWait();
            }
        }
        assertThat(goldOnDisk().pair(0).note()).isEqualTo("kept");
    }

    private Gold goldOnDisk() throws IOException {
        try (Project project = Project.open(folder)) {
            return layer(project).gold();
        }
    }

    private static Layer layer(Project project) throws IOException {
        return project.artifacts()
                .layer(
                        project.manifest().layers("corpus-1").get(0),
                        project.artifacts().corpus("corpus-1"));
    }

    private static GoldSaver.Listener reportingTo(BlockingQueue<String> events) {
        return new GoldSaver.Listener() {
            @Override
            public void saved() {
                events.add("saved");
            }

            @Override
            public void failed(Throwable failure) {
                events.add("failed: " + failure.getMessage());
            }
        };
    }

    /** Lengthens a note without end, and prints its length each time that it is saved. */
    static final class Annotator {
        private Annotator() {}

        public static void main(String[] arguments) throws Exception {
            BlockingQueue<String> events = new LinkedBlockingQueue<>();
            Project project = Project.open(Path.of(arguments[0]));
            GoldSaver saver = new GoldSaver(project, reportingTo(events));
            Layer layer = layer(project);
            GoldPair pair = layer.gold().pair(0);
            while (!System.out.checkError()) {
                pair = pair.withNote(pair.note() + "x".repeat(Integer.parseInt(arguments[1])));
                saver.save(layer.entry(), layer.gold().with(0, pair));
                String event = events.take();
                System.out.println(
                        event.equals("saved") ? "saved " + pair.note().length() : event);
            }
        }
    }
}
