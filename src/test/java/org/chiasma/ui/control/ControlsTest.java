package org.chiasma.ui.control;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import javafx.collections.FXCollections;
import javafx.geometry.Bounds;
import javafx.scene.Node;
import javafx.scene.Scene;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.ListView;
import javafx.scene.image.PixelFormat;
import javafx.scene.input.KeyCode;
import javafx.scene.layout.VBox;
import javafx.scene.paint.Color;
import javafx.scene.shape.Shape;
import javafx.stage.Stage;
import javafx.stage.Window;
import org.chiasma.figure.chart.LineChart;
import org.chiasma.ui.state.Settings;
import org.controlsfx.control.PopOver;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.kordamp.ikonli.feather.Feather;
import org.testfx.framework.junit5.ApplicationTest;
import org.testfx.util.WaitForAsyncUtils;

class ControlsTest extends ApplicationTest {
    private final VBox box = new VBox();

    @TempDir
    Path home;

    private Settings settings;

    @Override
    public void start(Stage unused) {
        settings = new Settings(home);
        Stage stage = new Stage();
        stage.setScene(new Scene(box, 300, 300));
        Theme.apply(stage.getScene(), settings);
        stage.show();
    }

    @Override
    public void stop() {
        List.copyOf(Window.getWindows()).forEach(Window::hide);
    }

    @Test
    void aSentenceWrapsBetweenItsWordsAndRunsInItsScriptsDirection() {
        WordFlow japanese = new WordFlow(Collections.nCopies(12, "なくし"));
        WordFlow arabic = new WordFlow(List.of("قرأ", "الولد", "في", "New", "York"));
        show(japanese, arabic);
        double line = japanese.wordNodes().get(0).getLayoutBounds().getHeight();
        assertThat(japanese.getHeight()).isGreaterThanOrEqualTo(2 * line);
        assertThat(japanese.wordNodes())
                .allMatch(word -> word.getLayoutBounds().getHeight() == line
                        && word.localToScene(word.getLayoutBounds()).getMaxX() <= 302);
        assertThat(arabic.wordNodes().stream()
                        .sorted(Comparator.comparingDouble(
                                word -> word.localToScene(0, 0).getX()))
                        .map(word -> ((Label) word).getText()))
                .containsExactly("New", "York", "في", "الولد", "قرأ");
    }

    @Test
    void theThumbOfALongListCanBeGrasped() {
        ListView<String> list = new ListView<>(FXCollections.observableArrayList(Collections.nCopies(100_000, "pair")));
        show(list);
        Bounds thumb = list.lookup(".scroll-bar:vertical > .thumb").getLayoutBounds();
        assertThat(thumb.getHeight()).isGreaterThan(24);
        assertThat(thumb.getWidth()).isLessThan(12);
    }

    @Test
    void aPopOverIsDarkInTheDarkTheme() {
        interact(() -> settings.dark().set(true));
        Label owner = new Label("owner");
        show(owner);
        PopOver popOver = WaitForAsyncUtils.waitFor(WaitForAsyncUtils.asyncFx(() -> {
            PopOver shown = Dialogs.popOver(new Label("text"), PopOver.ArrowLocation.TOP_CENTER);
            shown.show(owner);
            shown.getRoot().applyCss();
            return shown;
        }));
        assertThat(((Color) ((Shape) popOver.getRoot().lookup(".border")).getFill()).getBrightness())
                .isLessThan(0.2);
    }

    @Test
    void theKeyboardsPlaceShowsOnAFlatButtonAndMovesNothing() {
        Button flat = Buttons.icon("flat", Feather.X, "Flat", () -> {});
        Button first = new Button("First");
        show(first, flat);
        Bounds before = flat.getLayoutBounds();
        clickOn(first).push(KeyCode.TAB);
        show();
        assertThat(flat.getBorder().getStrokes().get(0).getTopStroke().isOpaque())
                .isTrue();
        assertThat(flat.getLayoutBounds()).isEqualTo(before);
    }

    @Test
    void aChartLooksTheSameWhenItIsDrawnAgain() {
        ChartPane pane = Panes.growing(new ChartPane(settings));
        show(pane);
        List<int[]> pictures = new ArrayList<>();
        for (int time = 0; time < 2; time++) {
            interact(() -> {
                pane.show(LineChart.ofCurves(Map.of("forward", List.of(-3.0, -2.0))));
                int[] pixels = new int[300 * 300];
                pane.snapshot(null, null)
                        .getPixelReader()
                        .getPixels(0, 0, 300, 300, PixelFormat.getIntArgbInstance(), pixels, 0, 300);
                pictures.add(pixels);
            });
        }
        assertThat(Arrays.mismatch(pictures.get(0), pictures.get(1))).isEqualTo(-1);
    }

    @Test
    void aQuotedPathIsUnderstoodAndBrowsingStartsBesideIt() {
        PathField source = PathField.file("source", "Source");
        PathField target = PathField.file("target", "Target");
        show(source, target);
        clickOn("#source");
        interact(() -> source.text().set("\"" + home.resolve("a b.txt") + "\""));
        assertThat(source.path()).contains(home.resolve("a b.txt"));
        assertThat(target.startFolder()).contains(home);
    }

    private void show(Node... nodes) {
        interact(() -> {
            box.getChildren().addAll(nodes);
            box.applyCss();
            box.layout();
        });
    }
}
