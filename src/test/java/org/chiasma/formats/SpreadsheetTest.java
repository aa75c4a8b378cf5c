package org.chiasma.formats;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.chiasma.metrics.human.HumanScoresReader;
import org.chiasma.syntax.format.Treebank;
import org.chiasma.syntax.format.TreebankReader;
import org.chiasma.task.Progress;
import org.chiasma.text.Parsed;
import org.chiasma.text.Saving;
import org.chiasma.text.Scratch;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What editing in a spreadsheet does to files other than corpora. */
class SpreadsheetTest {
    private static final String SHEET = """
            "# text = Yes, ""so\"\"\"\t\t\t\t\t\t\t\t\t
            1\tYes\t_\tINTJ\t_\t"Case=Acc,Nom"\t0\troot\t_\t_
            2\t","\t_\tPUNCT\t_\t_\t1\tpunct\t_\t_
            3\t\"\"\"\"\t_\tPUNCT\t_\t_\t1\tpunct\t_\t_
            \t\t\t\t\t\t\t\t\t
            1\tNo\t_\tINTJ\t_\t_\t0\troot\t_\t_
            """;

    @TempDir
    Path folder;

    @Test
    void conlluLosesTheQuotationMarksThatASpreadsheetAdded() throws IOException {
        Parsed<Treebank> read = trees(SHEET);

        assertThat(read.value().trees()).hasSize(2);
        assertThat(read.value().trees().get(0).forms()).containsExactly("Yes", ",", "\"");
        assertThat(read.value().trees().get(0).comments()).containsExactly("# text = Yes, \"so\"");
        assertThat(read.value().trees().get(0).word(0).features()).isEqualTo("Case=Acc,Nom");
        assertThat(Scratch.notes(read)).contains("spreadsheet");
    }

    @Test
    void otherConlluKeepsThem() throws IOException {
        assertThat(trees("1\t\"Yes,\"\t_\tINTJ\t_\t_\t0\troot\t_\t_\n\n")
                        .value()
                        .trees()
                        .get(0)
                        .forms())
                .containsExactly("\"Yes,\"");
    }

    @Test
    void aSystemWhoseNameWasCapitalisedInOneRowIsPointedOut() throws IOException {
        Path file = Files.writeString(folder.resolve("scores"), "system;line;score\nbase;1;0,5\nBase;2;1\nnew;1;2\n");

        assertThat(Scratch.warnings(HumanScoresReader.read(List.of(file), "", "")))
                .contains("\"Base\" and \"base\" were read as two systems");
    }

    private Parsed<Treebank> trees(String text) throws IOException {
        return TreebankReader.read(
                Files.write(folder.resolve("trees"), Saving.UTF_16_AS_NOTEPAD.apply(text)), Progress.silent());
    }
}
