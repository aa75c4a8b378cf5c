package org.chiasma.ui;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import javafx.scene.input.KeyCode;
import org.chiasma.ui.state.Settings;
import org.junit.jupiter.api.Test;

/** The window with no project in it: its menus and what they open. */
class ShellTest extends WindowTest {
    @Test
    void theMemoryLimitIsKeptForTheNextStart() throws IOException {
        Files.writeString(home.resolve("settings.json"), "{\"dark\": true, \"sizes\": {}, \"recent\": []}");
        Settings older = new Settings(home);
        assertThat(older.dark().get()).isTrue();
        assertThat(older.heapGigabytes()).isZero();

        interact(() -> window.stage().show());
        clickOn("_Edit").clickOn("Memory...");
        choose("#memory-limit", "1 GB");
        click("#save-memory");
        assertThat(new Settings(home).heapGigabytes()).isEqualTo(1);
    }

    @Test
    void helpListsTheKeysAndTheLicences() {
        interact(() -> window.stage().show());
        clickOn("_Help").clickOn("Keys and mouse");
        untilShown("#key-sheet", "Train aligners");
        assertThat(text("#key-sheet")).contains("Next pair", "Zoom").doesNotContain("Open the sample");
        clickOn("Close");

        clickOn("_Help").clickOn("Third-party licences");
        click("#libraries");
        clickOn("ControlsFX");
        untilShown("#library", "BSD-3-Clause");
        assertThat(lookup("#terms").queryTextInputControl().getText()).contains("Redistributions in binary form");
        type(KeyCode.UP);
        untilShown("#library", "mkpaz");
    }
}
