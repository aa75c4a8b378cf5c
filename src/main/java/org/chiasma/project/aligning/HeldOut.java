package org.chiasma.project.aligning;

import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.IntStream;
import org.chiasma.align.AlignedPair;
import org.chiasma.align.Links;
import org.chiasma.text.ModelInput;
import org.chiasma.text.ModelOutput;
import org.chiasma.text.SentencePair;

/**
 * For each pair whose gold a model learned from, the answer of a cross-validation fold that did not. The model gives
 * these answers for those pairs, so that no score is ever taken on what it was taught.
 */
record HeldOut(int folds, Map<SentencePair, AlignedPair> answers) {
    static final HeldOut NONE = new HeldOut(0, Map.of());

    void write(ModelOutput out) throws IOException {
        out.writeInt(folds);
        out.writeInt(answers.size());
        for (Map.Entry<SentencePair, AlignedPair> entry : answers.entrySet()) {
            Links links = entry.getValue().links();
            out.writeStrings(entry.getKey().source());
            out.writeStrings(entry.getKey().target());
            out.writeInts(IntStream.range(0, links.size())
                    .flatMap(link -> IntStream.of(links.source(link), links.target(link)))
                    .toArray());
            out.writeDouble(entry.getValue().confidence());
            out.writeBoolean(entry.getValue().fallback());
        }
    }

    static HeldOut read(ModelInput in) throws IOException {
        int folds = in.readInt();
        Map<SentencePair, AlignedPair> answers = new LinkedHashMap<>();
        for (int count = in.readInt(); count > 0; count--) {
            SentencePair pair = new SentencePair(in.readStrings(), in.readStrings());
            answers.put(pair, new AlignedPair(Links.of(in.readInts()), (float) in.readDouble(), in.readBoolean()));
        }
        return new HeldOut(folds, answers);
    }
}
