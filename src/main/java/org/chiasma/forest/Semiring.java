package org.chiasma.forest;

import java.math.BigInteger;
import java.util.function.BinaryOperator;

/**
 * The algebra in which a forest is evaluated (Goodman 1999). Both operations must be associative and commutative, and
 * {@code times} must distribute over {@code plus}.
 *
 * @param plus joins alternatives; its identity is {@code zero}
 * @param times joins the parts of one derivation; its identity is {@code one}
 */
public record Semiring<T>(T zero, T one, BinaryOperator<T> plus, BinaryOperator<T> times) {
    /** The total probability. It underflows on long inputs, which {@link #LOG} does not. */
    public static final Semiring<Double> PROBABILITY = new Semiring<>(0.0, 1.0, Double::sum, (a, b) -> a * b);

    /** The total probability, with all values as natural logarithms. */
    public static final Semiring<Double> LOG =
            new Semiring<>(Double.NEGATIVE_INFINITY, 0.0, Semiring::addLogs, Double::sum);

    /** The score of the best derivation, where scores add up as logarithms do. */
    public static final Semiring<Double> VITERBI =
            new Semiring<>(Double.NEGATIVE_INFINITY, 0.0, Math::max, Double::sum);

    /** Whether there is a derivation. */
    public static final Semiring<Boolean> BOOLEAN =
            new Semiring<>(false, true, Boolean::logicalOr, Boolean::logicalAnd);

    /** The number of derivations, if every rule has the value one. */
    public static final Semiring<BigInteger> COUNTING =
            new Semiring<>(BigInteger.ZERO, BigInteger.ONE, BigInteger::add, BigInteger::multiply);

    private static double addLogs(double one, double other) {
        double larger = Math.max(one, other);
        return Double.isInfinite(larger) ? larger : larger + Math.log1p(Math.exp(-Math.abs(one - other)));
    }
}
