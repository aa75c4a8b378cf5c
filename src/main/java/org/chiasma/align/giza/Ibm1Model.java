package org.chiasma.align.giza;

import java.io.IOException;
import org.chiasma.text.ModelOutput;

/** IBM 1: word order plays no part. */
record Ibm1Model(Lexicon lexicon) implements DirectedModel {
    @Override
    public DirectedAlignment align(WordIds pair) {
        return new WordByWordAlignment(lexicon, pair);
    }

    @Override
    public void write(ModelOutput out) throws IOException {
        lexicon.write(out);
    }
}
