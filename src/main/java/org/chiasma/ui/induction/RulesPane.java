package org.chiasma.ui.induction;

import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseEvent;
import org.chiasma.figure.induction.InductionTables;
import org.chiasma.itg.induction.Genealogy;
import org.chiasma.itg.induction.InducedRule;
import org.chiasma.itg.induction.Kin;
import org.chiasma.text.internal.Wording;
import org.chiasma.ui.control.Buttons;
import org.chiasma.ui.control.Labels;
import org.chiasma.ui.control.Panes;
import org.chiasma.ui.control.Picker;
import org.chiasma.ui.state.Session;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;

/** The rules of one round, and the family tree of one of them. */
final class RulesPane {
    private static final int PARENTS_SHOWN = 2;

    private final FamilyPane tree;
    private final RuleList<InducedRule> list;
    private final Picker round =
            new Picker("induced-round", "The round whose grammar is listed", id -> list(Integer.parseInt(id)));
    private final Label caption = Panes.growing(Labels.hint(""));
    private final Button earlier =
            Buttons.icon("earlier-parents", Feather.CHEVRON_LEFT, "Earlier cuts that gave this rule", () -> turn(-1));
    private final Button later =
            Buttons.icon("later-parents", Feather.CHEVRON_RIGHT, "Later cuts that gave this rule", () -> turn(1));
    private final Node root;
    private @Nullable Genealogy genealogy;
    private int rule;
    private int firstParent;

    /** Whether the tree is of a rule that was opened elsewhere, which a list that is still loading must not replace. */
    private boolean opened;

    RulesPane(Session session, Consumer<Kin> open) {
        caption.setId("family-caption");
        caption.setMaxWidth(Double.MAX_VALUE);
        tree = new FamilyPane("family-figure", session.settings(), open, caption, earlier, later);
        round.node().setMaxWidth(Double.MAX_VALUE);
        list = new RuleList<>(session, "rule", round.node(), this::select);
        list.panel().addEventFilter(MouseEvent.MOUSE_PRESSED, event -> opened = false);
        list.panel().addEventFilter(KeyEvent.KEY_PRESSED, event -> opened = false);
        root = list.beside(tree);
    }

    Node node() {
        return root;
    }

    FamilyPane tree() {
        return tree;
    }

    void show(Genealogy shown) {
        genealogy = shown;
        list(shown.course().rounds().size() - 1);
    }

    void list(int number) {
        Genealogy of = Objects.requireNonNull(genealogy);
        opened = false;
        round.fill(
                IntStream.range(0, of.course().rounds().size())
                        .mapToObj(each -> new Picker.Item(
                                Integer.toString(each), each == 0 ? "The start grammar" : "After round " + each))
                        .toList(),
                Integer.toString(number));
        list.show(new RuleList.Source<>(
                () -> of.course().rules(number),
                InducedRule::words,
                each -> String.format(Locale.ROOT, "p = %.3g, expected uses %,.1f", each.probability(), each.uses()),
                InductionTables::rules));
    }

    /** Shows the family of any rule that the course has had. */
    void open(int number) {
        list.deselect();
        opened = true;
        draw(number, 0);
    }

    private void select(Optional<InducedRule> selected) {
        if (!opened) {
            selected.ifPresentOrElse(
                    each -> draw(each.number(), 0),
                    () -> tree.explain("No rule to show", "Select a rule to follow it back to its sentence pairs."));
        }
    }

    private void turn(int pages) {
        draw(rule, firstParent + pages * PARENTS_SHOWN);
    }

    private void draw(int number, int from) {
        Genealogy of = Objects.requireNonNull(genealogy);
        rule = number;
        firstParent = from;
        int parents = of.parentCount(number);
        int end = Math.min(parents, from + PARENTS_SHOWN);
        Kin family = of.family(number, from, PARENTS_SHOWN);
        tree.show(family, of);
        String part = parents > PARENTS_SHOWN ? "; here are " + (from + 1) + " to " + end : "";
        String origin = parents > 0
                ? "Cut from " + Wording.count(parents, "rule") + part + "."
                : family.relatives().isEmpty()
                        ? "A rule of the start grammar."
                        : "A chunk, under the first pair that had it.";
        caption.setText(origin + " Click a box to open it.");
        Stream.of(earlier, later).forEach(button -> Panes.present(button, parents > PARENTS_SHOWN));
        earlier.setDisable(from == 0);
        later.setDisable(end == parents);
    }
}
