package org.chiasma.align.giza;

import org.chiasma.align.AlignerSettings;
import org.chiasma.task.Progress;
import org.chiasma.task.Workers;
import org.chiasma.text.Corpus;

/** The translation probabilities of IBM 1 in one direction, for methods that need them and no links. */
public final class Ibm1Lexicon {
    private final Corpus corpus;
    private final Lexicon lexicon;

    private Ibm1Lexicon(Corpus corpus, Lexicon lexicon) {
        this.corpus = corpus;
        this.lexicon = lexicon;
    }

    public static Ibm1Lexicon train(Corpus corpus, Workers workers, Progress progress) {
        AlignerSettings settings = AlignerSettings.DEFAULTS;
        Timeline timeline = new Timeline(progress, DirectionTrainer.cost(Stage.IBM1, settings));
        DirectionTrainer trainer = new DirectionTrainer(
                corpus, Direction.FORWARD, settings, new Outputs(Stage.IBM1).layers(settings), workers, timeline);
        return new Ibm1Lexicon(
                corpus, ((Ibm1Model) trainer.trainIbm1().values().iterator().next()).lexicon());
    }

    /** p(target | source); never 0, also for a word that the corpus lacks. */
    public double probability(String source, String target) {
        return lexicon.words()
                .value(
                        corpus.source().vocabulary().id(source),
                        corpus.target().vocabulary().id(target));
    }
}
