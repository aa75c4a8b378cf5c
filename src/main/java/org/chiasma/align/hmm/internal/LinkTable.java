package org.chiasma.align.hmm.internal;

import java.io.IOException;
import org.chiasma.align.internal.LexicalTable;
import org.chiasma.text.ModelInput;
import org.chiasma.text.ModelOutput;

/**
 * The expected links between the stems of one level. Both directions count the same links, so one table serves both.
 *
 * @param links by source and target stem, with the pseudo-counts for spelling
 * @param source its row sums, before pruning
 * @param target its column sums, before pruning
 */
record LinkTable(LexicalTable links, Margin source, Margin target) {
    static LinkTable read(ModelInput in) throws IOException {
        return new LinkTable(LexicalTable.read(in), Margin.read(in), Margin.read(in));
    }

    void write(ModelOutput out) throws IOException {
        links.write(out);
        source.write(out);
        target.write(out);
    }

    /** What is known about the stems of one side. Stems may be unknown. */
    static final class Margin {
        private final float[] links;
        private final float[] unlinked;
        private final float unlinkedSum;

        /** Takes, by stem, the expected links and the expected tokens that have none. */
        Margin(float[] links, float[] unlinked) {
            this.links = links;
            this.unlinked = unlinked;
            double sum = 0;
            for (float tokens : unlinked) {
                sum += tokens;
            }
            unlinkedSum = (float) sum;
        }

        float links(int stem) {
            return stem < 0 ? 0 : links[stem];
        }

        float unlinked(int stem) {
            return stem < 0 ? 0 : unlinked[stem];
        }

        float unlinkedSum() {
            return unlinkedSum;
        }

        private static Margin read(ModelInput in) throws IOException {
            return new Margin(in.readFloats(), in.readFloats());
        }

        private void write(ModelOutput out) throws IOException {
            out.writeFloats(links);
            out.writeFloats(unlinked);
        }
    }
}
