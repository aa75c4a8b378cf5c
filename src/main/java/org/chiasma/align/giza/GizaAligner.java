package org.chiasma.align.giza;

import java.io.IOException;
import java.util.ArrayList;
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
import org.chiasma.text.Sentences;

/** IBM 1, an HMM, IBM 3 and IBM 4, trained in each direction as GIZA++ does, and then symmetrised. */
public final class GizaAligner implements Aligner {
    private static final Outputs OUTPUTS = new Outputs(Stage.IBM4);

    private static final Parameter.Whole WORD_CLASSES = new Parameter.Whole(
            "word-classes",
            "Word classes",
            "How many classes each language's words are clustered into, for the models of word order.",
            50,
            1,
            100);

    /** The time to cluster both vocabularies, relative to an iteration of IBM 1. */
    private static final double CLUSTERING_COST = 1.5;

    @Override
    public String name() {
        return "giza";
    }

    @Override
    public String title() {
        return "GIZA-style";
    }

    @Override
    public String description() {
        return "The method of GIZA++: IBM 1, an HMM, IBM 3 and IBM 4 in each direction, with the directions joined.";
    }

    @Override
    public List<Parameter> parameters() {
        List<Parameter> parameters = new ArrayList<>();
        parameters.add(Outputs.SYMMETRIZATION);
        for (Stage stage : Stage.values()) {
            parameters.add(stage.iterations());
        }
        parameters.add(WORD_CLASSES);
        return List.copyOf(parameters);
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
        Timeline timeline = new Timeline(progress, CLUSTERING_COST + 2 * DirectionTrainer.cost(Stage.IBM4, settings));
        List<WordClasses> classes =
                cluster(corpus, settings.get(WORD_CLASSES), workers, timeline.next("Word classes", CLUSTERING_COST));
        Map<Layer.Directed, DirectedModel> tables = new HashMap<>();
        for (Direction direction : Direction.values()) {
            tables.putAll(new DirectionTrainer(corpus, direction, settings, layers, workers, timeline)
                    .trainAll(
                            direction.generating(classes.get(0), classes.get(1)),
                            direction.generated(classes.get(0), classes.get(1))));
        }
        return new GizaModel(corpus.source().vocabulary(), corpus.target().vocabulary(), layers, tables);
    }

    @Override
    public AlignmentModel read(ModelInput in) throws IOException {
        return GizaModel.read(in);
    }

    /** The classes of the source and of the target, found side by side, one pass at a time. */
    private static List<WordClasses> cluster(Corpus corpus, int classCount, Workers workers, Progress progress) {
        List<Sentences> sides = List.of(corpus.source(), corpus.target());
        Timeline passes = new Timeline(progress, ExchangeClustering.PASSES + 2);
        Progress counting = passes.next("Word classes", 2);
        List<ExchangeClustering> clusterings =
                workers.map(2, 1, side -> new ExchangeClustering(sides.get(side), classCount, counting), counting);
        for (int pass = 1; pass <= ExchangeClustering.PASSES; pass++) {
            Progress exchanging = passes.next("Word classes", 1);
            workers.forEach(2, 1, side -> clusterings.get(side).exchangeAll(exchanging), exchanging);
        }
        return clusterings.stream().map(ExchangeClustering::classes).toList();
    }
}
