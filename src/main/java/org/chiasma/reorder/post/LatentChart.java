package org.chiasma.reorder.post;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.chiasma.task.Progress;
import org.jspecify.annotations.Nullable;

/** Inside and outside scores of one string under one grammar, over the spans and symbols that a coarser pass left. */
final class LatentChart {
    /** A word's best emission is scaled to this, about what its rules cost, so that scores stay in a double's range. */
    private static final double WORD_SCORE = 100;

    /** One use of a binary rule, with its posterior. */
    @FunctionalInterface
    interface Edges {
        void add(int from, int split, int to, Productions.Binary rule, double posterior);
    }

    /** The grammar that scores the rules over a span. */
    @FunctionalInterface
    interface Weighting {
        LatentGrammar over(int from, int to);
    }

    /** The scores of one span by symbol and state. A symbol that is not among {@code symbols} has no rows. */
    private static final class Cell {
        final double[][] inside;
        final double[][] outside;
        final IntArrayList symbols = new IntArrayList();

        Cell(int size) {
            inside = new double[size][];
            outside = new double[size][];
        }

        void open(int symbol, double[] scores) {
            inside[symbol] = scores;
            outside[symbol] = new double[scores.length];
            symbols.add(symbol);
        }
    }

    private final Productions rules;
    private final Weighting grammars;
    private final @Nullable LatentChart coarser;
    private final double threshold;
    private final int length;
    private final Cell[][] cells;
    private final double total;
    private double logScale;

    /**
     * Runs the inside pass.
     *
     * @param words for each, its emissions by tag, which the chart keeps and changes
     * @param coarser one whose outside pass is done; a symbol needs a posterior of {@code threshold} there
     */
    LatentChart(
            List<Map<Integer, double[]>> words,
            Weighting grammars,
            @Nullable LatentChart coarser,
            double threshold,
            Progress progress) {
        this.length = words.size();
        this.grammars = grammars;
        this.rules = grammars.over(0, length).rules;
        this.coarser = coarser;
        this.threshold = threshold;
        this.cells = new Cell[length][length + 1];
        for (int to = 1; to <= length; to++) {
            progress.checkCancelled();
            cells[to - 1][to] = leaf(to - 1, words.get(to - 1));
            for (int from = to - 2; from >= 0; from--) {
                cells[from][to] = inside(from, to);
            }
        }
        Cell top = cells[0][length];
        double[][] roots = grammars.over(0, length).roots;
        total = top.symbols
                .intStream()
                .mapToDouble(symbol -> Rows.dot(top.inside[symbol], roots[symbol]))
                .sum();
    }

    boolean hasTree() {
        return total > 0 && Double.isFinite(total);
    }

    double logProbability() {
        return Math.log(total) - logScale;
    }

    /** Runs the outside pass, once, and passes on every use of a rule that is in some tree. */
    void outside(Edges edges, Progress progress) {
        Cell top = cells[0][length];
        top.symbols.forEach(symbol ->
                Rows.scale(Rows.add(top.outside[symbol], grammars.over(0, length).roots[symbol]), 1 / total));
        for (int width = length; width > 1; width--) {
            progress.checkCancelled();
            for (int from = 0; from + width <= length; from++) {
                outside(from, from + width, edges);
            }
        }
    }

    /** After the outside pass. */
    double posterior(int from, int to, int symbol) {
        Cell cell = cells[from][to];
        return cell.inside[symbol] == null ? 0 : Rows.dot(cell.inside[symbol], cell.outside[symbol]);
    }

    private boolean allows(int from, int to, int symbol) {
        return coarser == null || coarser.posterior(from, to, symbol) >= threshold;
    }

    private Cell leaf(int position, Map<Integer, double[]> tags) {
        double scale = WORD_SCORE
                / tags.values().stream().flatMapToDouble(Arrays::stream).max().orElse(1);
        logScale += Math.log(scale);
        Cell cell = new Cell(rules.symbols());
        tags.forEach((tag, row) -> {
            if (allows(position, position + 1, tag)) {
                cell.open(tag, Rows.scale(row, scale));
            }
        });
        return cell;
    }

    private Cell inside(int from, int to) {
        LatentGrammar grammar = grammars.over(from, to);
        Cell cell = new Cell(rules.symbols());
        for (int symbol = 0; symbol < rules.phraseSymbols(); symbol++) {
            if (allows(from, to, symbol)) {
                cell.open(symbol, new double[grammar.states(symbol)]);
            }
        }
        forEachUse(
                cell,
                from,
                to,
                (split, rule, symbols) -> grammar.binary[rule].inside(
                        cells[from][split].inside[symbols.left()],
                        cells[split][to].inside[symbols.right()],
                        cell.inside[symbols.parent()]));
        cell.symbols.removeIf(symbol -> Rows.sum(cell.inside[symbol]) == 0);
        return cell;
    }

    private void outside(int from, int to, Edges edges) {
        LatentGrammar grammar = grammars.over(from, to);
        Cell cell = cells[from][to];
        forEachUse(cell, from, to, (split, rule, symbols) -> {
            Cell left = cells[from][split];
            Cell right = cells[split][to];
            double posterior = grammar.binary[rule].outside(
                    cell.outside[symbols.parent()],
                    left.inside[symbols.left()],
                    right.inside[symbols.right()],
                    left.outside[symbols.left()],
                    right.outside[symbols.right()]);
            if (posterior > 0) {
                edges.add(from, split, to, symbols, posterior);
            }
        });
    }

    @FunctionalInterface
    private interface Use {
        void of(int split, int rule, Productions.Binary symbols);
    }

    private void forEachUse(Cell cell, int from, int to, Use use) {
        for (int split = from + 1; split < to && !cell.symbols.isEmpty(); split++) {
            IntArrayList lefts = cells[from][split].symbols;
            IntArrayList rights = cells[split][to].symbols;
            for (int left = 0; left < lefts.size(); left++) {
                for (int right = 0; right < rights.size(); right++) {
                    for (int rule : rules.joining(lefts.getInt(left), rights.getInt(right))) {
                        Productions.Binary symbols = rules.binary.get(rule);
                        if (cell.inside[symbols.parent()] != null) {
                            use.of(split, rule, symbols);
                        }
                    }
                }
            }
        }
    }
}
