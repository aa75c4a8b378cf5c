package org.chiasma.formats;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.Stream;
import org.assertj.core.api.SoftAssertions;
import org.chiasma.cli.Cli;
import org.chiasma.project.Project;
import org.chiasma.project.Run;
import org.chiasma.text.InputException;
import org.chiasma.text.Mutations;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Damages each kind of file of the {@link WholeProject} in turn. */
@Timeout(600)
class DamagedProjectTest {
    private static final int MUTATIONS = Integer.getInteger("chiasma.mutations", 2);

    /** Files that are kept for the user and for a run's command, and that nothing in a project reads. */
    private static final String UNREAD = "translate-.*/input.txt|parse-.*/treebank.conllu|corpus-.*/parses.conllu";

    /** Files that a run need not have, so that their loss cannot be told. */
    private static final String OPTIONAL = ".*/(numbers.txt|switched-off.json|.*corrections.json|tuning.json)";

    @TempDir
    static Path folder;

    private enum Damage {
        MISSING,
        EMPTY,
        CUT_SHORT,
        OVERWRITTEN;

        void inflict(Path file, byte[] bytes) throws IOException {
            byte[] noise = new byte[Math.max(200, bytes.length)];
            new Random(1).nextBytes(noise);
            int half = bytes.length / 2;
            switch (this) {
                case MISSING -> Files.delete(file);
                case EMPTY -> Files.write(file, new byte[0]);
                case CUT_SHORT -> Files.write(file, Arrays.copyOf(bytes, bytes[half - 1] == '\n' ? half - 1 : half));
                case OVERWRITTEN -> Files.write(file, noise);
            }
        }
    }

    @BeforeAll
    static void unpack() throws IOException {
        WholeProject.unpack(folder);
    }

    /** The first file of each name in each kind of run, and the model of each way of post-ordering. */
    static List<String> kinds() throws IOException {
        Set<String> seen = new HashSet<>();
        try (Stream<Path> files = Files.walk(folder)) {
            return files.filter(Files::isRegularFile)
                    .map(file -> folder.relativize(file).toString().replace('\\', '/'))
                    .filter(name -> name.contains("/") && !name.matches(UNREAD))
                    .sorted()
                    .filter(name -> seen.add(name.replaceFirst("-[0-9]+", "")) || name.endsWith("postorder.model"))
                    .toList();
        }
    }

    @ParameterizedTest
    @MethodSource("kinds")
    void theFileIsNamedAndAnotherRunOpensAsBefore(String name) throws IOException {
        Path file = folder.resolve(name);
        byte[] bytes = Files.readAllBytes(file);
        SoftAssertions softly = new SoftAssertions();
        for (Damage damage : Damage.values()) {
            if (damage == Damage.MISSING && name.matches(OPTIONAL)) {
                continue;
            }
            damage.inflict(file, bytes);
            try (Project project = Project.open(folder)) {
                softly.assertThat(String.join("\n", read(project, name).messages))
                        .as(name + " " + damage)
                        .contains(file.getFileName().toString());
                if (name.startsWith("corpus-1")) {
                    softly.assertThat(read(project, "corpus-9").values).containsEntry("links", "12, 0-0 2-3 4-5 5-6");
                } else if (name.startsWith("rules-12")) {
                    softly.assertThat(read(project, "rules-11").values).containsEntry("rules", "85, 85");
                } else {
                    softly.assertThat(read(project, "rules-12").values).containsEntry("rules", "2, 0");
                }
            } finally {
                Files.write(file, bytes);
            }
        }
        softly.assertAll();
    }

    @ParameterizedTest
    @MethodSource("kinds")
    void aMutatedFileGivesAResultOrADiagnostic(String name) throws IOException {
        Path file = folder.resolve(name);
        byte[] bytes = Files.readAllBytes(file);
        try (Project project = Project.open(folder)) {
            for (int seed = 0; seed < MUTATIONS; seed++) {
                Files.write(file, Mutations.of(bytes, 31L * seed + name.hashCode()));
                RunContents read = read(project, name);
                assertThat(read.values.size() + read.messages.size()).isPositive();
            }
        } finally {
            Files.write(file, bytes);
        }
    }

    @Test
    void aMutatedManifestGivesAProjectOrADiagnostic() throws IOException {
        Path file = folder.resolve("project.json");
        byte[] bytes = Files.readAllBytes(file);
        for (int seed = 0; seed < 10 * MUTATIONS; seed++) {
            Files.write(file, Mutations.of(bytes, seed));
            try (Project project = Project.open(folder)) {
                for (Run run : project.manifest().runs()) {
                    if (!run.id().matches("(system|parse)-.*") || MUTATIONS > 10) {
                        new RunContents(project, run);
                    }
                }
            } catch (InputException refused) {
                assertThat(refused.diagnostic().file()).endsWith("project.json");
            } finally {
                Files.write(file, bytes);
            }
        }
    }

    @Test
    void aReportNamesWhatItLeavesOut(@TempDir Path other) throws IOException {
        List<String> lost = List.of("links-3/imported.links", "align-4/aligner.model", "output-21/translation-1.txt");
        WholeProject.unpack(other);
        for (String name : lost) {
            Files.delete(other.resolve(name));
        }
        Path report = other.resolve("report.html");
        StringWriter err = new StringWriter();
        String[] command = {
            "report", "--project", other.toString(), "--corpus", "corpus-1", "--output", report.toString()
        };

        assertThat(Cli.run(command, new PrintWriter(new StringWriter()), new PrintWriter(err), project -> false))
                .as(err::toString)
                .isZero();
        assertThat(err.toString().replace('\\', '/')).contains(lost);
        assertThat(report).content(UTF_8).contains("SBITG", "Pre-ordered");
    }

    /** The run that a file belongs to. */
    private static RunContents read(Project project, String name) throws IOException {
        return new RunContents(
                project, project.manifest().run(name.replaceFirst("/.*", "")).orElseThrow());
    }
}
