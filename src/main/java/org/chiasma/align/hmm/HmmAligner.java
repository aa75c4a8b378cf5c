package org.chiasma.align.hmm;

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

/** Two directed HMMs trained by agreement, with posterior decoding (Liang, Taskar and Klein 2006). */
public final class HmmAligner implements Aligner {
    private static final Parameter.Real THRESHOLD = new Parameter.Real(
            "threshold",
            "Link threshold",
            "Words are linked when their mean posterior is above this; lower it for more links.",
            0.5,
            0.05,
            0.95);

    public HmmAligner() {}

    @Override
    public String name() {
        return "hmm";
    }

    @Override
    public String title() {
        return "HMM";
    }

    @Override
    public String description() {
        return "Trains an HMM in each direction so that the two agree, and keeps the links that they find probable.";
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
        return new HmmModel(AgreementTraining.train(corpus, settings, workers, progress), settings.get(THRESHOLD));
    }

    @Override
    public AlignmentModel read(ModelInput in) throws IOException {
        Layout.check(in, name());
        return new HmmModel(JointHmm.read(in), in.readDouble());
    }
}
