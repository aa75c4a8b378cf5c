package org.chiasma.ui;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.geom.Rectangle2D;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.geometry.Point2D;
import javafx.scene.Node;
import javafx.scene.Parent;
import javafx.scene.control.Labeled;
import javafx.stage.PopupWindow;
import javafx.stage.Stage;
import javafx.stage.Window;
import org.chiasma.figure.Figure;
import org.chiasma.figure.Focus;
import org.chiasma.project.Project;
import org.chiasma.project.aligning.Aligners;
import org.chiasma.project.aligning.Training;
import org.chiasma.project.operation.AddSample;
import org.chiasma.project.operation.Sample;
import org.chiasma.project.operation.TrainAligner;
import org.chiasma.task.Progress;
import org.chiasma.task.Workers;
import org.chiasma.ui.control.FigureCanvas;
import org.chiasma.ui.control.WordFlow;
import org.chiasma.ui.state.BackgroundTask;
import org.chiasma.ui.state.Session;
import org.chiasma.ui.state.Settings;
import org.junit.jupiter.api.io.TempDir;
import org.testfx.framework.junit5.ApplicationTest;
import org.testfx.util.WaitForAsyncUtils;

/** The real window on a home folder of its own, with ways to click in its figures and wait for its tasks. */
abstract class WindowTest extends ApplicationTest {
    /** Only a guard against hanging: no test depends on how long something takes. */
    private static final int PATIENCE_SECONDS = Integer.getInteger("chiasma.patience", 180);

    @TempDir
    Path home;

    MainWindow window;

    @Override
    public void start(Stage unused) {
        window = new MainWindow(new Stage(), new Settings(home));
    }

    @Override
    public void stop() {
        window.close();
        List.copyOf(Window.getWindows()).forEach(Window::hide);
    }

    /** Shows a project of the Arabic or German sample with its gold and these aligners trained. */
    void open(Sample sample, String... aligners) throws IOException {
        Path folder = home.resolve("project");
        try (Project project =
                Project.create(folder, "Test", new AddSample(sample), Workers.available(), Progress.silent())) {
            for (String aligner : aligners) {
                project.perform(
                        new TrainAligner("corpus-1", Aligners.named(aligner).title(), Training.of(aligner)),
                        Workers.available(),
                        Progress.silent());
            }
        }
        open(folder);
    }

    void open(Path folder) {
        interact(() -> window.show(folder));
        until(() ->
                window.session().filter(session -> session.pair().isPresent()).isPresent() && !pairs().isEmpty());
    }

    Session session() {
        return window.session().orElseThrow();
    }

    List<Integer> pairs() {
        return lookup("#pairs").<Integer>queryListView().getItems();
    }

    int pair() {
        return session().selection().pair().get();
    }

    /** Waits until a condition, tested on the JavaFX thread, holds and the screen has caught up. */
    void until(BooleanSupplier condition) {
        long deadline = System.nanoTime() + TimeUnit.SECONDS.toNanos(PATIENCE_SECONDS);
        while (!WaitForAsyncUtils.waitFor(WaitForAsyncUtils.asyncFx(condition::getAsBoolean))) {
            assertThat(System.nanoTime() - deadline)
                    .as(() -> "Still waiting; the screen reads: " + text(".root"))
                    .isNegative();
            sleep(40);
        }
        settle();
    }

    /** Keeps queued tasks waiting until the latch is counted down or the holding task is cancelled. */
    CountDownLatch holdTheQueue() {
        CountDownLatch release = new CountDownLatch(1);
        interact(() -> session()
                .tasks()
                .queue(
                        new BackgroundTask<>("Ahead in the queue", progress -> {
                            while (release.getCount() > 0) {
                                LockSupport.parkNanos(1_000_000);
                                progress.checkCancelled();
                            }
                            return true;
                        }),
                        done -> {},
                        failure -> {}));
        return release;
    }

    void untilShown(String query, String words) {
        until(() -> text(query).contains(words));
    }

    void click(String query) {
        until(() -> lookup(query)
                .match(node -> node.isVisible()
                        && !node.isDisabled()
                        && node.getLayoutBounds().getWidth() > 0)
                .tryQuery()
                .isPresent());
        clickOn(query);
        settle();
    }

    /** Sets a field's text at once; typing a long path key by key only takes time. */
    void fill(String query, Object text) {
        click(query);
        interact(() -> lookup(query).queryTextInputControl().setText(text.toString()));
    }

    void choose(String comboBox, String item) {
        click(comboBox);
        clickOn(lookup(".list-cell")
                .match(node -> item.equals(((Labeled) node).getText())
                        && node.getScene().getWindow() instanceof PopupWindow)
                .<Node>query());
        settle();
    }

    /** All the text in and under the nodes that a query finds. */
    String text(String query) {
        return lookup(query).queryAll().stream().flatMap(WindowTest::texts).collect(Collectors.joining("\n"));
    }

    Figure figure(String query) {
        return lookup(query).queryAs(FigureCanvas.class).figure();
    }

    /** The centre of a matrix cell on the screen. */
    Point2D cell(String query, int source, int target) {
        Rectangle2D row = area(query, Focus.sourceWord(source));
        return lookup(query)
                .queryAs(FigureCanvas.class)
                .onScreen(area(query, Focus.targetWord(target)).getMinX() + 12, row.getCenterY());
    }

    /** The centre of the last region that stands for a focus. */
    Point2D centre(String query, Focus focus) {
        Rectangle2D area = area(query, focus);
        return lookup(query).queryAs(FigureCanvas.class).onScreen(area.getCenterX(), area.getCenterY());
    }

    /** Lets the queued events through and lays the windows out. */
    void settle() {
        WaitForAsyncUtils.waitForFxEvents();
        interact(() -> Window.getWindows().forEach(shown -> {
            shown.getScene().getRoot().applyCss();
            shown.getScene().getRoot().layout();
        }));
    }

    private Rectangle2D area(String query, Focus focus) {
        return figure(query).regions().stream()
                .filter(region -> region.focus().equals(focus))
                .reduce((first, last) -> last)
                .orElseThrow()
                .area()
                .getBounds2D();
    }

    private static Stream<String> texts(Node node) {
        if (!node.isVisible()) {
            return Stream.empty();
        }
        if (node instanceof WordFlow) {
            return Stream.of(node.getAccessibleText());
        }
        Stream<String> own = node instanceof Labeled labeled ? Stream.ofNullable(labeled.getText()) : Stream.empty();
        return node instanceof Parent parent
                ? Stream.concat(own, parent.getChildrenUnmodifiable().stream().flatMap(WindowTest::texts))
                : own;
    }
}
