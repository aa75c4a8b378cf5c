package org.chiasma.ui.export;

import java.math.BigDecimal;
import java.text.Normalizer;
import java.util.Arrays;
import java.util.List;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.control.CheckBox;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.chiasma.figure.export.ExportFormat;
import org.chiasma.figure.export.ExportSettings;
import org.chiasma.ui.control.Buttons;
import org.chiasma.ui.control.Labels;
import org.chiasma.ui.control.Panes;
import org.chiasma.ui.state.Changes;
import org.chiasma.ui.state.Exportable;

/** The choices of the export dialog. Only those that apply to the format and the figure are shown. */
final class ExportForm {
    private enum Width {
        NATURAL("Natural", ExportSettings.NATURAL),
        ONE_COLUMN("One column, 7.7 cm", ExportSettings.ONE_COLUMN),
        TEXT_WIDTH("Text width, 16 cm", ExportSettings.TEXT_WIDTH),
        OTHER("Other", 12);

        private final String title;
        private final double centimetres;

        Width(String title, double centimetres) {
            this.title = title;
            this.centimetres = centimetres;
        }

        static Width of(double centimetres) {
            return Arrays.stream(values())
                    .filter(width -> width.centimetres == centimetres)
                    .findFirst()
                    .orElse(OTHER);
        }
    }

    private static final int PAIRS_OFFERED = 10;
    private static final double LABEL_WIDTH = 72;

    private final Exportable figure;
    private final boolean mirror;
    private final VBox node = new VBox(8);
    private final ObjectProperty<ExportFormat> format;
    private final ComboBox<Width> width = Buttons.choice(
            "export-width", "A wider figure is shrunk to this width", List.of(Width.values()), choice -> choice.title);
    private final TextField centimetres = numberField("export-centimetres", "The width in centimetres");
    private final TextField fontSize = numberField("export-font-size", "The size of the words, if the figure fits");
    private final TextField dpi = numberField("export-dpi", "Pixels to the inch");
    private final CheckBox legend = Buttons.describe(new CheckBox("Legend"), "export-legend", "Put the key below");
    private final CheckBox greyscale =
            Buttons.describe(new CheckBox("Greyscale"), "export-greyscale", "Use greys instead of colours");
    private final BooleanProperty standalone = new SimpleBooleanProperty();
    private final BooleanProperty range = new SimpleBooleanProperty();
    private final TextField first = numberField("export-first", "The first pair");
    private final TextField last = numberField("export-last", "The last pair");
    private final BooleanProperty onePdf = new SimpleBooleanProperty();

    ExportForm(Exportable figure, Remembered remembered, boolean mirror) {
        this.figure = figure;
        this.mirror = mirror;
        this.format = new SimpleObjectProperty<>(remembered.format);
        fill(remembered.settings);
        onePdf.set(remembered.onePdf);
        first.setText(Integer.toString(figure.pair() + 1));
        last.setText(Integer.toString(Math.min(figure.pairCount(), figure.pair() + PAIRS_OFFERED)));
        addPageRows();
        if (figure.pairCount() > 1) {
            addPairRows();
        }
    }

    VBox node() {
        return node;
    }

    ObjectProperty<ExportFormat> format() {
        return format;
    }

    /** Runs an action now and after every change. */
    void onChange(Runnable action) {
        Changes.on(
                action,
                format,
                width.valueProperty(),
                centimetres.textProperty(),
                fontSize.textProperty(),
                dpi.textProperty(),
                legend.selectedProperty(),
                greyscale.selectedProperty(),
                standalone,
                range,
                first.textProperty(),
                last.textProperty(),
                onePdf);
    }

