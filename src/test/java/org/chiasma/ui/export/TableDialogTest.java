package org.chiasma.ui.export;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.IntStream;
import javafx.scene.input.Clipboard;
import org.chiasma.figure.table.Table;
import org.junit.jupiter.api.Test;

class TableDialogTest extends DialogFixture {
    private static final Table WORDS = new Table(
            List.of("word", "share %"),
            IntStream.rangeClosed(1, 150)
                    .mapToObj(row -> List.of(Table.Cell.text("本" + row), Table.Cell.number(row / 4.0, 2)))
                    .toList());

    @Test
    void theWholeTableIsSavedThoughOnlyItsStartIsShown() throws Exception {
        interact(() -> TableDialog.show(window, session, "Word list", WORDS));
        assertThat(textOf("#table-file"))
                .isEqualTo(home.resolve("word-list.csv").toString());
        assertThat(textOf("#table-preview")).contains("\"本100\",25.00").doesNotContain("本101");
        enter("#table-file", home.resolve("bare").toString());
        clickOn("#table-save");
        assertThat(nextMessage()).isEqualTo("Wrote " + home.resolve("bare.csv"));
        assertThat(home.resolve("bare.csv")).content().endsWith("\"本150\",37.50\r\n");
    }

    @Test
    void latexIsCopiedAndRemembered() throws Exception {
        interact(() -> TableDialog.show(window, session, "words", WORDS));
        clickOn("#latex").clickOn("#table-copy");
        assertThat(nextMessage()).isEqualTo("Copied the table as LaTeX");
        assertThat(read(() -> Clipboard.getSystemClipboard().getString())).contains("share \\%", "37.50");
        interact(() -> TableDialog.show(window, session, "words", WORDS));
        assertThat(textOf("#table-file")).endsWith("words.tex");
    }
}
