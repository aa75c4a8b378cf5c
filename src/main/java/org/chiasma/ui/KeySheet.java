package org.chiasma.ui;

import atlantafx.base.theme.Styles;
import java.util.List;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuBar;
import javafx.scene.control.MenuItem;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.HBox;
import org.chiasma.ui.control.Labels;

/** The menus' shortcuts, read from the menus themselves, and what keys and mouse do in a figure. */
final class KeySheet extends HBox {
    private static final List<List<String>> IN_A_FIGURE = List.of(
            List.of("Point", "Explain a cell or word"),
            List.of("Click", "Keep it"),
            List.of("Arrows", "Move to the next one"),
            List.of("Esc", "Let it go"),
            List.of("Wheel, +, -", "Zoom"),
            List.of("Drag", "Pan"),
            List.of("0", "Fit the pane"),
            List.of("?", "In Annotate, its keys"));

    KeySheet(MenuBar bar) {
        super(40);
        setId("key-sheet");
        GridPane commands = column();
        GridPane views = column();
        GridPane figure = column();
        for (Menu menu : bar.getMenus()) {
            String title = menu.getText().replace("_", "");
            section(
                    title.equals("View") ? views : title.equals("Help") ? figure : commands,
                    title,
                    menu.getItems().stream()
                            .filter(item -> item.getAccelerator() != null)
                            .map(KeySheet::line)
                            .toList());
            if (title.equals("View")) {
                section(figure, "In a figure", IN_A_FIGURE);
            }
        }
    }

    private GridPane column() {
        GridPane column = new GridPane(16, 3);
        getChildren().add(column);
        return column;
    }

    private static List<String> line(MenuItem item) {
        return List.of(item.getAccelerator().getDisplayText(), item.getText().replace("...", ""));
    }

    private static void section(GridPane column, String title, List<List<String>> lines) {
        column.add(Labels.heading(title), 0, column.getRowCount(), 2, 1);
        lines.forEach(line -> column.addRow(
                column.getRowCount(), Labels.rigid(line.get(0), Styles.TEXT_BOLD), Labels.rigid(line.get(1))));
    }
}
