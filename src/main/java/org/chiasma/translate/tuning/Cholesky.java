package org.chiasma.translate.tuning;

/** Solves a symmetric, positive definite system of equations. */
final class Cholesky {
    private Cholesky() {}

    /** The x with {@code matrix} x = {@code target}. The lower triangle is read, and replaced by its factor. */
    static double[] solve(double[][] matrix, double[] target) {
        double[] x = target.clone();
        for (int row = 0; row < x.length; row++) {
            for (int column = 0; column <= row; column++) {
                double rest = matrix[row][column];
                for (int earlier = 0; earlier < column; earlier++) {
                    rest -= matrix[row][earlier] * matrix[column][earlier];
                }
                matrix[row][column] = column == row ? Math.sqrt(rest) : rest / matrix[column][column];
            }
            for (int column = 0; column < row; column++) {
                x[row] -= matrix[row][column] * x[column];
            }
            x[row] /= matrix[row][row];
        }
        for (int row = x.length - 1; row >= 0; row--) {
            for (int later = row + 1; later < x.length; later++) {
                x[row] -= matrix[later][row] * x[later];
            }
            x[row] /= matrix[row][row];
        }
        return x;
    }
}
