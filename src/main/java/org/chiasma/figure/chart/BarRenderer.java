package org.chiasma.figure.chart;

import java.awt.BasicStroke;
import java.awt.FontMetrics;
import java.awt.Graphics2D;
import java.awt.Shape;
import java.awt.geom.Line2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.chiasma.figure.Lettering;
import org.chiasma.figure.Role;
import org.jfree.chart.LegendItem;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.text.TextUtils;
import org.jfree.chart.ui.TextAnchor;
import org.jfree.chart.util.ShapeUtils;
import org.jfree.data.Range;
import org.jfree.data.xy.DefaultXYDataset;
import org.jfree.data.xy.XYDataset;
import org.jspecify.annotations.Nullable;

/** Draws the bars of a bar chart or a histogram, with their intervals and numbers. */
final class BarRenderer extends DatumRenderer {
    private static final long serialVersionUID = 1;
    private static final double THICKEST = 46;
    private static final Lettering NUMBER = new Lettering(10.5, false, Role.MUTED);

    /**
     * Where the groups lie on the domain axis.
     *
     * @param filled the share of a slot that its bars take
     */
    record Slots(double start, double width, double filled) {
        double centre(int slot) {
            return start + (slot + 0.5) * width;
        }
    }

    private final transient BarChart chart;
    private final transient Slots slots;
    private final transient ChartStyle style;
    private final transient List<BarChart.Bar> shown;
    private final String longestNumber;

    BarRenderer(BarChart chart, Slots slots, ChartStyle style) {
        this.chart = chart;
        this.slots = slots;
        this.style = style;
        this.shown = chart.series().stream()
                .flatMap(series -> series.bars().stream())
                .filter(bar -> Double.isFinite(bar.value()))
                .toList();
        this.longestNumber = shown.stream()
                .map(this::number)
                .max(Comparator.comparingInt(String::length))
                .orElse("");
    }

    XYPlot plot(NumberAxis domain) {
        DefaultXYDataset dataset = new DefaultXYDataset();
        double[] centres = IntStream.range(0, chart.categories().size())
                .mapToDouble(slots::centre)
                .toArray();
        for (int series = 0; series < chart.series().size() && !shown.isEmpty(); series++) {
            dataset.addSeries(series, new double[][] {centres, new double[centres.length]});
        }
        double headroom =
                NUMBER.size() * (chart.form() == BarChart.Form.COLUMNS ? 1.6 : 1 + 0.62 * longestNumber.length());
        NumberAxis values = style.styled(new RoundAxis(headroom), chart.valueLabel(), chart.decimals() == 0);
        values.setLowerMargin(0);
        values.setUpperMargin(0);
        values.setTickLabelsVisible(!shown.isEmpty());
        XYPlot plot = new XYPlot(dataset, domain, values, this);
        plot.setRangeGridlinesVisible(!shown.isEmpty());
        return plot;
    }

    /** Ends at the highest value, so that no tick passes the top of a scale. The axis has room for the numbers. */
    @Override
    public Range findRangeBounds(XYDataset dataset) {
        DoubleSummaryStatistics ends = shown.stream()
                .flatMapToDouble(bar -> DoubleStream.of(bar.value(), bar.low(), bar.high()))
                .filter(Double::isFinite)
                .summaryStatistics();
        if (chart.form() != BarChart.Form.DOTS || ends.getMax() <= ends.getMin()) {
            ends.accept(0);
        }
        double span = ends.getMax() > ends.getMin() ? ends.getMax() - ends.getMin() : 1;
        double room = span * (chart.form() == BarChart.Form.COLUMNS ? 0.12 : 0.2);
        double before = chart.form() == BarChart.Form.DOTS ? 0.05 * span : ends.getMin() < 0 ? room : 0;
        return new Range(ends.getMin() - before, ends.getMin() + span);
    }

    @Override
    public @Nullable LegendItem getLegendItem(int dataset, int series) {
        String name = chart.series().get(series).name();
        Shape swatch =
                chart.form() == BarChart.Form.DOTS ? ChartStyle.marker(series) : new Rectangle2D.Double(-5, -5, 10, 10);
        return name.isEmpty() ? null : new LegendItem(name, null, null, null, swatch, colour(series));
    }

