package org.chiasma.ui;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import javafx.scene.input.KeyCode;
import org.chiasma.project.internal.data.DataSet;
import org.chiasma.project.internal.data.LocalMirror;
import org.chiasma.project.internal.data.LocalMirror.Answer;
import org.chiasma.project.operation.Sample;
import org.chiasma.ui.data.DataShelf;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

class GetDataTest extends WindowTest {
    private final LocalMirror server = new LocalMirror();

    @AfterEach
    void stopServer() throws IOException {
        server.close();
    }

    private DataShelf show(DataSet... sets) throws IOException {
        open(Sample.GERMAN);
        DataShelf shelf = new DataShelf(
                List.of(sets),
                home,
                server.address(),
                session().tasks(),
                session().messages(),
                window::open);
        interact(() -> shelf.show(window.stage()));
        return shelf;
    }

    @Test
    void aCorpusIsStoppedThenRefusedThenGotAndOpened() throws IOException {
        show(server.publishGold("other"), server.publishGold("gold"));
        click("The gold");
        assertThat(text("#data-set")).contains("The gold", "CC0", "This test.", server.address());
        assertThat(server.requests()).isEmpty();

        server.answer(Answer.STALL, Answer.RIGHT, Answer.MISSING);
        click("#get-data");
        untilShown("#data-stage", "Fetching 1.txt");
        until(() -> !server.requests().isEmpty());
        click("#stop-data");
        untilShown("#data-set", "When you ask");
        assertThat(home.resolve("Data/gold")).isEmptyDirectory();

        click("#get-data");
        untilShown("#data-failure", "2.txt could not be fetched");
        assertThat(lookup("#data-addresses").queryTextInputControl().getText())
                .isEqualTo(server.address() + "/owner/repository/c0ffee/gold/2.txt");

        click("The gold");
        type(KeyCode.ENTER);
        until(() -> window.stage().getTitle().startsWith("The gold")
                && session().pair().isPresent());
        assertThat(session().compared().gold().alignment().coveredCount()).isEqualTo(2);
        assertThat(lookup("#data-sets").tryQuery()).isEmpty();
    }

    @Test
    void aParserIsAnnouncedAfterTheDialogClosedAndIsOfferedForParsing() throws IOException {
        DataShelf shelf = show(server.publishTreebank("ud-en-ewt"));
        server.answer(Answer.STALL);
        click("#get-data");
        until(() -> !server.requests().isEmpty());
        click("Close");
        server.hangUp();
        untilShown("#notice-data", "LAS 50.0");
        interact(() -> shelf.show(window.stage()));
        untilShown("#data-set", "The parser is ready");
        click("Close");

        click("_Run");
        click("Parse a side...");
        choose("#parser-choice", "UD English EWT");
        assertThat(lookup("#dialog-name").queryTextInputControl().getPromptText())
                .isEqualTo("UD English EWT");
    }
}
