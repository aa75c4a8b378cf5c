package org.chiasma.ui.induction;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import javafx.scene.Node;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import org.chiasma.figure.induction.InductionTables;
import org.chiasma.itg.induction.Cut;
import org.chiasma.itg.induction.Genealogy;
import org.chiasma.itg.induction.Kin;
import org.chiasma.text.internal.Wording;
import org.chiasma.ui.control.Buttons;
import org.chiasma.ui.control.Labels;
import org.chiasma.ui.state.Session;
import org.jspecify.annotations.Nullable;

/** Every cut with the bits that it saved, and what one of them made of its rule. */
final class CutsPane {
    private enum Order {
        SAVING("Largest saving first"),
        LOSS("Smallest saving first"),
        TIME("As they were made");

        final String title;

        Order(String title) {
            this.title = title;
        }

        double key(Cut cut) {
            return switch (this) {
                case SAVING -> -cut.savedBits();
                case LOSS -> cut.savedBits();
                case TIME -> cut.number();
            };
        }
    }

    private final FamilyPane tree;
    private final RuleList<Cut> list;
    private final ComboBox<Order> order =
            Buttons.choice("cut-order", "The order of the list", List.of(Order.values()), each -> each.title);
    private final Label caption = Labels.hint("");
    private final Node root;
    private @Nullable Genealogy genealogy;

    CutsPane(Session session, Consumer<Kin> open) {
        caption.setId("cut-caption");
        tree = new FamilyPane("cut-figure", session.settings(), open, caption);
        order.setMaxWidth(Double.MAX_VALUE);
        list = new RuleList<>(session, "cut", order, this::select);
        root = list.beside(tree);
        order.valueProperty()
                .addListener(
                        (value, before, now) -> Optional.ofNullable(genealogy).ifPresent(this::show));
    }

    Node node() {
        return root;
    }

    FamilyPane tree() {
        return tree;
    }

    void show(Genealogy shown) {
        genealogy = shown;
        Comparator<Cut> comparator = Comparator.comparingDouble(order.getValue()::key);
        list.show(new RuleList.Source<>(
                () -> shown.cuts().stream().sorted(comparator).toList(),
                cut -> shown.words(cut.rule()),
                cut -> String.format(
                        Locale.ROOT,
                        "round %d, %s %,.1f bits",
                        cut.round(),
                        cut.savedBits() < 0 ? "cost" : "saved",
                        Math.abs(cut.savedBits())),
                cuts -> InductionTables.cuts(shown, cuts)));
    }

    private void select(Optional<Cut> selected) {
        Genealogy of = Objects.requireNonNull(genealogy);
        if (selected.isEmpty()) {
            tree.explain(
                    "No cut to show",
                    of.cuts().isEmpty()
                            ? "This method has left its start grammar as it was."
                            : "Select a cut to see its pieces.");
            return;
        }
        Cut cut = selected.get();
        tree.show(of.descent(cut), of);
        String company = cut.together() == 1
                ? "This cut paid on its own."
                : Wording.count(cut.together(), "rule") + " gave up the tinted piece together.";
        caption.setText((of.course().method().isTopDown()
                        ? company
                        : "The two parts met " + Wording.count(cut.together(), "time") + ".")
                + " The bits are the search's estimate.");
    }
}
