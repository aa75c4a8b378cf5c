package org.chiasma.ui.rules;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.scene.Node;
import javafx.scene.control.Labeled;
import javafx.scene.layout.HBox;
import org.chiasma.project.rules.TableEntry;
import org.chiasma.translate.rules.Measure;
import org.chiasma.translate.rules.TableOverlap;
import org.chiasma.ui.control.Buttons;
import org.chiasma.ui.control.Labels;
import org.chiasma.ui.control.Panes;
import org.chiasma.ui.control.Picker;
import org.chiasma.ui.state.Changes;
import org.jspecify.annotations.Nullable;

/** Compares the open table with another: which rules they share, and which each has alone. */
final class CompareBar {
    private enum Part {
        ALL("All", "Every rule of this table"),
        SHARED("Shared", "The rules that both tables have"),
        ONLY_HERE("Only here", "The rules that the other table lacks"),
        ONLY_THERE("Only there", "Opens the other table on the rules that this one lacks");

        final String title;
        final String tip;

        Part(String title, String tip) {
            this.title = title;
            this.tip = tip;
        }
    }

    private record Compared(OpenTable open, OpenTable other, TableOverlap overlap) {}

    final BooleanProperty on = new SimpleBooleanProperty();
    final ObjectProperty<Lens> lens = new SimpleObjectProperty<>(Lens.NONE);

    private final RulesModel model;
    private final StringProperty chosen = new SimpleStringProperty("");
    private final Picker picker = new Picker("compare-with", "The table to compare this one with", chosen::set);
    private final ObjectProperty<Part> part = new SimpleObjectProperty<>(Part.ALL);
    private final HBox parts = Buttons.segments(part, List.of(Part.values()), each -> each.title, each -> each.tip);
    private final javafx.scene.control.Label status = Labels.styled("", "hint");
    private final HBox bar;
    private final ToolWork work;
    private @Nullable Compared compared;

    CompareBar(RulesModel model) {
        this.model = model;
        this.work = new ToolWork(model.session, () -> on.set(false));
        picker.node().setPrefWidth(210);
        bar = Panes.toolbar(Labels.rigid("Against", "field-name"), picker.node(), parts, status);
        bar.getStyleClass().add("rule-tool");
        Changes.on(this::compare, on, chosen, model.state, model.entries);
        Changes.on(this::narrow, part);
    }

    Node node() {
        return bar;
    }

    /** Lets every rule through again. */
    void widen() {
        part.set(Part.ALL);
    }

    private void compare() {
        Panes.present(bar, on.get());
        OpenTable open = model.open().filter(unused -> on.get()).orElse(null);
        List<TableEntry> others = model.entries.get().stream()
                .filter(entry -> open != null && !entry.id().equals(open.entry().id()))
                .toList();
        Optional<TableEntry> other = others.stream()
                .min(Comparator.comparing((TableEntry entry) -> !entry.id().equals(chosen.get()))
                        .thenComparing(entry -> open == null || !isAlike(entry, open.entry())));
        picker.fill(
                others.stream()
                        .map(entry -> new Picker.Item(entry.id(), entry.name()))
                        .toList(),
                other.map(TableEntry::id).orElse(""));
        if (compared != null
                && compared.open().equals(open)
                && other.equals(Optional.of(compared.other().entry()))) {
            return;
        }
        work.cancel();
        show(null, other.isEmpty() ? "There is no other table." : "Comparing...");
        if (open != null && other.isPresent()) {
            work.start(
                    "Comparing with " + other.get().name(),
                    progress -> {
                        OpenTable second = model.shelf.open(other.get(), progress.part(0, 0.8));
                        return new Compared(
                                open, second, new TableOverlap(open.table(), second.table(), progress.part(0.8, 1)));
                    },
                    done -> show(done, ""));
        }
    }

    /** Whether two tables are of one kind, as far as that is known before they are read. */
    private static boolean isAlike(TableEntry one, TableEntry other) {
        if (one instanceof TableEntry.Stored first && other instanceof TableEntry.Stored second) {
            return first.offer().format().equals(second.offer().format());
        }
        return one.getClass() == other.getClass();
    }

    private void show(@Nullable Compared done, String remark) {
        compared = done;
        status.setText(remark);
        Panes.present(parts, done != null);
        if (done != null) {
            TableOverlap overlap = done.overlap();
            List<Integer> sizes =
                    List.of(done.open().table().size(), overlap.shared(), overlap.onlyHere(), overlap.onlyInOther());
            for (int index = 1; index < sizes.size(); index++) {
                ((Labeled) parts.getChildren().get(index))
                        .setText(Part.values()[index].title + "  " + Labels.number(sizes.get(index)));
            }
        }
        narrow();
    }

    private void narrow() {
        Compared now = compared;
        if (now == null) {
            lens.set(Lens.NONE);
        } else if (part.get() == Part.ONLY_THERE) {
            part.set(Part.ONLY_HERE);
            model.choose(now.other().entry().id());
            chosen.set(now.open().entry().id());
        } else {
            Part wanted = part.get();
            TableOverlap overlap = now.overlap();
            List<Measure> theirs = now.other().browser().mainScore().stream()
                    .map(score -> new Measure(
                            score.name() + " there",
                            rule -> overlap.isShared(rule) ? score.of(overlap.partner(rule)) : Double.NaN))
                    .toList();
            lens.set(new Lens(
                    now.open().table(),
                    rule -> wanted == Part.ALL || overlap.isShared(rule) == (wanted == Part.SHARED),
                    theirs));
        }
    }
}
