package org.chiasma.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PostorderCommandTest {
    private static final List<String> SUBJECTS = List.of("私 I", "彼 he", "彼女 she", "彼ら they");
    private static final List<String> OBJECTS =
            List.of("本 a book", "りんご an apple", "車 the car", "家 the house", "手紙 a letter");
    private static final List<String> VERBS = List.of("見た saw", "買った bought", "作った made", "なくした lost");

    @TempDir
    Path folder;

    @BeforeEach
    void writeACorpus() throws IOException {
        List<String> sources = new ArrayList<>();
        List<String> targets = new ArrayList<>();
        for (int pair = 0; pair < 80; pair++) {
            int shuffled = pair * 37 % 80;
            String[] subject = SUBJECTS.get(shuffled % 4).split(" ", 2);
            String[] object = OBJECTS.get(shuffled / 4 % 5).split(" ", 2);
            String[] verb = VERBS.get(shuffled / 20).split(" ", 2);
            sources.add(subject[0] + " は " + object[0] + " を " + verb[0] + " 。");
            targets.add(subject[1] + " " + verb[1] + " " + object[1] + " .");
        }
        Files.write(folder.resolve("ja"), sources);
        Files.write(folder.resolve("en"), targets);
        Files.write(folder.resolve("links"), Collections.nCopies(80, "0-0 2-2 2-3 4-1 5-4"));
    }

    private CliTest.Outcome run(String command) {
        return CliTest.run(Arrays.stream(command.split(" ", -1))
                .map(word ->
                        word.startsWith("@") ? folder.resolve(word.substring(1)).toString() : word)
                .toArray(String[]::new));
    }

    private CliTest.Outcome train(String more) {
        return run("train --source @ja --target @en --alignment @links --hold-out --rounds 2 --output @system" + more);
    }

    @ParameterizedTest
    @ValueSource(strings = {"itg", "itg --span-weight 0.8", "shift-reduce", "phrase"})
    void everyMethodTranslatesThroughHeadFinalEnglish(String method) throws IOException {
        CliTest.Outcome trained = train(" --postorder " + method);
        assertThat(trained.code()).as(trained.err()).isZero();
        String english = Files.readString(folder.resolve("system/test.target"));
        assertThat(run("translate --system @system --input @system/test.source --n-best 2 @list")
                        .out())
                .isEqualTo(english)
                .hasLineCount(8);
        assertThat(Files.readAllLines(folder.resolve("list")).get(0))
                .startsWith("0 ||| " + english.lines().findFirst().orElseThrow())
                .contains("PostOrder0=");
        assertThat(run("postorder --system @system --from english --input @system/test.target --head-final @between")
                        .out())
                .isEqualTo(english);
        assertThat(Files.readAllLines(folder.resolve("between")))
                .allMatch(line -> line.matches("\\w+ _va0 \\w+ _va2 \\w+ \\."));
        assertThat(run("postorder --system @system --from head-final --input @between --parses 1")
                        .out())
                .isEqualTo(english);
    }

    @Test
    void itWritesTreesAndAFigureAndKeepsEmptyLinesAndWordsLikeSeeds() throws IOException {
        train(" --postorder shift-reduce");
        Files.writeString(folder.resolve("input"), "彼 は りんご を 買った 。\n\n_va2\n");
        CliTest.Outcome outcome = run("postorder --system @system --input @input --trees @trees --figure @chain.tex");
        assertThat(outcome.out().lines())
                .satisfiesExactly(
                        line -> assertThat(line).isEqualTo("he bought an apple ."),
                        line -> assertThat(line).isEmpty(),
                        line -> assertThat(line).endsWith("_va2").doesNotContain("\\"));
        assertThat(Files.readAllLines(folder.resolve("trees")))
                .hasSize(3)
                .first()
                .asString()
                .contains("(VP_SW (NP_ST (NOUN+an apple) (VA2 _va2)) (VERB bought))");
        assertThat(Files.readString(folder.resolve("chain.tex"))).contains("VP\\_SW", "りんご");
        assertThat(run("postorder --system @system --input @input --figure @other.svg --line 4")
                        .err())
                .contains("no line 4 among 3 lines");

        train("");
        assertThat(run("postorder --system @system --input @input").err()).contains("This system has no post-ordering");
    }

    @Test
    void whatCannotWorkIsRefusedBeforeTraining() {
        assertThat(train(" --postorder phrase --span-weight 0.8").err()).contains("Only post-ordering by ITG parsing");
        assertThat(train(" --postorder itg --span-weight 2").err()).contains("at most 1");
        assertThat(train(" --postorder itg --target-parser @en").err()).contains("not a Chiasma parser model");
        CliTest.Outcome reversed = run("train --source @en --target @ja --hold-out --output @system --postorder itg");
        assertThat(reversed.err()).contains("the target side is not English");
        assertThat(reversed.code()).isEqualTo(2);
        assertThat(folder.resolve("system")).doesNotExist();
    }
}
