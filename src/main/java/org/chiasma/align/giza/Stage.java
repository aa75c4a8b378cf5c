package org.chiasma.align.giza;

import java.io.IOException;
import java.util.EnumSet;
import java.util.List;
import org.chiasma.align.Parameter;
import org.chiasma.text.ModelInput;

/** The models, in the order in which they are trained. */
enum Stage {
    IBM1("ibm1", "IBM 1", 5, 1.0),
    HMM("hmm", "HMM", 5, 2.0),
    IBM3("ibm3", "IBM 3", 3, 3.2),
    IBM4("ibm4", "IBM 4", 3, 4.0);

    private final String label;
    private final String title;
    private final int defaultIterations;
    private final double cost;

    Stage(String label, String title, int defaultIterations, double cost) {
        this.label = label;
        this.title = title;
        this.defaultIterations = defaultIterations;
        this.cost = cost;
    }

    String label() {
        return label;
    }

    String title() {
        return title;
    }

    /** The time of an iteration, relative to one of IBM 1. */
    double cost() {
        return cost;
    }

    Parameter.Whole iterations() {
        String help = "Rounds of expectation maximisation for " + title + " in each direction.";
        return new Parameter.Whole(label + "-iterations", title + " iterations", help, defaultIterations, 1, 100);
    }

    /** This stage and those before it. */
    List<Stage> withEarlier() {
        return List.copyOf(EnumSet.range(IBM1, this));
    }

    DirectedModel read(ModelInput in) throws IOException {
        return switch (this) {
            case IBM1 -> new Ibm1Model(Lexicon.read(in));
            case HMM -> HmmModel.read(in);
            case IBM3 -> new FertilityModel(HmmModel.read(in), Fertilities.read(in), AbsoluteDistortion.read(in));
            case IBM4 -> new FertilityModel(HmmModel.read(in), Fertilities.read(in), RelativeDistortion.read(in));
        };
    }
}
