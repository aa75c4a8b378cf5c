package org.chiasma.ui;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import javafx.scene.input.KeyCode;
import javafx.scene.layout.BorderPane;
import javafx.stage.Stage;
import org.chiasma.project.Project;
import org.chiasma.project.operation.Sample;
import org.chiasma.ui.state.BackgroundTask;
import org.chiasma.ui.state.Settings;
import org.chiasma.ui.state.Tasks;
import org.chiasma.ui.state.ViewId;
import org.junit.jupiter.api.Test;

/** What surrounds the views: the menus, the welcome and the status bar. */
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
    void aMaximisedWindowComesBackSoAndKeepsItsOtherSize() {
        interact(() -> window.stage().show());
        interact(() -> window.stage().setMaximized(true));
        until(() -> window.stage().getWidth() > 1280);
        interact(() -> {
            window.close();
            window = new MainWindow(new Stage(), new Settings(home));
            window.stage().show();
        });
        until(window.stage()::isMaximized);
        assertThat(window.settings().size("width", 0).get()).isEqualTo(1280);
    }

    @Test
    void aViewsKeyTakesTheKeyboardIntoItButNotOutOfTheListOfPairs() throws IOException {
        open(Sample.ARABIC);
        click("#pairs");
        push(KeyCode.CONTROL, KeyCode.DIGIT6);
        until(() -> session().selection().view().get() == ViewId.DECODE);
        assertThat(window.stage().getScene().getFocusOwner().getId()).isEqualTo("pairs");
        click("#view-align");
        push(KeyCode.CONTROL, KeyCode.DIGIT6);
        until(() ->
                "decode-start".equals(window.stage().getScene().getFocusOwner().getId()));
    }

    @Test
    void theSamplesTasksNameTheirCorpus() throws IOException {
        open(Sample.ARABIC);
        holdTheQueue();
        interact(() -> SampleProject.train(session()));
        click("#all-tasks");
        untilShown("#task-list", "Training ITG on Arabic – English");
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
        type(KeyCode.ESCAPE);
        until(() -> lookup("#libraries").tryQuery().isEmpty());
    }

    @Test
    void aWaitingTaskIsCancelledFromTheList() {
        Tasks tasks = new Tasks();
        CompletableFuture<String> gate = new CompletableFuture<>();
        BackgroundTask<String> first = new BackgroundTask<>("First", progress -> gate.join());
        BackgroundTask<String> second = new BackgroundTask<>("Second", progress -> "");
        interact(() -> {
            BorderPane root = new BorderPane();
            root.setBottom(new TaskBar(tasks));
            window.stage().getScene().setRoot(root);
            window.stage().show();
            List.of(first, second).forEach(task -> tasks.queue(task, done -> {}, failure -> {}));
        });
        click("#all-tasks");
        untilShown("#task-list", "Second");
        clickOn(from(lookup("Second").query().getParent().getParent())
                .lookup("#cancel-listed")
                .queryButton());
        until(second::isCancelled);
        assertThat(tasks.active()).containsExactly(first);
        gate.complete("");
        until(() -> lookup("#task-list").tryQuery().isEmpty());
    }

    @Test
    void closingAProjectFreesItAndLeadsToTheWelcome() throws IOException {
        open(Sample.ARABIC);
        Path folder = session().project().folder();
        clickOn("_File").clickOn("Close the project");
        untilShown(".empty-state", "Get data...");
        try (Project again = Project.open(folder)) {
            assertThat(again.isReadOnly()).isFalse();
        }
    }

    @Test
    void aDialogOverAMaximisedWindowBlocksItUntilItCloses() {
        interact(() -> {
            window.stage().show();
            window.stage().setMaximized(true);
        });
        clickOn("_Help").clickOn("Getting around");
        untilShown("#guide", "Compare alignments");
        clickOn("_Edit");
        assertThat(lookup("Memory...").tryQuery()).isEmpty();
        interact(() -> lookup("Close").queryButton().fire());
        clickOn("_Edit");
        assertThat(lookup("Memory...").tryQuery()).isPresent();
    }
}
