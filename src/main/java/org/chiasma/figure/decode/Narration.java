package org.chiasma.figure.decode;

import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.chiasma.figure.layout.Words;
import org.chiasma.translate.Derivation;
import org.chiasma.translate.Search;
import org.chiasma.translate.Step;
import org.chiasma.translate.Verdict;
import org.chiasma.translate.Weights;
import org.chiasma.translate.rules.Symbol;

/** Steps and verdicts in words, for the window and the command line. */
public final class Narration {
    private static final int MOST_NAMED = 6;

    /** A verdict as a short sentence, and its evidence in a few more. */
    public record Telling(String headline, String reason) {}

    private Narration() {}

    /** A feature's value: whole if it is a count, and else with two decimals. */
    public static String number(double value) {
        return signed(value == Math.rint(value) ? "%.0f" : "%.2f", value);
    }

    /** A weight or a model score, with three decimals. */
    public static String score(double value) {
        return signed("%.3f", value);
    }

    /** The rule of a step, from 0. */
    public static String rule(Derivation derivation, int step) {
        Step own = derivation.steps().get(step);
        return switch (own.kind()) {
            case RULE, UNKNOWN -> side(derivation.sourceSide(step)) + "  →  " + side(own.target());
            case BEGIN -> "the start of the sentence";
            case GLUE -> "glue the next piece on";
            case END -> "the end of the sentence";
            case STRAIGHT -> "[1] [2]  →  [1] [2]";
            case INVERTED -> "[1] [2]  →  [2] [1]";
        };
    }

    /** What kind of rule a step has. */
    public static String kind(Step step) {
        return switch (step.kind()) {
            case RULE ->
                step.children().isEmpty()
                        ? "Phrase pair"
                        : step.swapsGaps() ? "Rule that exchanges its gaps" : "Rule with gaps";
            case UNKNOWN -> "Unknown word, copied";
            case BEGIN, GLUE, END -> "Glue rule";
            case STRAIGHT -> "Straight rule";
            case INVERTED -> "Inverted rule";
        };
    }

    public static Telling of(Verdict verdict, List<String> wanted, Weights weights, Search search) {
        Derivation evidence = verdict.evidence();
        if (verdict instanceof Verdict.Outscored outscored) {
            return outscored(outscored, weights);
        }
        if (verdict instanceof Verdict.Pruned pruned) {
            String lost = pruned.byTableLimit()
                    ? " is not among the best rules for its source side, so it was never tried."
                    : " fell out of the beam of " + search.beam() + ".";
            return new Telling(
                    "It was pruned at step " + (pruned.step() + 1) + ".",
                    "The model would prefer it, by "
                            + score(evidence.score() - pruned.winner().score()) + ", but “"
                            + rule(evidence, pruned.step()) + "”" + lost);
        }
        if (verdict instanceof Verdict.BeyondLimit beyond) {
            String limit = evidence.kind().limitName();
            return new Telling(
                    "The " + limit + " forbids it.",
                    "The rules can build it with a limit of " + beyond.needed() + ", and it is "
                            + search.reorderingLimit() + ". Step " + (beyond.step() + 1) + ", “"
                            + rule(evidence, beyond.step()) + "”, is the first to go beyond.");
        }
        if (verdict instanceof Verdict.Unreachable unreachable) {
            return unreachable(unreachable, wanted);
        }
        return new Telling(
                "That is the translation.",
                "No derivation that the search found scores above its " + score(evidence.score()) + ".");
    }

    /** The wanted translation against the one that was chosen. */
    public static FeatureComparison comparison(Verdict.Outscored verdict, Weights weights) {
        return new FeatureComparison(
                new FeatureComparison.Side("wanted", weights, verdict.evidence().values()),
                new FeatureComparison.Side("chosen", weights, verdict.winner().values()));
    }

    private static Telling outscored(Verdict.Outscored verdict, Weights weights) {
        FeatureComparison comparison = comparison(verdict, weights);
        String against = comparison.differing().stream()
                .filter(label -> comparison.lead(label) < 0)
                .limit(3)
                .map(label -> label + " (" + score(comparison.lead(label)) + ")")
                .collect(Collectors.joining(", "));
        return new Telling(
                "The model prefers the other.",
                "Its best derivation scores " + score(verdict.evidence().score()) + ", and “"
                        + Words.embedded(verdict.winner().text()) + "” scores "
                        + score(verdict.winner().score()) + "."
                        + (against.isEmpty() ? "" : " It loses most on " + against + "."));
    }

    private static Telling unreachable(Verdict.Unreachable verdict, List<String> wanted) {
        Derivation reached = verdict.evidence();
        String furthest = reached.words().isEmpty()
                ? "No part of it can be built."
                : "The most that can be built is “" + Words.embedded(reached.text()) + "”.";
        if (verdict.source().isEmpty() && verdict.target().isEmpty()) {
            return new Telling(
                    verdict.certain() ? "No rules fit together to give it." : "No derivation was found.",
                    (verdict.certain()
                                    ? "Each word has a rule, but no choice of them uses every source word once. "
                                    : "There are too many ways to try them all. ")
                            + furthest);
        }
        String target = verdict.target().isEmpty()
                ? ""
                : "No rule for this sentence gives " + named(wanted, verdict.target()) + " here. ";
        String source = verdict.source().isEmpty()
                ? ""
                : "No rule turns " + named(reached.source(), verdict.source()) + " into anything wanted. ";
        return new Telling("No rule covers these words.", target + source + furthest);
    }

    /** With a real minus sign, and none on what rounds to zero. */
    private static String signed(String format, double value) {
        String digits = String.format(Locale.ROOT, format, Math.abs(value));
        return value < 0 && !digits.matches("[0.]+") ? "−" + digits : digits;
    }

    private static String named(List<String> words, List<Integer> positions) {
        return positions.stream()
                .limit(MOST_NAMED)
                .map(position -> "“" + Words.embedded(Words.visible(words.get(position))) + "”")
                .collect(Collectors.joining(", ", "", positions.size() > MOST_NAMED ? " and more" : ""));
    }

    private static String side(List<Symbol> symbols) {
        return Words.embedded(Words.visible(symbols.stream()
                .map(symbol -> symbol instanceof Symbol.Gap gap ? "[" + (gap.index() + 1) + "]" : symbol.text())
                .toList()));
    }
}
