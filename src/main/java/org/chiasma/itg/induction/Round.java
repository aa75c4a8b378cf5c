package org.chiasma.itg.induction;

/**
 * The size of the grammar after a round, and of the corpus under it.
 *
 * @param rules the lexical and structural rules; {@code S → A} is not counted
 * @param steps the cuts or chunks that the round made; 0 for the start grammar
 */
public record Round(int rules, double modelBits, double dataBits, int steps) {
    public double descriptionLength() {
        return modelBits + dataBits;
    }
}
