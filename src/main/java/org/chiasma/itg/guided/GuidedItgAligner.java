package org.chiasma.itg.guided;

import java.io.IOException;
import java.util.List;
import org.chiasma.align.Aligner;
import org.chiasma.align.AlignerSettings;
import org.chiasma.align.AlignmentModel;
import org.chiasma.align.Parameter;
import org.chiasma.align.hmm.internal.AgreementTraining;
import org.chiasma.align.hmm.internal.JointHmm;
import org.chiasma.align.hmm.internal.Layout;
import org.chiasma.task.Progress;
import org.chiasma.task.Workers;
import org.chiasma.text.Corpus;
import org.chiasma.text.ModelInput;

/** An ITG biparse (Wu 1997) with one-to-many leaves, guided by the posteriors of two HMMs trained by agreement. */
public final class GuidedItgAligner implements Aligner {
    private static final Parameter.Real THRESHOLD = new Parameter.Real(
            "threshold",
            "Link threshold",
            "A link counts for what its probability has above this; lower it for more links.",
            0.4,
            0.05,
            0.95);

    public GuidedItgAligner() {}

    @Override
    public String name() {
        return "itg";
    }

    @Override
    public String title() {
        return "ITG";
    }

    @Override
    public String description() {
        return "Finds the ITG tree whose links two jointly trained HMMs find most probable; it can also learn from gold.";
    }

    @Override
    public List<Parameter> parameters() {
        return List.of(AgreementTraining.IBM1_ITERATIONS, AgreementTraining.HMM_ITERATIONS, THRESHOLD);
    }

    @Override
    public int lengthLimit() {
        return JointHmm.LENGTH_LIMIT;
    }

    @Override
    public AlignmentModel train(Corpus corpus, AlignerSettings settings, Workers workers, Progress progress) {
        return new GuidedItgModel(
                AgreementTraining.train(corpus, settings, workers, progress),
                settings.get(THRESHOLD),
                new UntaughtScorer());
    }

    @Override
    public AlignmentModel read(ModelInput in) throws IOException {
        Layout.check(in, name());
        return GuidedItgModel.read(in);
    }
}
