package org.chiasma.figure.induction;

import java.util.List;
import org.chiasma.figure.table.Table;
import org.chiasma.itg.induction.Cut;
import org.chiasma.itg.induction.Genealogy;
import org.chiasma.itg.induction.InducedRule;
import org.chiasma.text.SentencePair;

/** The rules and the cuts of an induction, for export. */
public final class InductionTables {
    private InductionTables() {}

    public static Table rules(List<InducedRule> rules) {
        return new Table(
                List.of("Source", "Target", "Probability", "Uses"),
                rules.stream()
                        .map(rule -> List.of(
                                words(rule.words().source()),
                                words(rule.words().target()),
                                Table.Cell.number(rule.probability(), 10),
                                Table.Cell.number(rule.uses(), 2)))
                        .toList());
    }

    /** The piece is the one that was cut out, or the first part of a chunk. */
    public static Table cuts(Genealogy genealogy, List<Cut> cuts) {
        return new Table(
                List.of(
                        "Round",
                        "Source",
                        "Target",
                        "Source of the piece",
                        "Target of the piece",
                        "Pieces",
                        "Order",
                        "Together",
                        "Model bits saved",
                        "Data bits saved",
                        "Bits saved"),
                cuts.stream().map(cut -> row(genealogy, cut)).toList());
    }

    private static List<Table.Cell> row(Genealogy genealogy, Cut cut) {
        SentencePair whole = genealogy.words(cut.rule());
        SentencePair piece = genealogy.words(cut.shared().rule());
        return List.of(
                Table.Cell.number(cut.round(), 0),
                words(whole.source()),
                words(whole.target()),
                words(piece.source()),
                words(piece.target()),
                Table.Cell.number(cut.pieces().size(), 0),
                Table.Cell.text(cut.inverted() ? "inverted" : "straight"),
                Table.Cell.number(cut.together(), 0),
                Table.Cell.number(cut.modelBits(), 3),
                Table.Cell.number(cut.dataBits(), 3),
                Table.Cell.number(cut.savedBits(), 3));
    }

    private static Table.Cell words(List<String> side) {
        return Table.Cell.text(String.join(" ", side));
    }
}
