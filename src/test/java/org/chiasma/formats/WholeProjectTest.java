package org.chiasma.formats;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.chiasma.project.Project;
import org.chiasma.project.Run;
import org.chiasma.project.training.Recipe;
import org.chiasma.project.training.TrainSystem;
import org.chiasma.task.Progress;
import org.chiasma.task.Workers;
import org.chiasma.translate.DecoderKind;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Every later release has to open the {@link WholeProject}, and find in it what its own release left there. */
class WholeProjectTest {
    private static final String NUMBERS = "numbers=[101, 102, 103, 104, 105, 106, 107, 108, 109, 110, 111, 112]";
    private static final String TRANSLATION = "translation=I buy the umbrella .";

    @TempDir
    Path folder;

    /** The counts of rules are the lines of their files, and the models' links are those that were saved beside them. */
    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void everyRunHoldsAndGivesWhatItDid(boolean checkedOutOnWindows) throws IOException {
        try (Stream<Path> files = Files.walk(WholeProject.unpack(folder))) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                if (checkedOutOnWindows && !file.toString().matches(".*\\.(model|gz)")) {
                    Files.writeString(file, Files.readString(file).replace("\n", "\r\n"));
                }
            }
        }
        StringBuilder found = new StringBuilder();
        try (Project project = Project.open(folder)) {
            for (Run run : project.manifest().runs()) {
                RunContents contents = new RunContents(project, run);
                assertThat(contents.messages).as(run.id()).isEmpty();
                found.append(run.id()).append(' ').append(contents.values).append('\n');
            }
        }
        assertThat(found.toString()
                        .replace(NUMBERS, "numbers")
                        .replace(TRANSLATION, "translates")
                        .lines())
                .containsExactlyElementsOf("""
                        corpus-1 {numbers, pairs=12, I buy the book .}
                        gold-2 {links=4, 0-0 2p2 2-3 4-1 5-4}
                        links-3 {links=12, 0-0 2-3 4-1 5-4}
                        align-4 {links=12, 0-4 2-3 3-2 4-1 5-0, model's links=12, 0-4 2-3 3-2 4-1 5-0}
                        induce-5 {links=12, 1-4 2-3 3-2 4-1 5-0, model's links=12, 1-4 2-3 3-2 4-1 5-0, rules=10, 0, rules' pairs=12}
                        parse-6 {trees=12, 2 0 4 2 2, 2 0 4 2 4}
                        parse-7 {parse=2 0 4 2 2, trees=12, 2 0 4 2 2, 2 0 4 2 2}
                        parse-8 {parse=5 1 5 3 0 5, trees=12, 5 1 5 3 0 5, 5 1 5 3 0 5}
                        corpus-9 {links=12, 0-0 2-3 4-5 5-6, numbers, pairs=12, I va1 the book va2 buy ., restored=12, 0-0 2-3 4-1 5-4}
                        links-10 {links=12, 0-0 2-3 4-1 5-4}
                        rules-11 {off=true, rules=85, 85, rules' pairs=12}
                        rules-12 {rules=2, 0}
                        system-13 {rounds=2, rules=121, 121, rules' pairs=10, translates}
                        system-14 {rounds=2, rules=77, 0, rules' pairs=12, translates}
                        system-15 {rounds=2, rules=25, 0, rules' pairs=12, translates}
                        system-16 {rounds=2, rules=81, 81, rules' pairs=12, translates}
                        system-17 {rounds=2, rules=165, 165, rules' pairs=10, translates}
                        system-18 {rounds=2, rules=165, 165, rules' pairs=10, translates}
                        system-19 {rounds=2, rules=165, 165, rules' pairs=10, translates}
                        translate-20 {lines=SYSTEM 1, they see the key .}
                        output-21 {lines=SYSTEM 12, I book buy .}
                        reference-22 {lines=REFERENCE 12, I buy a book .}
                        human-23 {human=41.5}
                        experiment-24 {trials=Limit 0 translate-26, Limit 6 to do}
                        system-25 {rounds=1, rules=156, 156, rules' pairs=12, translates}
                        translate-26 {lines=SYSTEM 1, they see the key .}
                        """.lines().toList());
    }

    @Test
    void trainingAgainDoesNotReuseTheStepOfADamagedTable() throws IOException {
        Recipe recipe =
                Recipe.of(DecoderKind.PHRASE).withAligners(Recipe.GIVEN_LINKS).withOrder(2);
        TrainSystem training = new TrainSystem(
                "corpus-1", "Again", recipe.with(recipe.tuning().withRounds(1)), "", "links-3/imported", "", "");
        try (Project project = Project.open(WholeProject.unpack(folder))) {
            Path table = table(project.perform(training, new Workers(1), Progress.silent()));
            List<String> intact = Files.readAllLines(table);
            Files.writeString(table, Files.readString(table).replace("book", "b00k"));

            assertThat(Files.readAllLines(table(project.perform(training, new Workers(1), Progress.silent()))))
                    .isEqualTo(intact);
        }
    }

    private Path table(Run system) {
        return folder.resolve(system.id()).resolve("system/phrase-table");
    }
}
