package org.chiasma.ui.control;

import javafx.beans.property.DoubleProperty;
import javafx.geometry.HPos;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.layout.ColumnConstraints;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;

/** The arrangements that views have in common. */
public final class Panes {
    private Panes() {}

    public static HBox row(Node... children) {
        HBox row = new HBox(8, children);
        row.setAlignment(Pos.CENTER_LEFT);
        return row;
    }

    /** A strip of controls along the top of a view. */
    public static HBox toolbar(Node... children) {
        HBox bar = row(children);
        bar.getStyleClass().add("view-toolbar");
        return bar;
    }

    /** A strip of controls along the bottom of a view. */
    public static HBox footer(Node... children) {
        HBox bar = row(children);
        bar.getStyleClass().add("view-footer");
        return bar;
    }

    public static Region spring() {
        return growing(new Region());
    }

    /** Lets a node take the room that is left in its row or column. */
    public static <R extends Region> R growing(R node) {
        HBox.setHgrow(node, Priority.ALWAYS);
        VBox.setVgrow(node, Priority.ALWAYS);
        node.setMaxWidth(Double.MAX_VALUE);
        return node;
    }

    public static ScrollPane scrolling(Node content) {
        ScrollPane pane = new ScrollPane(content);
        pane.setFitToWidth(true);
        pane.setHbarPolicy(ScrollPane.ScrollBarPolicy.NEVER);
        return pane;
    }

    /** The main part of a view, with a panel on its right whose width is remembered. */
    public static SidedPane withSidePanel(Region main, VBox panel, DoubleProperty width) {
        panel.getStyleClass().add("side-panel");
        ScrollPane side = scrolling(panel);
        side.getStyleClass().add("side-scroll");
        side.setMinWidth(230);
        main.setMinWidth(540);
        return new SidedPane(main, side, HPos.RIGHT, width);
    }

    /** A two-column form. Rows are added with {@link #field}. */
    public static GridPane form() {
        GridPane form = new GridPane(12, 8);
        ColumnConstraints values = new ColumnConstraints();
        values.setHgrow(Priority.ALWAYS);
        form.getColumnConstraints().addAll(new ColumnConstraints(), values);
        return form;
    }

    /** Adds a labelled row to a form. The label is there only while the control is. */
    public static void field(GridPane form, String name, Node control) {
        Label label = Labels.rigid(name, "field-name");
        label.setLabelFor(control);
        label.visibleProperty().bind(control.visibleProperty());
        label.managedProperty().bind(control.managedProperty());
        // Rows that are out of the layout for now count too, which getRowCount() would overlook.
        form.addRow(form.getChildren().size() / 2, label, control);
    }

    /** Shows a node, or takes it out of the layout. */
    public static void present(Node node, boolean present) {
        node.setVisible(present);
        node.setManaged(present);
    }

    /** A {@link #spring} that takes only the room that the {@link #growing} nodes of its row cannot use. */
    public static Region leftOver() {
        Region rest = new Region();
        HBox.setHgrow(rest, Priority.SOMETIMES);
        return rest;
    }
}
