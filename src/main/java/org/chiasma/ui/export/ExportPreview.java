package org.chiasma.ui.export;

import atlantafx.base.theme.Styles;
import java.awt.image.BufferedImage;
import java.util.List;
import java.util.Locale;
import java.util.StringJoiner;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.embed.swing.SwingFXUtils;
import javafx.scene.control.Label;
import javafx.scene.image.Image;
import javafx.scene.image.ImageView;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.chiasma.figure.export.ExportFormat;
import org.chiasma.figure.export.Sheet;
import org.chiasma.project.Failure;
import org.chiasma.text.InputException;
import org.chiasma.ui.control.Labels;
import org.chiasma.ui.control.Panes;
import org.chiasma.ui.state.Latest;
import org.jspecify.annotations.Nullable;

/** The real export on its white sheet, with its measures or what is wrong with it. Drawn off the JavaFX thread. */
final class ExportPreview {
    private static final double PADDING = 18;

    /** Screen pixels to a centimetre at most, about twice life size, so that a small figure is not blown up. */
    private static final double LARGEST = 75;

    private record Rendered(Image image, String measures, List<String> warnings, String refusal) {}

    private final ImageView picture = new ImageView();
    private final StackPane desk = new StackPane(picture);
    private final Label measures = Labels.wrapped("");
    private final Label remark = Labels.wrapped("");
    private final VBox node = new VBox(6, Panes.growing(desk), measures, remark);
    private final BooleanProperty refused = new SimpleBooleanProperty();
    private final Latest renderer =
            new Latest(failure -> refuse(Failure.of(failure).diagnostic().message()));
    private @Nullable ExportRequest request;

    ExportPreview() {
        picture.setId("export-preview");
        picture.setAccessibleText("Preview of the export");
        picture.setPreserveRatio(true);
        picture.setStyle("-fx-effect: dropshadow(gaussian, rgba(0, 0, 0, 0.25), 6, 0, 0, 1);");
        desk.setStyle("-fx-background-color: -color-neutral-muted; -fx-background-radius: 8;");
        desk.setMinSize(240, 160);
        desk.setPrefSize(600, 400);
        measures.setId("export-measures");
        remark.setId("export-remark");
        desk.layoutBoundsProperty().addListener((value, before, now) -> render());
    }

    VBox node() {
        return node;
    }

    /** Whether the export cannot be made as things stand. */
    ReadOnlyBooleanProperty refused() {
        return refused;
    }

    void show(ExportRequest wanted) {
        request = wanted;
        render();
    }

    /** Says why there can be no export, until the next one is shown. */
    void refuse(String reason) {
        stop();
        picture.setImage(null);
        measures.setText("");
        say(reason, List.of());
    }

    void stop() {
        request = null;
        renderer.cancel();
    }

    private void render() {
        ExportRequest wanted = request;
        if (wanted == null || desk.getWidth() == 0) {
            return;
        }
        double density = desk.getScene().getWindow().getOutputScaleX();
        double width = desk.getWidth() - 2 * PADDING;
        double height = desk.getHeight() - 2 * PADDING;
        renderer.compute(
                progress -> {
                    ExportRequest.Page page = wanted.firstPage(progress);
                    double across = Math.min(width, LARGEST * page.sheet().widthCm());
                    return rendered(
                            wanted, page, page.sheet().imageWithin((int) (across * density), (int) (height * density)));
                },
                rendered -> {
                    picture.setImage(rendered.image());
                    picture.setFitWidth(rendered.image().getWidth() / density);
                    measures.setText(rendered.measures());
                    say(rendered.refusal(), rendered.warnings());
                });
    }

    private void say(String refusal, List<String> warnings) {
        refused.set(!refusal.isEmpty());
        remark.setText(refused.get() ? refusal : String.join("\n", warnings));
        remark.getStyleClass().removeAll(Styles.DANGER, Styles.WARNING);
        remark.getStyleClass().add(refused.get() ? Styles.DANGER : Styles.WARNING);
    }

    private static Rendered rendered(ExportRequest request, ExportRequest.Page page, BufferedImage image) {
        String refusal = "";
        try {
            page.sheet().check(request.format());
        } catch (InputException tooLarge) {
            refusal = tooLarge.diagnostic().message();
        }
        List<String> warnings = page.sheet().legibility().warnings(request.format());
        return new Rendered(SwingFXUtils.toFXImage(image, null), measures(request, page), warnings, refusal);
    }

    private static String measures(ExportRequest request, ExportRequest.Page page) {
        Sheet sheet = page.sheet();
        StringJoiner parts = new StringJoiner("  ·  ");
        if (request.scope() != ExportRequest.Scope.SINGLE) {
            parts.add("Pair " + (page.pair() + 1));
        }
        parts.add(String.format(Locale.ROOT, "%.1f × %.1f cm", sheet.widthCm(), sheet.heightCm()));
        if (request.format() == ExportFormat.PNG) {
            parts.add(Labels.number(sheet.pixelWidth()) + " × " + Labels.number(sheet.pixelHeight()) + " pixels");
        }
        parts.add(String.format(
                Locale.ROOT, "words at %.1f pt%s", sheet.fontSize(), sheet.isShrunk() ? ", shrunk to fit" : ""));
        if (request.format() == ExportFormat.TIKZ) {
            parts.add("LaTeX will use its own font");
        }
        return parts.toString();
    }
}
