package org.chiasma.itg.induction;

import java.io.IOException;
import org.chiasma.text.ModelInput;
import org.chiasma.text.ModelOutput;

/**
 * The record of one cut, or of one join of two rules into a chunk.
 *
 * @param rule the whole
 * @param cut its pieces, as in {@link Cuts}
 * @param together how many rules gave up the same piece at once, or how often the parts of a chunk met
 * @param seenIn for a chunk, the first training pair that had it, as a rule; else {@link RulePool#ABSENT}
 * @param modelBits saved in the grammar, like {@code dataBits} in the corpus; negative for a loss
 */
record Step(int round, int rule, int cut, int together, int seenIn, double modelBits, double dataBits) {
    void write(ModelOutput out) throws IOException {
        for (int value : new int[] {round, rule, cut, together, seenIn}) {
            out.writeInt(value);
        }
        out.writeDouble(modelBits);
        out.writeDouble(dataBits);
    }

    static Step read(ModelInput in) throws IOException {
        return new Step(
                in.readInt(), in.readInt(), in.readInt(), in.readInt(), in.readInt(), in.readDouble(), in.readDouble());
    }
}
