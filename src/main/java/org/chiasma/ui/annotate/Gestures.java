package org.chiasma.ui.annotate;

import java.util.List;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseButton;
import javafx.scene.input.MouseEvent;
import org.chiasma.align.Links;
import org.chiasma.align.gold.Status;
import org.chiasma.figure.Focus;
import org.chiasma.figure.layout.Look;
import org.chiasma.ui.control.DrawingPane;
import org.chiasma.ui.control.FigureCanvas;
import org.chiasma.ui.state.Selection;

/** Turns the mouse and the keys on the worksheet into commands. */
final class Gestures {
    /** The cheat sheet: a heading where there is no second column. */
    static final List<List<String>> SHEET = List.of(
            List.of("Mouse"),
            List.of("Click a cell or a line", "Sure link on or off; accepts a suggestion"),
            List.of("Right-click it", "Possible link on or off"),
            List.of("Shift-click it", "Remove the link, or dismiss the suggestion"),
            List.of("Drag over cells", "Link the whole block"),
            List.of("Click words", "Pick them; a word on the other side links them"),
            List.of("Shift-click a word", "Pick it without linking yet"),
            List.of("Ctrl+drag, wheel", "Pan, zoom"),
            List.of("Keyboard"),
            List.of("Arrows, Shift+arrows", "Move the cursor, stretch it into a block"),
            List.of("Q, W", "Pick the cursor's source word, its target word"),
            List.of("S or Space, P", "Sure link, possible link"),
            List.of("X or Delete", "Remove the link, or dismiss the suggestion"),
            List.of("N, Shift+N", "The source word, the target word is not translated"),
            List.of("J, K", "The next, the previous open suggestion"),
            List.of("A, Shift+A", "Accept all suggestions, only the confident ones"),
            List.of("1, 2", "In adjudication, take the first, the second annotator's"),
            List.of("Enter, Shift+Enter", "Done and next; accept all first"),
            List.of("R, O, G", "Reject and next, reopen, skip to the next"),
            List.of("T, Escape", "Type a note; leave it, or drop what is picked"),
            List.of("Ctrl+Z, Ctrl+Y", "Undo, redo"));

    private final AnnotateModel model;
    private final Pointing pointing;
    private final DrawingPane drawing;
    private final Selection selection;
    private Focus pressed = Focus.NONE;
    private boolean panning;

    Gestures(AnnotateModel model, DrawingPane drawing, Selection selection) {
        this.model = model;
        this.pointing = model.pointing;
        this.drawing = drawing;
        this.selection = selection;
    }

    void listen(Runnable typeNote, Runnable showSheet) {
        FigureCanvas canvas = drawing.canvas();
        canvas.addEventHandler(MouseEvent.MOUSE_PRESSED, this::press);
        canvas.addEventHandler(MouseEvent.MOUSE_DRAGGED, this::drag);
        canvas.addEventHandler(MouseEvent.MOUSE_RELEASED, this::release);
        canvas.addEventHandler(KeyEvent.KEY_PRESSED, this::key);
        // The note takes the focus only after the T has been typed, or it would get the letter.
        canvas.addEventHandler(KeyEvent.KEY_TYPED, event -> {
            if (event.getCharacter().equals("t")) {
                typeNote.run();
            } else if (event.getCharacter().equals("?")) {
                showSheet.run();
            }
        });
    }

    /** Acts on a click on a word outside the worksheet as on one in it. */
    void clickWord(Focus word, MouseEvent event) {
        pressed = word;
        pointing.cursor.set(word);
        releaseWord(word, event);
        pressed = Focus.NONE;
        drawing.canvas().requestFocus();
    }

    private void press(MouseEvent event) {
        Focus under = drawing.canvas().at(event);
        boolean onWord = !under.isCell() && !under.equals(Focus.NONE);
        panning = event.getButton() == MouseButton.MIDDLE || (event.isShortcutDown() && !onWord);
        if (panning) {
            drawing.canvas().takePrimaryDrag();
        } else {
            drawing.canvas().leavePrimaryDrag();
        }
        pressed = panning ? Focus.NONE : under;
        if (pressed.isCell()) {
            pointing.clear();
            pointing.anchor.set(pressed);
        }
        if (!pressed.equals(Focus.NONE)) {
            pointing.cursor.set(pressed);
        }
    }

    private void drag(MouseEvent event) {
        Focus over = drawing.canvas().at(event);
        selection.hovered().set(over);
        if (pressed.isCell() && over.isCell() && model.form.get() == Look.Form.MATRIX) {
            pointing.cursor.set(over);
        }
    }

    private void release(MouseEvent event) {
        if (pressed.isCell()) {
            if (event.isShiftDown()) {
                model.remove();
            } else {
                model.toggle(isSure(event));
            }
        } else if (!pressed.equals(Focus.NONE)) {
            releaseWord(drawing.canvas().at(event), event);
        } else if (event.getButton() == MouseButton.PRIMARY && !panning) {
            pointing.clear();
        }
        pressed = Focus.NONE;
    }

    private static boolean isSure(MouseEvent event) {
        return event.getButton() == MouseButton.PRIMARY && !event.isAltDown();
    }

    private void releaseWord(Focus over, MouseEvent event) {
        boolean onlyPicks = event.isShiftDown() || event.isShortcutDown();
        boolean dragged = !over.equals(pressed) && !over.isCell();
        if (!dragged || !pointing.picked.get().contains(pressed)) {
            pointing.pick(pressed);
        }
        if (dragged && !pointing.picked.get().contains(over)) {
            pointing.pick(over);
        }
        if (!onlyPicks
                && !pointing.picked(Focus::source).isEmpty()
                && !pointing.picked(Focus::target).isEmpty()) {
            model.toggle(isSure(event));
        }
    }

    private void key(KeyEvent event) {
        Focus before = pointing.cursor.get();
        if (drawing.moveCursor(event)) {
            pointing.anchor.set(
                    !event.isShiftDown()
                            ? Focus.NONE
                            : pointing.anchor.get().isCell() ? pointing.anchor.get() : before);
            return;
        }
        if (event.isShortcutDown() || event.isAltDown()) {
            return;
        }
        switch (event.getCode()) {
            case S, SPACE -> model.toggle(true);
            case P -> model.toggle(false);
            case X, DELETE, BACK_SPACE -> model.remove();
            case N -> model.toggleUntranslated(!event.isShiftDown());
            case Q -> pointing.pick(Focus.sourceWord(before.source()));
            case W -> pointing.pick(Focus.targetWord(before.target()));
            case J, K -> model.visitOpen(event.getCode() == KeyCode.J);
            case A -> model.accept(event.isShiftDown() ? model.suggestions.confident(model.open()) : model.open());
            case DIGIT1, DIGIT2 -> model.acceptFrom(event.getCode() == KeyCode.DIGIT1 ? 0 : 1);
            case ENTER -> {
                model.accept(event.isShiftDown() ? model.open() : Links.NONE);
                model.finish(Status.DONE);
            }
            case R -> model.finish(Status.REJECTED);
            case O -> model.setStatus(Status.IN_PROGRESS);
            case G -> model.next();
            case ESCAPE -> pointing.clear();
            default -> {
                return;
            }
        }
        event.consume();
    }
}
