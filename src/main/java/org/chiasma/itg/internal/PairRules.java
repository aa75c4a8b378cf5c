package org.chiasma.itg.internal;

/**
 * The numbering of the rules that can apply to one sentence pair. Cells form a grid with a row for each source word and
 * a column for each target word; one more row and column stand for ε. Each cell has a rule of each shape, and the
 * structural rules follow.
 */
public record PairRules(int sourceLength, int targetLength, int shapes, int structuralCount) {
    public int cellCount() {
        return (sourceLength + 1) * (targetLength + 1);
    }

    /** The cell of two positions, where a side's length stands for ε. */
    public int cell(int source, int target) {
        return source * (targetLength + 1) + target;
    }

    public int lexical(int source, int target, int shape) {
        return cell(source, target) * shapes + shape;
    }

    public int structural(int number) {
        return cellCount() * shapes + number;
    }

    public int count() {
        return structural(structuralCount);
    }

    /** The row of a lexical rule; more than {@code sourceLength} for a structural one. */
    public int source(int rule) {
        return rule / shapes / (targetLength + 1);
    }

    public int target(int rule) {
        return rule / shapes % (targetLength + 1);
    }

    public int shape(int rule) {
        return rule % shapes;
    }

    public boolean isLink(int rule) {
        return source(rule) < sourceLength && target(rule) < targetLength;
    }

    /** The sum of a value by rule over the shapes of a cell. */
    public double sumOverShapes(double[] values, int cell) {
        double sum = 0;
        for (int shape = 0; shape < shapes; shape++) {
            sum += values[cell * shapes + shape];
        }
        return sum;
    }
}
