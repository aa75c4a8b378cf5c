package org.chiasma.syntax.parser;

import java.io.IOException;
import org.chiasma.learn.internal.FeatureKeys;
import org.chiasma.learn.internal.HashedWeights;
import org.chiasma.text.ModelInput;
import org.chiasma.text.ModelOutput;

/** Finds the heads of a sentence by beam search in one transition system. */
record TransitionParser(Strategy strategy, int width, HashedWeights weights) {
    static TransitionParser read(ModelInput in) throws IOException {
        Strategy strategy = new Strategy(TransitionSystem.valueOf(in.readString()), in.readBoolean());
        return new TransitionParser(strategy, in.readInt(), HashedWeights.read(in));
    }

    void write(ModelOutput out) throws IOException {
        out.writeString(strategy.system().name());
        out.writeBoolean(strategy.rightToLeft());
        out.writeInt(width);
        weights.write(out);
    }

    /** One tree over a sentence that has words. */
    int[] heads(Sentence sentence) {
        Sentence read = strategy.rightToLeft() ? sentence.reversed() : sentence;
        Beam beam = new Beam(read, strategy.system().start(read), width, weights, new FeatureKeys(), null);
        while (!beam.isFinal()) {
            beam.advance();
        }
        return strategy.oriented(beam.best().heads(read.size()));
    }
}
