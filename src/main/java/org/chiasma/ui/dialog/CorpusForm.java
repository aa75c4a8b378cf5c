package org.chiasma.ui.dialog;

import atlantafx.base.theme.Styles;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.scene.control.Button;
import javafx.scene.control.CheckBox;
import javafx.scene.control.ComboBox;
import javafx.scene.control.TableCell;
import javafx.scene.control.TableColumn;
import javafx.scene.control.TableView;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.chiasma.figure.layout.Words;
import org.chiasma.project.Failure;
import org.chiasma.text.CorpusFormat;
import org.chiasma.text.CorpusReader;
import org.chiasma.text.CorpusSource;
import org.chiasma.text.Parsed;
import org.chiasma.text.ReadCorpus;
import org.chiasma.text.SentencePair;
import org.chiasma.text.Tokenization;
import org.chiasma.ui.control.Buttons;
import org.chiasma.ui.control.Labels;
import org.chiasma.ui.control.Panes;
import org.chiasma.ui.control.PathField;
import org.chiasma.ui.control.ReadingReport;
import org.chiasma.ui.state.Changes;
import org.chiasma.ui.state.Latest;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;

/** The files of a corpus and how to read them, with a preview of what is understood. */
final class CorpusForm extends VBox {
    private static final int PREVIEWED = 200;
    private static final String DETECT = "Detect";
    private static final List<String> ENCODINGS = List.of(
            DETECT,
            "UTF-8",
            "UTF-16",
            "Shift_JIS",
            "EUC-JP",
            "GB18030",
            "Big5",
            "EUC-KR",
            "windows-1252",
            "ISO-8859-1",
            "ISO-8859-2",
            "windows-1251",
            "windows-1256");

    final PathField first = PathField.file("source-file", "The source sentences, or one file with both sides");
    final CheckBox linksAreGold = new CheckBox("The links beside the text are gold");

    private final PathField second =
            PathField.file("target-file", "Their translations; empty for a |||, TSV, CSV or TMX file");
    private final ComboBox<String> encoding =
            Buttons.choice("encoding", "The files' character encoding", ENCODINGS, name -> name);
    private final ComboBox<CorpusFormat> format =
            Buttons.choice("format", "How the file is laid out", List.of(CorpusFormat.values()), CorpusFormat::title);
    private final ComboBox<CorpusSource.Header> header = Buttons.choice(
            "header",
            "Whether the table's first row names its columns",
            List.of(CorpusSource.Header.values()),
            CorpusForm::headerText);
    private final Side source = new Side("source");
    private final Side target = new Side("target");
    private final TableView<SentencePair> table = Panes.growing(new TableView<>());
    private final ReadingReport report = new ReadingReport(62);
    private final BooleanProperty readable = new SimpleBooleanProperty();
    private final Latest latest = new Latest(this::fail);
    private final HBox fields = halves(source.field, target.field);
    private boolean adjusting;
    private boolean lacksTarget;

    /** The choices for one side. What the text appears to need is chosen until the user says otherwise. */
    private final class Side {
        final ComboBox<Tokenization> tokenization;
        final ComboBox<String> field;
        boolean chosenByUser;

        Side(String name) {
            tokenization = Buttons.choice(
                    name + "-tokens",
                    "How the " + name + " is split into words",
                    List.of(Tokenization.values()),
                    choice -> name + ": " + choice.title());
            field = Buttons.choice(
                    name + "-field",
                    "The " + name + "'s column or language",
                    List.of(""),
                    choice -> name + ": " + (choice.isEmpty() ? "detect" : choice));
            tokenization.setOnAction(event -> chosenByUser |= !adjusting);
            field.setOnAction(event -> {
                if (!adjusting && !chosenByUser) {
                    carry(Tokenization.SPACES, false);
                }
            });
        }

        void suggest(Tokenization suggested, List<String> names) {
            adjusting = true;
            if (!names.equals(field.getItems().subList(1, field.getItems().size()))) {
                field.getItems()
                        .setAll(Stream.concat(Stream.of(""), names.stream()).toList());
                field.setValue("");
            }
            if (!chosenByUser && tokenization.getValue() == Tokenization.SPACES) {
                tokenization.setValue(suggested);
            }
            adjusting = false;
        }

        void carry(Tokenization other, boolean byUser) {
            chosenByUser = byUser;
            adjusting = true;
            tokenization.setValue(other);
            adjusting = false;
        }

        void forget() {
            adjusting = true;
            field.setValue("");
            tokenization.setValue(chosenByUser ? tokenization.getValue() : Tokenization.SPACES);
            adjusting = false;
        }
    }

