package org.chiasma.ui.rules;

import atlantafx.base.theme.Styles;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.IntPredicate;
import java.util.stream.Stream;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.geometry.HPos;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.ToggleButton;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.chiasma.align.Links;
import org.chiasma.text.internal.Wording;
import org.chiasma.translate.rules.Measure;
import org.chiasma.translate.rules.RuleKey;
import org.chiasma.translate.rules.RuleQuery;
import org.chiasma.ui.control.Buttons;
import org.chiasma.ui.control.Labels;
import org.chiasma.ui.control.Panes;
import org.chiasma.ui.control.SidedPane;
import org.chiasma.ui.state.Changes;
import org.chiasma.ui.state.Latest;
import org.jspecify.annotations.Nullable;

/** The open table: its filters and tools, its rules, and the selected one with its training pairs. */
final class BrowsePage {
    /** A rule to select once its table is open. */
    private record Wanted(String table, RuleKey rule) {}

    private record Found(Listed listed, int row) {}

    final RulePanel panel;

    private final RulesModel model;
    private final RuleDesk desk;
    private final FilterBar filters;
    private final CompareBar compare;
    private final KeyPhraseBar keyPhrases;
    private final RuleGrid grid;
    private final TrainingPairs pairs;
    private final BooleanProperty onlyOff = new SimpleBooleanProperty();
    private final Label count = Labels.rigid("", "hint");
    private final ToggleButton offCount =
            Buttons.toggle("only-off", "", "Lists only the rules that are switched off", onlyOff);
    private final Button allOn =
            Buttons.text("all-on", "Switch all on", "Lets decoders use every rule of this table", this::switchAllOn);
    private final Button decode;
    private final Node root;
    private final Latest lister;
    private @Nullable OpenTable open;
    private @Nullable Listed listed;
    private @Nullable Wanted wanted;

    /** A filter keeps the selected rule in sight, but a new order starts at the top. */
    private @Nullable Order listedOrder;

    BrowsePage(RulesModel model, RuleDesk desk, Consumer<Links> showPair) {
        this.model = model;
        this.desk = desk;
        this.lister = new Latest(failure -> model.session.messages().error("The rules could not be listed", failure));
        this.compare = new CompareBar(model);
        this.keyPhrases = new KeyPhraseBar(model);
        this.filters = new FilterBar(
                tool("compare", "Compare", "Shows which rules another table shares", compare.on),
                tool(
                        "key-phrases",
                        "Key phrases",
                        "Drops the rules whose source side has a low C-value",
                        keyPhrases.on));
        this.grid = new RuleGrid(desk);
        this.pairs = new TrainingPairs(model);
        this.panel = new RulePanel(model.session, pairs.selected(), this::showRivals, showPair);
        this.decode = Buttons.primary(
                "decode-again",
                "Decode again",
                "Translates again without the rules that are off",
                () -> Optional.ofNullable(desk.decodeAgain().get()).ifPresent(Runnable::run));
        Stream.of(offCount, allOn, decode)
                .forEach(button -> button.getStyleClass().add(Styles.SMALL));
        count.setId("rule-count");
        HBox footer = Panes.footer(count, Panes.spring(), offCount, allOn, decode);
        footer.getStyleClass().add("rule-status");
        VBox main = new VBox(filters.node(), compare.node(), keyPhrases.node(), grid.node(), footer, pairs.node());
        main.setMinWidth(640);
        root = new SidedPane(
                main, panel.node(), HPos.RIGHT, model.session.settings().size("rule-panel", 400));
        Changes.on(this::enter, model.state);
        Changes.on(this::list, grid.order, compare.lens, keyPhrases.lens, onlyOff);
        Changes.on(this::describe, grid.selected);
        Changes.on(this::countSwitchedOff, desk.switchedOff(), desk.decodeAgain(), desk.changeable());
        filters.onChange(this::list);
    }

    Node node() {
        return root;
    }

    Optional<Listed> listed() {
        return Optional.ofNullable(listed);
    }

    /** Lists a rule among its rivals, as soon as its table is open. */
    void reveal(String table, RuleKey rule) {
        wanted = new Wanted(table, rule);
        enter();
    }

