package org.chiasma.ui.metrics;

import java.util.Locale;
import java.util.function.Consumer;
import java.util.function.Supplier;
import javafx.geometry.Orientation;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.ContentDisplay;
import javafx.scene.control.Label;
import javafx.scene.control.Labeled;
import javafx.scene.control.ScrollPane;
import javafx.scene.layout.ColumnConstraints;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.scene.text.TextAlignment;
import org.chiasma.figure.internal.report.Evidence;
import org.chiasma.figure.internal.report.Grid;
import org.chiasma.figure.layout.Words;
import org.chiasma.text.Tokenization;
import org.chiasma.ui.control.Buttons;
import org.chiasma.ui.control.Labels;
import org.chiasma.ui.control.MixedText;

/** A table whose entries are buttons. Long texts wrap when it is narrow; if the numbers do not fit, it scrolls. */
final class GridTable {
    private static final double NARROWEST_TEXT = 70;
    private static final double WIDEST_NAME = 190;

    /** A table with more columns has less room around its entries. */
    private static final int ROOMY_COLUMNS = 10;

    private GridTable() {}

    /** The entry in row r and column c, both from 0, has the id {@code id-r-c}. */
    static Node of(String id, Grid grid, Consumer<Supplier<Evidence>> open) {
        GridPane table = new GridPane();
        table.getStyleClass().addAll("grid", grid.columns().size() > ROOMY_COLUMNS ? "dense" : "roomy");
        for (int place = 0; place < grid.columns().size(); place++) {
            Grid.Column column = grid.columns().get(place);
            ColumnConstraints constraints = new ColumnConstraints();
            constraints.setHgrow(Priority.ALWAYS);
            table.getColumnConstraints().add(constraints);
            Label heading = Labels.wrapped(column.title(), "grid-heading");
            heading.setTextAlignment(column.numeric() ? TextAlignment.RIGHT : TextAlignment.LEFT);
            heading.setAlignment(column.numeric() ? Pos.BOTTOM_RIGHT : Pos.BOTTOM_LEFT);
            heading.setMaxSize(Double.MAX_VALUE, Double.MAX_VALUE);
            heading.setMinWidth(longestWord(column.title()));
            table.add(heading, place, 0);
            for (int row = 0; row < grid.rows().size(); row++) {
                Labeled cell = cell(grid.rows().get(row).get(place), column, open);
                cell.setId(id + "-" + row + "-" + place);
                table.add(cell, place, row + 1);
            }
        }
        ScrollPane scrolling = new ScrollPane(table) {
            @Override
            public Orientation getContentBias() {
                return Orientation.HORIZONTAL;
            }

            @Override
            protected double computePrefHeight(double width) {
                double least = table.minWidth(-1);
                return Math.ceil(table.prefHeight(Math.max(width, least))) + (least > width ? 12 : 2);
            }
        };
        scrolling.setFitToWidth(true);
        scrolling.setVbarPolicy(ScrollPane.ScrollBarPolicy.NEVER);
        scrolling.setMinHeight(Region.USE_PREF_SIZE);
        return scrolling;
    }

    /** About the width below which a heading would break inside a word. */
    private static double longestWord(String title) {
        int letters = Tokenization.SPACES.split(title).stream()
                .mapToInt(String::length)
                .max()
                .orElse(0);
        return Math.min(WIDEST_NAME, 16 + 6.4 * letters);
    }

    private static Labeled cell(Grid.Entry entry, Grid.Column column, Consumer<Supplier<Evidence>> open) {
        Supplier<Evidence> evidence = entry.evidence();
        Labeled cell = MixedText.show(
                evidence == null ? new Label() : Buttons.link("", () -> open.accept(evidence)),
                Words.embedded(entry.text()));
        cell.getStyleClass().addAll("grid-entry", entry.tone().name().toLowerCase(Locale.ROOT));
        cell.setAlignment(column.numeric() ? Pos.CENTER_RIGHT : Pos.CENTER_LEFT);
        cell.setMaxSize(Double.MAX_VALUE, Double.MAX_VALUE);
        boolean brief = entry.text().length() * 7 < WIDEST_NAME;
        cell.setMinWidth(column.numeric() || brief ? Region.USE_PREF_SIZE : NARROWEST_TEXT);
        cell.setWrapText(!column.numeric() && !brief);
        if (!entry.detail().isEmpty()) {
            cell.setGraphic(Labels.rigid(entry.detail(), "grid-detail"));
            cell.setContentDisplay(ContentDisplay.RIGHT);
        }
        String tip = entry.tip().isEmpty() && !brief ? entry.text() : entry.tip();
        if (!tip.isEmpty()) {
            Labels.tipOnDemand(cell, tip);
        }
        cell.setAccessibleText(column.title() + ": " + entry.text() + " " + entry.detail());
        return cell;
    }
}