    /** Throws {@link IllegalArgumentException}, with a sentence for the user, while a field on show is unusable. */
    ExportRequest request(ExportSettings before) {
        ExportSettings settings = new ExportSettings(
                width.getValue() == Width.OTHER ? number(centimetres) : width.getValue().centimetres,
                number(fontSize),
                legend.isSelected(),
                greyscale.isSelected(),
                mirror,
                format.get() == ExportFormat.PNG ? (int) Math.round(number(dpi)) : before.dpi(),
                standalone.get());
        if (!range.get()) {
            return ExportRequest.single(figure, format.get(), settings);
        }
        double from = number(first);
        double to = number(last);
        if (!(from >= 1 && from <= to && to <= figure.pairCount() && from % 1 == 0 && to % 1 == 0)) {
            throw new IllegalArgumentException(
                    "The range must rise, and lie between pairs 1 and " + figure.pairCount() + ".");
        }
        boolean pages = format.get() == ExportFormat.PDF && onePdf.get();
        ExportRequest.Scope scope = pages ? ExportRequest.Scope.ONE_PDF : ExportRequest.Scope.FILE_EACH;
        return new ExportRequest(figure, format.get(), settings, scope, (int) from - 1, (int) to - 1);
    }

    boolean onePdf() {
        return onePdf.get();
    }

    private void fill(ExportSettings settings) {
        width.setValue(Width.of(settings.widthCm()));
        centimetres.setText(plain(width.getValue() == Width.OTHER ? settings.widthCm() : Width.OTHER.centimetres));
        fontSize.setText(plain(settings.fontSize()));
        dpi.setText(plain(settings.dpi()));
        legend.setSelected(settings.legend());
        greyscale.setSelected(settings.greyscale());
        standalone.set(settings.standalone());
    }

    private void addPageRows() {
        field("Format", Buttons.segments(format, List.of(ExportFormat.values()), ExportFormat::title, ExportForm::tip));
        field("Width", Panes.growing(width));
        field(
                "",
                Panes.row(centimetres, Labels.rigid("cm", "hint")),
                width.valueProperty().isEqualTo(Width.OTHER));
        field("Font size", Panes.row(fontSize, Labels.rigid("pt", "hint")));
        field("Style", new HBox(16, legend, greyscale));
        field("Resolution", Panes.row(dpi, Labels.rigid("dpi", "hint")), format.isEqualTo(ExportFormat.PNG));
        field(
                "TikZ as",
                either(
                        standalone,
                        "Snippet",
                        "To \\input in a paper",
                        "Standalone",
                        "A document that compiles by itself"),
                format.isEqualTo(ExportFormat.TIKZ));
    }

    private void addPairRows() {
        field("Pairs", either(range, "This pair", "The pair on show", "Range", "Pairs without a figure are skipped"));
        field("", Panes.row(first, Labels.rigid("to", "hint"), last), range);
        field(
                "",
                either(onePdf, "A file each", "Numbered files", "One PDF", "A page for each pair"),
                range.and(format.isEqualTo(ExportFormat.PDF)));
    }

    private void field(String name, Node control, ObservableValue<Boolean> shown) {
        HBox row = field(name, control);
        row.visibleProperty().bind(shown);
        row.managedProperty().bind(shown);
    }

    /** Rows stand in a column, because a grid would keep the gap of a hidden one. */
    private HBox field(String name, Node control) {
        Label label = Labels.styled(name, "field-name");
        label.setMinWidth(LABEL_WIDTH);
        label.setLabelFor(control);
        HBox row = Panes.row(label, control);
        node.getChildren().add(row);
        return row;
    }

    private static HBox either(BooleanProperty value, String off, String offTip, String on, String onTip) {
        return Buttons.segments(
                value, List.of(false, true), chosen -> chosen ? on : off, chosen -> chosen ? onTip : offTip);
    }

    private static String tip(ExportFormat format) {
        return switch (format) {
            case SVG -> "For the web and for drawing programs";
            case PDF -> "For \\includegraphics";
            case PNG -> "For slides and messages";
            case TIKZ -> "LaTeX source, set in the paper's own font";
        };
    }

    private static TextField numberField(String id, String tip) {
        TextField field = Buttons.describe(new TextField(), id, tip);
        field.setAccessibleText(tip);
        field.setPrefWidth(80);
        return field;
    }

    /** NaN, which no range admits, if it is no number. Takes a decimal comma, and the wide digits of an input method. */
    private static double number(TextField field) {
        String text =
                Normalizer.normalize(field.getText(), Normalizer.Form.NFKC).strip();
        return text.matches("\\d+(\\.\\d*|,\\d{0,2})?") ? Double.parseDouble(text.replace(',', '.')) : Double.NaN;
    }

    private static String plain(double value) {
        return BigDecimal.valueOf(value).stripTrailingZeros().toPlainString();
    }
}
