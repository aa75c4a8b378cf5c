package org.chiasma.metrics.human;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.chiasma.text.Diagnostic;
import org.chiasma.text.Parsed;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class HumanScoresTest {
    @TempDir
    Path folder;

    private HumanScores read(String text) throws IOException {
        Path file = Files.writeString(folder.resolve("ad-seg-scores-ja-en.csv"), text);
        return HumanScoresReader.read(List.of(file), "", "").value();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "base 0.5\nbig -1\n",
                "\uFEFFSystem,Score\r\n\"base\",0.5\r\n\r\nbig,-1",
                "Our judgements\nFluency;System\n0,5;base\n-1;big\n",
                "engine\trating\nbase\t0.25\nbase\t0.75\nbig\t-1\nthird\tNA\n",
                "RAW.SCR Z.SCR N SYS N.ALL \n60 0.5 9 base.4 10 \n50 -1 9 big.12 10 \n",
                "60 0.5 9 10 base.4 base\n50 -1 9 10 big.12 big\n"
            })
    void systemScoresAreReadInEveryLayout(String text) throws IOException {
        assertThat(read(text)).isEqualTo(new HumanScores(Map.of("base", 0.5, "big", -1.0), Map.of()));
    }

    @Test
    void aSystemWithOnlySentenceScoresHasTheirMean() throws IOException {
        HumanScores scores = read("system\tline\tscore\nbase\t1\t10\nbase\t3\t30\n");
        assertThat(scores.judged("base")).isEqualTo(Map.of(0, 10.0, 2, 30.0));
        assertThat(scores.system("base")).hasValue(20);
    }

    @ParameterizedTest
    @ValueSource(strings = {"engine,line,rating\nbase,2,5\n", "system,sent_id,sentence,score\nbase,2,Good night.,5\n"})
    void linesAreFoundUnderTheirUsualHeaders(String text) throws IOException {
        assertThat(read(text).judged("base")).isEqualTo(Map.of(1, 5.0));
    }

    @Test
    void aSecondScoreIsNotTakenForALineNumber() {
        assertThatThrownBy(() -> read("engine,fluency,adequacy\nbase,2,5\n")).hasMessageContaining("system line score");
    }

    @Test
    void wmtSegmentIdsAreNeverTakenForLines() throws IOException {
        String text = "SYS SID RAW.SCR Z.SCR N \nbase.4 1 86 0.1 2 \n";
        assertThatThrownBy(() -> read(text)).hasMessageContaining("sid-to-line.tsv");
        Files.writeString(folder.resolve("sid-to-line.tsv"), "SID\tline\tdoc\n1\t7\td\n");
        assertThat(read(text).judged("base")).isEqualTo(Map.of(6, 0.1));
        assertThat(HumanScoresReader.read(List.of(folder), "RAW.SCR", "")
                        .value()
                        .judged("base"))
                .isEqualTo(Map.of(6, 86.0));
    }

    @Test
    void faultsAreNamedWithTheirLine() {
        assertThatThrownBy(() -> read("a 1\nb good\n")).hasMessageContaining(":2: The score \"good\"");
        assertThatThrownBy(() -> read("a 0 1\n")).hasMessageContaining(":1: \"0\" is not a line number");
        assertThatThrownBy(() -> read("system,style,fluency\na,1,2\n")).hasMessageContaining("--human-column");
        assertThatThrownBy(() -> read("")).hasMessageContaining("no data");
    }

    @Test
    void filesAreMatchedByWholePartsOfTheirNames() throws IOException {
        Parsed<HumanScores> matched = read("Online-A 1\nbase 2\nbig 3\n")
                .forFiles(List.of("big/news.hyp.online-a.en", "base-2.txt", "big/out.txt"), 5);
        assertThat(matched.value().systems()).isEqualTo(Map.of("big/news.hyp.online-a.en", 1.0, "big/out.txt", 3.0));
        assertThat(matched.diagnostics()).extracting(Diagnostic::file).containsExactly("base-2.txt");
    }

    @Test
    void scoresThatDoNotFitTheFilesAreRefused() throws IOException {
        HumanScores scores = read("a 9 1\n");
        assertThatThrownBy(() -> scores.forFiles(List.of("a.txt"), 5)).hasMessageContaining("line 9");
        assertThatThrownBy(() -> scores.forFiles(List.of("b.txt"), 9)).hasMessageContaining("No hypothesis");
        assertThatThrownBy(() -> scores.forFiles(List.of("a.1", "a.2"), 9)).hasMessageContaining("Both");
    }
}
