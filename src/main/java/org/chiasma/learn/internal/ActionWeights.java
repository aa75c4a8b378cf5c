package org.chiasma.learn.internal;

import java.io.IOException;
import org.chiasma.text.ModelInput;
import org.chiasma.text.ModelOutput;

/** Hashed weights of a linear model that is asked about a few of its many classes at a time. */
public final class ActionWeights {
    final WeightLayout layout;
    final float[] weights;

    ActionWeights(WeightLayout layout, float[] weights) {
        this.layout = layout;
        this.weights = weights;
    }

    public static ActionWeights read(ModelInput in) throws IOException {
        return new ActionWeights(new WeightLayout(in.readInt(), in.readInt()), in.readFloats());
    }

    public void write(ModelOutput out) throws IOException {
        out.writeInt(layout.classes());
        out.writeInt(layout.bits());
        out.writeFloats(weights);
    }

    /** The sum of the weights that these features have for one class. */
    public float score(FeatureKeys features, int action) {
        int mask = layout.mask();
        float sum = 0;
        for (int feature = 0; feature < features.size; feature++) {
            sum += weights[(features.keys[feature] & mask) + action];
        }
        return sum;
    }
}
