package org.chiasma.itg.bracketing;

import java.io.IOException;
import java.util.List;
import org.chiasma.align.Aligner;
import org.chiasma.align.AlignerSettings;
import org.chiasma.align.Parameter;
import org.chiasma.itg.Inspectable;
import org.chiasma.itg.internal.Grammar;
import org.chiasma.itg.internal.GrammarModel;
import org.chiasma.itg.internal.Search;
import org.chiasma.itg.internal.Training;
import org.chiasma.itg.linear.LitgAligner;
import org.chiasma.task.Progress;
import org.chiasma.task.Workers;
import org.chiasma.text.Corpus;
import org.chiasma.text.ModelInput;

/**
 * Aligns by the Viterbi biparse under a stochastic bracketing ITG that is trained by inside-outside EM (Saers and Wu
 * 2009), with the beam biparser of Saers, Nivre and Wu (2009). Links are one-to-one.
 */
public final class SbitgAligner implements Aligner {
    private static final Parameter.Real TOLERANCE = new Parameter.Real(
            "tolerance",
            "Tolerance",
            "Training stops when the log likelihood rises by less than this share; 0 runs all iterations.",
            0.001,
            0,
            1);

    private static final Parameter.Choice SIBLINGS = new Parameter.Choice(
            "siblings",
            "Pruned siblings",
            "Which pruned items may still join an active one: all, as published, or only single words and links.",
            "all",
            List.of("all", "lexical"));

    private static final Parameter.Choice START = new Parameter.Choice(
            "start",
            "Start from",
            "Whether EM starts from co-occurrence counts or from a trained linear transduction grammar.",
            "cooccurrence",
            List.of("cooccurrence", "ltg"));

    private final BracketingItg formalism = new BracketingItg();

    @Override
    public String name() {
        return "sbitg";
    }

    @Override
    public String title() {
        return formalism.title();
    }

    @Override
    public String description() {
        return "A stochastic bracketing ITG, learned from the text alone by inside-outside EM, with one-to-one links.";
    }

    @Override
    public List<Parameter> parameters() {
        return List.of(Search.BEAM, Training.ITERATIONS, TOLERANCE, Search.RANKING, SIBLINGS, START);
    }

    @Override
    public int lengthLimit() {
        return GrammarModel.LENGTH_LIMIT;
    }

    @Override
    public Inspectable train(Corpus corpus, AlignerSettings settings, Workers workers, Progress progress) {
        Training training = new Training(corpus, workers);
        Search search = Search.of(settings, settings.text(SIBLINGS).equals("all"));
        int iterations = settings.get(Training.ITERATIONS);
        boolean seeded = settings.text(START).equals("ltg");
        // The time of the start, in iterations.
        double startCost = seeded ? 4 : 0.2;
        double split = startCost / (startCost + iterations);
        Progress start = progress.part(title() + ", co-occurrences", 0, split);
        Grammar grammar = seeded ? seed(corpus, settings, workers, start) : training.start(formalism, start);
        return training.run(grammar, search, iterations, settings.get(TOLERANCE), progress.part(split, 1));
    }

    @Override
    public Inspectable read(ModelInput in) throws IOException {
        return GrammarModel.read(formalism, in);
    }

    private Grammar seed(Corpus corpus, AlignerSettings settings, Workers workers, Progress progress) {
        AlignerSettings linear = AlignerSettings.DEFAULTS
                .with(Search.BEAM.name(), settings.text(Search.BEAM))
                .with(Search.RANKING.name(), settings.text(Search.RANKING));
        GrammarModel model = (GrammarModel) new LitgAligner().train(corpus, linear, workers, progress);
        return formalism.seededFrom(model.grammar().lexicon());
    }
}
