package org.chiasma.ui.export;

import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import javafx.scene.Scene;
import javafx.scene.layout.StackPane;
import javafx.stage.Stage;
import org.chiasma.project.Project;
import org.chiasma.ui.control.Theme;
import org.chiasma.ui.state.Messages;
import org.chiasma.ui.state.Session;
import org.chiasma.ui.state.Settings;
import org.chiasma.ui.state.Tasks;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;
import org.testfx.api.FxRobot;
import org.testfx.api.FxToolkit;
import org.testfx.util.WaitForAsyncUtils;

/** An empty project in a themed window of 1280 by 800, whose messages are collected. */
abstract class DialogFixture extends FxRobot implements Messages {
    private final List<String> messages = new CopyOnWriteArrayList<>();

    @TempDir
    Path home;

    Stage window;
    Session session;

    @BeforeEach
    void openWindow() throws Exception {
        FxToolkit.registerPrimaryStage();
        Project project = Project.create(home.resolve("project"), "Test");
        interact(() -> {
            Settings settings = new Settings(home);
            session = new Session(project, settings, new Tasks(), this);
            window = new Stage();
            window.setScene(new Scene(new StackPane(), 1280, 800));
            Theme.apply(window.getScene(), settings);
            window.show();
        });
    }

    @AfterEach
    void closeWindow() throws Exception {
        FxToolkit.cleanupStages();
        read(() -> {
            session.close();
            return session;
        });
    }

    @Override
    public void error(String title, Throwable failure) {
        messages.add(title + ": " + failure);
    }

    @Override
    public void toast(String text) {
        messages.add(text);
    }

    @Override
    public void notice(String topic, String text) {
        if (!text.isEmpty()) {
            messages.add(text);
        }
    }

    String nextMessage() throws TimeoutException {
        await(() -> !messages.isEmpty());
        return messages.remove(0);
    }

    void await(Callable<Boolean> condition) throws TimeoutException {
        WaitForAsyncUtils.waitFor(30, TimeUnit.SECONDS, () -> read(condition));
        WaitForAsyncUtils.waitForFxEvents();
    }

    void awaitNode(String query) throws TimeoutException {
        await(() -> lookup(query).tryQuery().isPresent());
    }

    void enter(String query, String text) {
        interact(() -> lookup(query).queryTextInputControl().setText(text));
    }

    String textOf(String query) {
        return read(() -> lookup(query).queryTextInputControl().getText());
    }

    static <T> T read(Callable<T> value) {
        return WaitForAsyncUtils.waitForAsyncFx(30_000, value);
    }
}
