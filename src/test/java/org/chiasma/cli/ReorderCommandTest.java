package org.chiasma.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.chiasma.reorder.Trees;
import org.chiasma.syntax.format.ConlluWriter;
import org.chiasma.text.JsonFile;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ReorderCommandTest {
    private final StringWriter printed = new StringWriter();
    private final StringWriter errors = new StringWriter();

    @TempDir
    Path folder;

    @BeforeEach
    void writeInputs() throws IOException {
        Files.writeString(folder.resolve("john.conllu"), ConlluWriter.text(Trees.tree(Trees.JOHN)));
        Files.writeString(folder.resolve("john.en"), "John hit a ball .\n");
        Files.writeString(folder.resolve("john.ja"), "ジョン は ボール を 打っ た 。\n");
        Files.writeString(folder.resolve("john.links"), "0-0 2-3 4-1 6-4\n");
    }

    @Test
    void thePermutationHasNoPlaceForAddedTokens() {
        assertThat(
                        run(
                                "reorder --method head-final --input @john.conllu --output @out --permutation @order --origins @origins --with drop-articles --explain @steps"))
                .isZero();
        assertThat(folder.resolve("out")).hasContent("John va1 ball va2 hit .");
        assertThat(folder.resolve("order")).hasContent("0 3 1 4");
        assertThat(folder.resolve("origins")).hasContent("0 - 3 - 1 4");
        assertThat(folder.resolve("steps"))
                .content()
                .contains("head goes last\tThe head \"hit\" goes after its object \"a ball\".\tJohn a ball hit .\n");
    }

    @Test
    void rawJapaneseIsTokenisedAndAnEmptyLineKeepsItsPlace() throws IOException {
        Files.writeString(folder.resolve("raw.txt"), "彼は本を読んだ。\n\n雨が降る\n");
        assertThat(run("reorder --method cabocha --input @raw.txt")).isZero();
        assertThat(printed).hasToString("は 彼 だ 読ん を 本 。\n\nが 雨 降る\n");
        assertThat(errors.toString()).contains("it is tokenised", "Built-in Japanese");
    }

    @Test
    void aCabochaLatticeIsFlattenedWithItsOwnChunks() throws IOException {
        Files.writeString(folder.resolve("in.cabocha"), """
                * 0 1D 0/1
                食べ\t動詞,自立,*,*,一段,連用形,食べる
                て\t助詞,接続助詞,*,*,*,*,て
                * 1 -1D 0/0
                寝る\t動詞,自立,*,*,一段,基本形,寝る
                EOS
                """);
        assertThat(run("reorder --method cabocha --input @in.cabocha")).isZero();
        assertThat(printed).hasToString("て 食べ 寝る\n");
    }

    @Test
    void linksAreMeasuredCarriedAndRestored() throws IOException {
        run(
                "reorder --method head-final --input @john.conllu --origins @origins --alignment @john.links --side target --translation @john.ja --tau @tau.json --output-alignment @moved");
        assertThat(errors.toString()).contains("0.667 before, 1.000 after");
        assertThat(JsonFile.readObject(folder.resolve("tau.json"), "")
                        .get("crossingsBefore")
                        .getAsInt())
                .isEqualTo(1);
        assertThat(folder.resolve("moved")).hasContent("0-0 2-3 4-5 6-6");
        assertThat(run("restore-links --origins @origins --alignment @moved --side target --output @back"))
                .isZero();
        assertThat(folder.resolve("back")).hasSameTextualContentAs(folder.resolve("john.links"));
    }

    @Test
    void textThatHasLinksKeepsTheTokensThatTheyCount() throws IOException {
        Files.writeString(folder.resolve("clinging.ja"), "はい, 彼 は 寝る\n");
        Files.writeString(folder.resolve("clinging.links"), "0-0 1-1 3-2\n");
        assertThat(run("reorder --method rev --input @clinging.ja --alignment @clinging.links --parser @unused"))
                .isZero();
        assertThat(printed).hasToString("は 彼 はい, 寝る\n");
        assertThat(errors.toString()).contains("rev needs no parse").doesNotContain("it is tokenised");
    }

    @Test
    void aWordWithASpaceStaysOneToken() throws IOException {
        Files.writeString(
                folder.resolve("spaced.conllu"),
                Files.readString(folder.resolve("john.conllu")).replace("John", "John Doe"));
        run("reorder --method head-final --without seeds --input @spaced.conllu");
        assertThat(printed).hasToString("John_Doe a ball hit .\n");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            reorder --method final --input @john.conllu --output @out | Choose one of cabocha, rev, head-final
            reorder --method rev --with seeds --input @john.ja --output @out | rev has no switch "seeds"
            reorder --method rev --input @missing --output @out | missing
            reorder --method rev --input @john.ja --tau @tau --output @out | need --alignment
            reorder --method head-final --input @john.conllu --alignment @john.links --output @out | beyond the 5 words of its source sentence
            reorder --method cabocha --input @john.ja --parser @john.en --output @out | john.en
            restore-links --origins @john.links --alignment @john.links --output @out | john.links:1: "0-0" is neither
            figure reorder --parses @john.conllu --line 2 --output @out.svg | There is no pair 2
            figure reorder --parses @john.conllu --output @out.svg | --line
            figure tau --source @john.ja --target @john.en --parses @john.conllu --method head-final --output @out.svg | there is no tau
            figure links --source @john.ja --target @john.en --gold @john.links --chunks --line 1 --output @out.svg | are for the figures reorder
            figure reorder --source @john.ja --target @john.en --side source --parses @john.conllu --line 1 --output @out.svg | parses of the target side
            """)
    void unusableInputIsRefusedWithoutOutput(String command, String message) {
        assertThat(run(command)).isEqualTo(2);
        assertThat(errors.toString()).contains(message).doesNotContain("\tat ");
        assertThat(folder).isDirectoryNotContaining("glob:**/out*");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            reorder --method head-final --line 1 | >va2<
            reorder --method head-final --line 1 --step 0 --tree phrases | >1 crossing<
            methods --method head-final --line 1 | >Head finalization<
            parses --parses @john.conllu --line 1 | >LAS 100.0<
            tau --method head-final | mean 1.00<
            """)
    void everyFigureOfTheViewIsACommandToo(String options, String text) {
        assertThat(
                        run(
                                "figure " + options
                                        + " --source @john.ja --target @john.en --gold @john.links --parses @john.conllu --output @out.svg"))
                .isZero();
        assertThat(folder.resolve("out.svg")).content(UTF_8).contains(text);
    }

    private int run(String command) {
        String[] arguments = Arrays.stream(command.split(" "))
                .map(word ->
                        word.startsWith("@") ? folder.resolve(word.substring(1)).toString() : word)
                .toArray(String[]::new);
        return Cli.run(arguments, new PrintWriter(printed), new PrintWriter(errors), project -> false);
    }
}