    @Override
    Optional<Shape> draw(Datum datum, PlotArea area) {
        BarChart.Bar bar = chart.series().get(datum.series()).bars().get(datum.item());
        if (!Double.isFinite(bar.value())) {
            return Optional.empty();
        }
        int count = chart.series().size();
        double pixel = slots.width() / area.at(0, 0).distance(area.at(slots.width(), 0));
        double pitch = Math.min(
                slots.width() * slots.filled() / count, slots.filled() < 0.8 ? THICKEST * pixel : slots.width());
        double centre = slots.centre(datum.item()) + (datum.series() - (count - 1) / 2.0) * pitch;
        double half = Math.max(pitch / 4, (pitch - 1.2 * pixel) / 2);
        Graphics2D graphics = area.graphics();
        graphics.setPaint(colour(datum.series()));
        if (chart.form() == BarChart.Form.DOTS) {
            Point2D at = area.at(centre, bar.value());
            graphics.fill(ShapeUtils.createTranslatedShape(ChartStyle.marker(datum.series()), at.getX(), at.getY()));
        } else {
            graphics.fill(area.between(centre - half, 0, centre + half, bar.value()));
            graphics.setPaint(style.colour(Role.TEXT));
        }
        if (bar.hasInterval()) {
            drawInterval(bar, centre, Math.min(half / 2, 3.5 * pixel), area);
        }
        writeNumber(bar, centre, (count == 1 ? slots.width() : pitch) / pixel, area);
        Range values = area.plot().getRangeAxis().getRange();
        return Optional.of(
                area.between(centre - pitch / 2, values.getLowerBound(), centre + pitch / 2, values.getUpperBound()));
    }

    /** A role that comes again is paler each time. */
    private java.awt.Color colour(int series) {
        Role role = chart.series().get(series).role();
        long earlier = chart.series().subList(0, series).stream()
                .filter(other -> other.role() == role)
                .count();
        return style.colour(role, Math.pow(0.55, (double) earlier) * (chart.form() == BarChart.Form.DOTS ? 1 : 0.88));
    }

    private static void drawInterval(BarChart.Bar bar, double centre, double cap, PlotArea area) {
        area.graphics().setStroke(new BasicStroke(1.1f));
        area.graphics().draw(new Line2D.Double(area.at(centre, bar.low()), area.at(centre, bar.high())));
        for (double end : new double[] {bar.low(), bar.high()}) {
            area.graphics().draw(new Line2D.Double(area.at(centre - cap, end), area.at(centre + cap, end)));
        }
    }

    private void writeNumber(BarChart.Bar bar, double centre, double room, PlotArea area) {
        Graphics2D graphics = area.graphics();
        graphics.setFont(style.font(NUMBER));
        FontMetrics font = graphics.getFontMetrics();
        if ((area.isUpright() ? font.stringWidth(longestNumber) + 2 : NUMBER.size()) > room) {
            return;
        }
        boolean rising = bar.value() >= 0 || chart.form() == BarChart.Form.DOTS;
        double reach = rising ? Math.max(bar.value(), bar.high()) : Math.min(bar.value(), bar.low());
        Point2D end = area.at(centre, bar.hasInterval() ? reach : bar.value());
        double outwards = rising ? 1 : -1;
        double aside = outwards * (7 + font.stringWidth(number(bar)) / 2.0);
        graphics.setPaint(style.colour(NUMBER.role()));
        TextUtils.drawAlignedString(
                number(bar),
                graphics,
                (float) (end.getX() + (area.isUpright() ? 0 : aside)),
                (float) (end.getY() - (area.isUpright() ? 8 * outwards : 0) + 0.36 * NUMBER.size()),
                TextAnchor.BASELINE_CENTER);
    }

    private String number(BarChart.Bar bar) {
        return Captions.fixed(bar.value(), chart.decimals());
    }
}
