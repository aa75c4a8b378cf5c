package org.chiasma.figure.table;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.chiasma.figure.table.Table.Cell.number;
import static org.chiasma.figure.table.Table.Cell.text;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TableFormatTest {
    private static final Table SCORES = new Table(
            List.of("layer", "AER %"),
            List.of(
                    List.of(text("[a] \"b\", c_d"), number(-1234.25, 1)),
                    List.of(text("none"), number(Double.NaN, 1)),
                    List.of(text("zero"), number(-0.001, 2))));

    @Test
    void csvQuotesTextAndLeavesNumbersBare() {
        assertThat(TableFormat.CSV.source(SCORES))
                .isEqualTo("\"layer\",\"AER %\"\r\n\"[a] \"\"b\"\", c_d\",-1234.3\r\n\"none\",\r\n\"zero\",0.00\r\n");
    }

    @ParameterizedTest
    @ValueSource(strings = {"=1+1", "+1", "-x", "@SUM(A1)", "\t=1", " =1", "＝1"})
    void textThatOpensLikeAFormulaStaysText(String formula) {
        Table table = new Table(List.of(formula), List.of(List.of(text(formula))));
        assertThat(TableFormat.CSV.source(table)).isEqualTo(("\"'" + formula + "\"\r\n").repeat(2));
    }

    @Test
    void aCsvFileOpensWithAByteOrderMark(@TempDir Path folder) throws IOException {
        TableFormat.CSV.write(new Table(List.of("本"), List.of()), folder.resolve("a.csv"));
        assertThat(Files.readAllBytes(folder.resolve("a.csv"))).startsWith(0xEF, 0xBB, 0xBF, '"', 0xE6, 0x9C, 0xAC);
    }

    @Test
    void latexHasBooktabsRulesAndNumbersFlushRight() {
        assertThat(TableFormat.LATEX.source(SCORES))
                .startsWith("% Needs \\usepackage{booktabs}")
                .endsWith("""
                \\begin{tabular}{lr}
                  \\toprule
                  layer & AER \\% \\\\
                  \\midrule
                  {[}a{]} \\textquotedbl{}b\\textquotedbl{}, c\\_d & $-$1234.3 \\\\
                  none & -- \\\\
                  zero & 0.00 \\\\
                  \\bottomrule
                \\end{tabular}%
                """);
    }

    @Test
    void latexDefinesTheFontThatJapaneseNeeds() {
        assertThat(TableFormat.LATEX.source(new Table(List.of("ことば"), List.of())))
                .containsSubsequence("XeLaTeX or LuaLaTeX", "Noto Sans CJK JP", "{\\chiasmaCJK{}ことば}");
    }

    @Test
    void aRaggedTableIsRefused() {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> new Table(List.of("a", "b"), List.of(List.of(text("x")))))
                .withMessageContaining("the header has 2");
    }
}