    private static ToggleButton tool(String id, String text, String tip, BooleanProperty on) {
        ToggleButton button = Buttons.toggle(id, text, tip, on);
        button.setPrefWidth(104);
        return button;
    }

    private void showRivals() {
        listed().ifPresent(now -> reveal(
                now.open().entry().id(),
                now.open().table().rule(grid.selected.get()).key()));
    }

    private void enter() {
        OpenTable now = model.open().orElse(null);
        if (!Objects.equals(now, open)) {
            open = now;
            listed = null;
            onlyOff.set(false);
            describe();
            if (now != null) {
                grid.show(now, now.measures(), new Rows(new int[0]), 0);
                filters.offer(now);
                grid.order.set(Order.usual(now.browser()));
            }
        }
        Wanted request = wanted;
        if (now != null && request != null && request.table().equals(now.entry().id())) {
            onlyOff.set(false);
            keyPhrases.on.set(false);
            compare.widen();
            filters.only(RuleQuery.exactly(request.rule().source()));
            grid.order.set(Order.bestFirst(now.browser()));
        }
        countSwitchedOff();
        list();
    }

    private void list() {
        OpenTable now = open;
        if (now == null) {
            lister.cancel();
            return;
        }
        RuleQuery query = filters.query(now);
        Order order = grid.order.get();
        List<Lens> lenses =
                List.of(compare.lens.get().on(now), keyPhrases.lens.get().on(now), switchedOff(now));
        List<Measure> measures = new ArrayList<>(now.measures());
        lenses.forEach(lens -> measures.addAll(lens.measures()));
        IntPredicate keeps =
                lenses.stream().map(Lens::keeps).reduce(IntPredicate::and).orElseThrow();
        Optional<RuleKey> request = Optional.ofNullable(wanted)
                .filter(each -> each.table().equals(now.entry().id()))
                .map(Wanted::rule);
        int selected = request.map(
                        key -> Arrays.stream(now.table().find(key)).findFirst().orElse(-1))
                .orElse(order.equals(listedOrder) ? grid.selected.get() : -1);
        lister.compute(
                progress -> {
                    int[] rules = now.browser().select(query, keeps, progress);
                    Rows rows = new Rows(order.apply(now.browser(), measures, rules, progress));
                    return new Found(new Listed(now, measures, rows), Math.max(0, rows.indexOf(selected)));
                },
                found -> {
                    listedOrder = order;
                    show(found);
                    request.ifPresent(key -> arrive(key, selected >= 0));
                });
    }

    private void show(Found found) {
        Listed now = found.listed();
        listed = now;
        int size = now.open().table().size();
        count.setText((now.rows().size() == size ? "" : Labels.number(now.rows().size()) + " of ")
                + Wording.count(size, "rule"));
        grid.show(now.open(), now.measures(), now.rows(), found.row());
    }

    private void arrive(RuleKey key, boolean isThere) {
        wanted = null;
        grid.node().requestFocus();
        if (!isThere) {
            model.session.messages().toast("This table has no rule " + key);
        }
    }

    private Lens switchedOff(OpenTable table) {
        return onlyOff.get()
                ? new Lens(
                        table.table(),
                        desk.switchedOff().get().numbers(table.entry().id(), table.table())::get,
                        List.of())
                : Lens.NONE;
    }

    private void describe() {
        int rule = listed == null ? -1 : grid.selected.get();
        panel.show(open, rule);
        pairs.show(open, rule);
    }

    private void countSwitchedOff() {
        int off = open == null
                ? 0
                : desk.switchedOff().get().of(open.entry().id()).size();
        offCount.setText(Labels.number(off) + " switched off");
        Panes.present(offCount, off > 0);
        Panes.present(allOn, off > 0 && desk.changeable().get());
        Panes.present(decode, off > 0 && desk.decodeAgain().get() != null);
        if (off == 0) {
            onlyOff.set(false);
        }
    }

    private void switchAllOn() {
        model.entry()
                .ifPresent(entry ->
                        desk.setOff(entry.id(), desk.switchedOff().get().of(entry.id()), false));
    }
}
