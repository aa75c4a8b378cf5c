package org.chiasma.figure.internal.metrics;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.chiasma.align.Links;
import org.chiasma.figure.Focus;
import org.chiasma.figure.Role;
import org.chiasma.figure.chart.ScatterChart;
import org.chiasma.figure.internal.report.Card;
import org.chiasma.figure.internal.report.Evidence;
import org.chiasma.figure.internal.report.Numbers;
import org.chiasma.figure.layout.Comparison;
import org.chiasma.figure.layout.Drawing;
import org.chiasma.metrics.BleuExplanation;
import org.chiasma.metrics.MetricOptions;
import org.chiasma.metrics.RibesExplanation;
import org.chiasma.metrics.RibesExplanation.Link;
import org.chiasma.metrics.RibesExplanation.Rule;
import org.chiasma.text.SentencePair;
import org.chiasma.text.internal.Wording;

/** One output's RIBES and BLEU, taken apart. In its pictures the reference stands as the source, the output as the target. */
public record SentenceOrder(int pair, String system, RibesExplanation ribes, BleuExplanation bleu) {
    private static final List<Rule> RULES = List.of(Rule.values());

    public SentencePair words() {
        return new SentencePair(ribes.reference(), ribes.hypothesis());
    }

    /** The two sentences with their links, each in the colour of the rule that made it. Neither may be empty. */
    public Drawing links() {
        List<Comparison.Entry> entries = new ArrayList<>();
        for (Rule rule : RULES) {
            Links.Builder links = new Links.Builder();
            madeBy(rule).forEach(link -> links.add(link.reference(), link.hypothesis()));
            entries.add(new Comparison.Entry(nameOf(rule), links.build(), null));
        }
        return new Comparison(words(), null, entries, false);
    }

    /** Each link's place in the reference against its place in the output. Its evidence has the link in focus. */
    public Card orderPlot() {
        List<ScatterChart.Series> series = new ArrayList<>();
        for (Rule rule : RULES) {
            series.add(new ScatterChart.Series(
                    nameOf(rule),
                    Role.layer(series.size()),
                    madeBy(rule).stream()
                            .map(link -> new ScatterChart.Point(
                                    link.hypothesis() + 1,
                                    link.reference() + 1,
                                    "",
                                    '"'
                                            + ribes.hypothesis().get(link.hypothesis())
                                            + '"'
                                            + (link.context() == 0
                                                    ? ""
                                                    : ", with " + Wording.count(link.context(), "neighbour"))))
                            .toList()));
        }
        return Card.of(
                "order-" + (pair + 1),
                "Order plot",
                ribes.pairsInOrder() + " of " + Wording.count(ribes.pairs(), "pair")
                        + " of points rise from left to right.",
                new ScatterChart("place in the output", "place in the reference", series, ScatterChart.Guide.DIAGONAL),
                datum -> {
                    Link link = madeBy(RULES.get(datum.series())).get(datum.item());
                    return new Evidence(
                            "Sentence " + (pair + 1),
                            List.of(new Evidence.Case(
                                    pair, List.of(system), Focus.cell(link.reference(), link.hypothesis()))),
                            Set.of(List.of(ribes.hypothesis().get(link.hypothesis()))));
                });
    }

    /** The score with other exponents. */
    public double ribes(double alpha, double beta) {
        return ribes.nkt() * Math.pow(ribes.precision(), alpha) * Math.pow(ribes.brevityPenalty(), beta);
    }

    /** The factors of RIBES and then NSR, each with its name. */
    public List<Map.Entry<String, String>> ribesFactors() {
        return List.of(
                Map.entry("NKT", Numbers.fixed(ribes.nkt(), 3)),
                Map.entry("P", Numbers.fixed(ribes.precision(), 3)),
                Map.entry("BP", Numbers.fixed(ribes.brevityPenalty(), 3)),
                Map.entry("NSR", Numbers.fixed(ribes.nsr(), 3)));
    }

    /** The factors of BLEU, each with its name. */
    public List<Map.Entry<String, String>> bleuFactors() {
        return Stream.concat(
                        bleu.parts().orders().stream()
                                .map(order ->
                                        Map.entry(order.length() + "-grams", order.matches() + "/" + order.total())),
                        Stream.of(Map.entry("BP", Numbers.fixed(bleu.parts().brevityPenalty(), 3))))
                .toList();
    }

    /** None if a sentence is empty. */
    List<Card> cards(MetricOptions options) {
        if (words().hasEmptySide()) {
            return List.of();
        }
        String note = "The reference is above. RIBES " + Numbers.fixed(ribes(options.alpha(), options.beta()), 4) + " ("
                + spelled(ribesFactors()) + "); BLEU " + Numbers.fixed(bleu.score(), 2) + " (" + spelled(bleuFactors())
                + ").";
        return List.of(
                Card.of("links-" + (pair + 1), "Sentence " + (pair + 1) + " explained", note, links()), orderPlot());
    }

    private static String spelled(List<Map.Entry<String, String>> factors) {
        return factors.stream()
                .map(factor -> factor.getKey() + " " + factor.getValue())
                .collect(Collectors.joining(", "));
    }

    private List<Link> madeBy(Rule rule) {
        return ribes.links().stream().filter(link -> link.rule() == rule).toList();
    }

    private static String nameOf(Rule rule) {
        return switch (rule) {
            case UNIQUE_WORD -> "unique word";
            case LEFT_CONTEXT -> "by left context";
            case RIGHT_CONTEXT -> "by right context";
        };
    }
}
