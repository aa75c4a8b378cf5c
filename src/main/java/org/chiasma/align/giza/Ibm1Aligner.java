package org.chiasma.align.giza;

import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.chiasma.align.Aligner;
import org.chiasma.align.AlignerSettings;
import org.chiasma.align.AlignmentModel;
import org.chiasma.align.Parameter;
import org.chiasma.task.Progress;
import org.chiasma.task.Workers;
import org.chiasma.text.Corpus;
import org.chiasma.text.ModelInput;

/** IBM 1 (Brown et al. 1993) in each direction, symmetrised: the first stage of {@link GizaAligner} on its own. */
public final class Ibm1Aligner implements Aligner {
    private static final Outputs OUTPUTS = new Outputs(Stage.IBM1);

    @Override
    public String name() {
        return "ibm1";
    }

    @Override
    public String title() {
        return "IBM 1";
    }

    @Override
    public String description() {
        return "The simplest baseline: each word chooses its most probable translation, wherever that stands.";
    }

    @Override
    public List<Parameter> parameters() {
        return List.of(Outputs.SYMMETRIZATION, Stage.IBM1.iterations());
    }

    @Override
    public List<Output> extraOutputs() {
        return OUTPUTS.extras();
    }

    @Override
    public int lengthLimit() {
        return WordIds.LENGTH_LIMIT;
    }

    @Override
    public AlignmentModel train(Corpus corpus, AlignerSettings settings, Workers workers, Progress progress) {
        List<Layer> layers = OUTPUTS.layers(settings);
        Timeline timeline = new Timeline(progress, 2 * DirectionTrainer.cost(Stage.IBM1, settings));
        Map<Layer.Directed, DirectedModel> tables = new HashMap<>();
        for (Direction direction : Direction.values()) {
            tables.putAll(new DirectionTrainer(corpus, direction, settings, layers, workers, timeline).trainIbm1());
        }
        return new GizaModel(corpus.source().vocabulary(), corpus.target().vocabulary(), layers, tables);
    }

    @Override
    public AlignmentModel read(ModelInput in) throws IOException {
        return GizaModel.read(in);
    }
}
