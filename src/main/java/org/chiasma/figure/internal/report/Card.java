package org.chiasma.figure.internal.report;

import java.util.Optional;
import java.util.function.Function;
import org.chiasma.figure.chart.Chart;
import org.chiasma.figure.chart.Datum;
import org.chiasma.figure.layout.Drawing;
import org.chiasma.figure.table.Table;

/**
 * One chart, table or picture of a page.
 *
 * @param id unique on its page; also the stem of an exported file's name
 * @param note how to read it
 * @param wide whether it takes a row to itself
 */
public record Card(String id, String title, String note, Content content, boolean wide) {
    /** What a card shows. */
    public sealed interface Content {}

    /** A chart, with the sentences behind each of its bars and points. */
    public record Plot(Chart chart, Function<Datum, Evidence> evidence) implements Content {}

    /** A table. */
    public record Tabulation(Grid grid) implements Content {}

    /** A drawing of one sentence. */
    public record Picture(Drawing drawing) implements Content {}

    /** The first sentences of some evidence, written out. */
    public record Sample(Evidence evidence) implements Content {}

    public static Card of(String id, String title, String note, Chart chart, Function<Datum, Evidence> evidence) {
        return new Card(id, title, note, new Plot(chart, evidence), false);
    }

    public static Card of(String id, String title, String note, Grid grid) {
        return new Card(id, title, note, new Tabulation(grid), false);
    }

    public static Card of(String id, String title, String note, Drawing drawing) {
        return new Card(id, title, note, new Picture(drawing), false);
    }

    public Card widened() {
        return new Card(id, title, note, content, true);
    }

    /** Its chart or picture. */
    public Optional<Drawing> drawing() {
        if (content instanceof Plot plot) {
            return Optional.of(plot.chart());
        }
        return content instanceof Picture picture ? Optional.of(picture.drawing()) : Optional.empty();
    }

    /** Its table, or the numbers of its chart. */
    public Optional<Table> table() {
        if (content instanceof Plot plot) {
            return ChartTable.of(plot.chart());
        }
        return content instanceof Tabulation table ? Optional.of(table.grid().table()) : Optional.empty();
    }
}
