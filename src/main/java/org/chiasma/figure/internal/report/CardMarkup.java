package org.chiasma.figure.internal.report;

import java.awt.Font;
import java.awt.font.FontRenderContext;
import java.util.List;
import java.util.Locale;
import java.util.function.Supplier;
import org.chiasma.figure.Figure;
import org.chiasma.figure.Lettering;
import org.chiasma.figure.chart.Targets;
import org.chiasma.figure.layout.Drawing;
import org.chiasma.figure.layout.Look;
import org.chiasma.task.Progress;

/** A chapter's cards as HTML. Whatever leads to sentences has their number in {@code data-set}. */
final class CardMarkup {
    private static final double WIDTH = 500;
    private static final double WIDE = 860;

    /** A chart with more targets is left out of the Tab order. */
    private static final int MOST_TAB_STOPS = 60;

    private final EvidenceData data;
    private final Chapter chapter;
    private final Progress progress;
    private final FontRenderContext unhinted = new FontRenderContext(null, true, true);
    private final Look look = new Look(Look.Form.ROWS, true, 2, this::width);

    CardMarkup(EvidenceData data, Chapter chapter, Progress progress) {
        this.data = data;
        this.chapter = chapter;
        this.progress = progress;
    }

    String of(Card card) {
        String body;
        double width = card.wide() ? WIDE : WIDTH;
        if (card.content() instanceof Card.Plot plot) {
            body = InlineSvg.of(plot.chart().figure(width), card.title(), targets(plot, width))
                    + legend(plot.chart(), width);
        } else if (card.content() instanceof Card.Picture picture) {
            body = InlineSvg.of(picture.drawing().figure(look), card.title(), "") + legend(picture.drawing(), width);
        } else if (card.content() instanceof Card.Sample sample) {
            body = "<div class=\"sample\" data-sample=\"" + add(sample.evidence()) + "\"></div>";
        } else {
            body = table(((Card.Tabulation) card.content()).grid());
        }
        return "<figure" + (card.wide() ? " class=\"wide\"" : "") + "><figcaption><h4>" + Html.escaped(card.title())
                + "</h4><p>" + Html.escaped(card.note()) + "</p></figcaption>\n" + body + "</figure>\n";
    }

    private String legend(Drawing drawing, double width) {
        Figure legend = drawing.legend(look, width);
        return legend.marks().isEmpty() ? "" : InlineSvg.of(legend, "Legend", "");
    }

    private String targets(Card.Plot plot, double width) {
        List<Targets.Target> all = plot.chart().targets(width).all();
        StringBuilder markup = new StringBuilder();
        for (Targets.Target target : all) {
            markup.append("<rect ")
                    .append(InlineSvg.bounds(
                            target.area(),
                            target.area().getHeight() < 12 && target.area().getWidth() < 12 ? 2 : 0))
                    .append(all.size() <= MOST_TAB_STOPS ? " tabindex=\"0\" role=\"button\"" : "")
                    .append(" data-set=\"")
                    .append(add(plot.evidence().apply(target.datum())))
                    .append("\"><title>")
                    .append(Html.escaped(plot.chart().describe(target.datum())))
                    .append("</title></rect>");
        }
        return markup.toString();
    }

    private String table(Grid grid) {
        if (grid.rows().isEmpty()) {
            return "<p class=\"muted\">There is none.</p>";
        }
        StringBuilder table = new StringBuilder("<div class=\"scroll\"><table><tr>");
        for (Grid.Column column : grid.columns()) {
            table.append(column.numeric() ? "<th class=\"number\">" : "<th>")
                    .append(Html.escaped(column.title()))
                    .append("</th>");
        }
        for (List<Grid.Entry> row : grid.rows()) {
            table.append("</tr>\n<tr>");
            for (int column = 0; column < row.size(); column++) {
                table.append(cell(row.get(column), grid.columns().get(column)));
            }
        }
        return table.append("</tr></table></div>").toString();
    }

    private String cell(Grid.Entry entry, Grid.Column column) {
        String text = "<bdi>" + Html.escaped(entry.text()) + "</bdi>"
                + (entry.detail().isEmpty() ? "" : " <small>" + Html.escaped(entry.detail()) + "</small>");
        Supplier<Evidence> evidence = entry.evidence();
        return "<td class=\"" + entry.tone().name().toLowerCase(Locale.ROOT) + (column.numeric() ? " number\"" : "\"")
                + (entry.tip().isEmpty() ? "" : " title=\"" + Html.escaped(entry.tip()) + "\"") + ">"
                + (evidence == null ? text : "<button data-set=\"" + add(evidence.get()) + "\">" + text + "</button>")
                + "</td>";
    }

    private int add(Evidence evidence) {
        progress.checkCancelled();
        return data.add(evidence, chapter.exhibits());
    }

    private double width(String text, Lettering lettering) {
        Font font = new Font(Font.SANS_SERIF, lettering.bold() ? Font.BOLD : Font.PLAIN, 1);
        return font.deriveFont((float) lettering.size())
                .getStringBounds(text, unhinted)
                .getWidth();
    }
}