    CorpusForm(List<Path> files) {
        super(10);
        GridPane form = Panes.form();
        Panes.field(form, "Source", first);
        Button swap = Buttons.icon("swap-sides", Feather.REPEAT, "Exchange source and target", this::swap);
        swap.disableProperty().bind(second.text().isEmpty());
        second.getChildren().add(1, swap);
        Panes.field(form, "Target", second);
        Panes.field(
                form,
                "Read as",
                halves(
                        Panes.row(Panes.growing(format), header),
                        Panes.row(Labels.rigid("Encoding", "field-name"), Panes.growing(encoding))));
        Panes.field(form, "Fields", fields);
        Panes.field(form, "Words", halves(source.tokenization, target.tokenization));
        table.setId("preview");
        table.getColumns()
                .addAll(List.of(column("Source", SentencePair::source), column("Target", SentencePair::target)));
        table.setColumnResizePolicy(TableView.CONSTRAINED_RESIZE_POLICY_ALL_COLUMNS);
        table.getStyleClass().addAll(Styles.DENSE, Styles.STRIPED);
        table.setPlaceholder(Labels.hint("The first pairs appear here, split into words as they will be aligned."));
        table.setPrefHeight(210);
        linksAreGold.setSelected(true);
        header.setMinWidth(USE_PREF_SIZE);
        getChildren().addAll(form, table, report, linksAreGold);
        PathField.acceptDrops(this, this::take);
        take(files);
        Changes.on(
                () -> {
                    source.forget();
                    target.forget();
                    Stream.of(fields, header, linksAreGold).forEach(choice -> Panes.present(choice, false));
                    preview();
                },
                first.text(),
                second.text());
        Changes.on(
                this::preview,
                encoding.valueProperty(),
                format.valueProperty(),
                header.valueProperty(),
                source.field.valueProperty(),
                target.field.valueProperty(),
                source.tokenization.valueProperty(),
                target.tokenization.valueProperty());
    }

    /** Whether the first pairs could be read. */
    ReadOnlyBooleanProperty readable() {
        return readable;
    }

    CorpusSource settings() {
        return new CorpusSource(
                Stream.of(first, second)
                        .flatMap(field -> field.path().stream())
                        .map(Path::toString)
                        .toList(),
                format.getValue(),
                encoding.getValue().equals(DETECT) ? "" : encoding.getValue(),
                source.tokenization.getValue(),
                target.tokenization.getValue(),
                Objects.requireNonNullElse(source.field.getValue(), ""),
                Objects.requireNonNullElse(target.field.getValue(), ""),
                header.getValue());
    }

    /** A first file that holds only one side is the usual first step, and no mistake. */
    private void fail(Throwable failure) {
        table.getItems().clear();
        lacksTarget = Failure.of(failure).diagnostic().remedy().startsWith("If it is one side of a corpus");
        if (lacksTarget) {
            report.hint("Now choose the file with the translations. If this file holds both sides, choose its format.");
        } else {
            report.fail(failure);
        }
    }

    /** Exchanges the two files, each with its way of splitting words. */
    private void swap() {
        String firstFile = first.text().get();
        Tokenization sourceTokens = source.tokenization.getValue();
        Tokenization targetTokens = target.tokenization.getValue();
        boolean sourceChosen = source.chosenByUser;
        first.text().set(second.text().get());
        second.text().set(firstFile);
        source.carry(targetTokens, target.chosenByUser);
        target.carry(sourceTokens, sourceChosen);
    }

    private void take(List<Path> files) {
        List<PathField> open = files.size() == 1 && lacksTarget ? List.of(second) : List.of(first, second);
        for (int index = 0; index < Math.min(2, files.size()); index++) {
            open.get(index).set(files.get(index));
        }
    }

    private void preview() {
        readable.set(false);
        lacksTarget = false;
        if (first.path().isEmpty()) {
            latest.cancel();
            table.getItems().clear();
            report.hint(
                    "Two text files with one sentence a line, or one |||, TSV, CSV or TMX file. Files can be dropped here.");
            return;
        }
        CorpusSource settings = settings();
        latest.compute(progress -> MissingFonts.noted(CorpusReader.preview(settings, PREVIEWED)), this::show);
    }

    private void show(Parsed<ReadCorpus> parsed) {
        ReadCorpus read = parsed.value();
        table.getItems()
                .setAll(IntStream.range(0, read.corpus().size())
                        .mapToObj(read.corpus()::pair)
                        .toList());
        report.understood(read.description() + ".", parsed.diagnostics());
        Panes.present(fields, !read.fields().isEmpty());
        Panes.present(header, read.format() == CorpusFormat.TABLE);
        Panes.present(linksAreGold, !read.linkLines().isEmpty());
        readable.set(read.corpus().size() > 0);
        source.suggest(read.suggestedSource(), read.fields());
        target.suggest(read.suggestedTarget(), read.fields());
    }

    private static HBox halves(Region left, Region right) {
        Stream.of(left, right).forEach(half -> Panes.growing(half).setPrefWidth(0));
        Stream.of(left, right).forEach(half -> half.setMinWidth(0));
        return Panes.row(left, right);
    }

    private static String headerText(CorpusSource.Header header) {
        return switch (header) {
            case AUTO -> "header row: detect";
            case YES -> "header row";
            case NO -> "no header row";
        };
    }

    private static TableColumn<SentencePair, String> column(String title, Function<SentencePair, List<String>> side) {
        TableColumn<SentencePair, String> column = new TableColumn<>(title);
        column.setSortable(false);
        column.setCellFactory(unused -> new TableCell<>() {
            @Override
            protected void updateItem(@Nullable String words, boolean empty) {
                super.updateItem(words, empty);
                setText(words);
                Labels.direct(this, words == null ? List.of() : List.of(words));
            }
        });
        column.setCellValueFactory(row -> new SimpleStringProperty(side.apply(row.getValue()).stream()
                .limit(60)
                .map(Words::visible)
                .collect(Collectors.joining(" · "))));
        return column;
    }
}
