package org.chiasma.itg.linear;

import java.io.IOException;
import java.util.List;
import org.chiasma.align.Aligner;
import org.chiasma.align.AlignerSettings;
import org.chiasma.align.Parameter;
import org.chiasma.itg.Inspectable;
import org.chiasma.itg.internal.Formalism;
import org.chiasma.itg.internal.Grammar;
import org.chiasma.itg.internal.GrammarModel;
import org.chiasma.itg.internal.Search;
import org.chiasma.itg.internal.Training;
import org.chiasma.task.Progress;
import org.chiasma.task.Workers;
import org.chiasma.text.Corpus;
import org.chiasma.text.ModelInput;

/** What the two linear aligners share: their settings and their training schedule. */
abstract class LinearAligner implements Aligner {
    /** The time that counting co-occurrences takes, in iterations. */
    private static final double START_COST = 0.4;

    private final Formalism formalism;

    LinearAligner(Formalism formalism) {
        this.formalism = formalism;
    }

    @Override
    public String title() {
        return formalism.title();
    }

    @Override
    public List<Parameter> parameters() {
        return List.of(Search.BEAM, Training.ITERATIONS, Search.RANKING);
    }

    @Override
    public int lengthLimit() {
        return GrammarModel.LENGTH_LIMIT;
    }

    @Override
    public Inspectable train(Corpus corpus, AlignerSettings settings, Workers workers, Progress progress) {
        Training training = new Training(corpus, workers);
        int iterations = settings.get(Training.ITERATIONS);
        double split = START_COST / (START_COST + iterations);
        Grammar grammar = training.start(formalism, progress.part(title() + ", co-occurrences", 0, split));
        return training.run(grammar, Search.of(settings, false), iterations, 0, progress.part(split, 1));
    }

    @Override
    public Inspectable read(ModelInput in) throws IOException {
        return GrammarModel.read(formalism, in);
    }
}
