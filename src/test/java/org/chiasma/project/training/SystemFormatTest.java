package org.chiasma.project.training;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.chiasma.project.Project;
import org.chiasma.project.Run;
import org.chiasma.project.evaluation.Translation;
import org.chiasma.project.rules.ProjectTables;
import org.chiasma.project.rules.TableEntry;
import org.chiasma.task.Progress;
import org.chiasma.task.Workers;
import org.chiasma.text.Tokenization;
import org.chiasma.translate.pipeline.TextTranslation;
import org.chiasma.translate.system.TranslationSystem;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Opens systems that format version 1 wrote. They are never regenerated. */
class SystemFormatTest {
    private static final Path FIXTURE = Path.of("src/test/resources/org/chiasma/format-1/systems");

    @TempDir
    Path home;

    private Path copy() throws IOException {
        try (Stream<Path> files = Files.walk(FIXTURE)) {
            for (Path file : files.toList()) {
                Files.copy(file, home.resolve("project").resolve(FIXTURE.relativize(file)));
            }
        }
        return home.resolve("project");
    }

    private static String translate(TranslationSystem system, String sentence) throws IOException {
        return TextTranslation.of(
                        system, List.of(Tokenization.SPACES.split(sentence)), new Workers(1), Progress.silent())
                .value()
                .best("", Progress.silent())
                .value()
                .get(0);
    }

    @Test
    void bothSystemsTranslateAsTheyDidAndOneCanBeImported() throws IOException {
        try (Project project = Project.open(copy())) {
            ProjectSystems systems = new ProjectSystems(project);
            assertThat(translate(systems.system("system-2"), "傘 を 買う 。")).isEqualTo("I buy the umbrella .");
            assertThat(translate(systems.system("system-3"), "私 は 鍵 を 見る 。")).isEqualTo("I see the key .");
            assertThat(Translation.leftBy(
                                    project,
                                    project.manifest().run("translate-4").orElseThrow())
                            .get(0)
                            .pairs())
                    .containsExactly(11);
            assertThat(new ProjectTables(project).list("corpus-1").value())
                    .extracting(TableEntry::name)
                    .containsExactly("Phrases", "Hiero");
            Run imported = project.perform(
                    new ImportSystem(
                            "corpus-1",
                            "Copy",
                            FIXTURE.resolve("system-2/system").toString()),
                    new Workers(1),
                    Progress.silent());
            assertThat(translate(systems.system(imported.id()), "傘 を 買う 。")).isEqualTo("I buy the umbrella .");
        }
    }

    @Test
    void aNewerSystemIsRefusedByItsVersion() throws IOException {
        Path record = copy().resolve("system-2/system/system.json");
        Files.writeString(record, Files.readString(record).replace("\"formatVersion\": 1", "\"formatVersion\": 2"));
        assertThatThrownBy(() -> TranslationSystem.at(record.resolveSibling("moses.ini")))
                .hasMessageContaining("format version 2");
    }
}
