package org.chiasma.ui.reorder;

import java.util.Optional;
import java.util.function.Function;
import javafx.scene.Node;
import javafx.scene.layout.BorderPane;
import org.chiasma.figure.layout.Drawing;
import org.chiasma.figure.layout.Look;
import org.chiasma.figure.syntax.Example;
import org.chiasma.figure.syntax.MethodsDrawing;
import org.chiasma.reorder.Parse;
import org.chiasma.ui.control.DrawingPane;
import org.chiasma.ui.state.Exportable;
import org.chiasma.ui.state.Session;
import org.jspecify.annotations.Nullable;

/** The sentence in its original order and by every method for its language, one above another. */
final class MethodsPage implements Page {
    private final ParseActions actions;
    private final DrawingPane pane;
    private final BorderPane root = new BorderPane();
    private @Nullable Exportable exportable;

    MethodsPage(Session session, ParseActions actions) {
        this.actions = actions;
        this.pane = new DrawingPane("methods-figure", session.settings(), session.selection());
    }

    @Override
    public Node node() {
        return root;
    }

    @Override
    public Optional<Exportable> exportable() {
        return Optional.ofNullable(exportable);
    }

    @Override
    public void show(Setup setup, @Nullable Shown shown) {
        Optional<Node> lack = Page.lack(shown, true, actions);
        root.setCenter(lack.orElse(pane));
        exportable = null;
        if (lack.isEmpty() && shown != null) {
            Function<Example, Drawing> drawing =
                    example -> MethodsDrawing.of(example, Parse.of(example.tree()), setup.methods());
            Drawing now = drawing.apply(shown.example());
            pane.show(now, shown.example().pair(), Look.Form.ROWS);
            exportable = Exports.of("methods", setup, shown, now, drawing);
        }
    }
}
