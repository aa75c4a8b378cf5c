package org.chiasma.project.training;

import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Consumer;
import org.chiasma.align.Alignment;
import org.chiasma.text.Corpus;
import org.chiasma.text.Sentences;
import org.chiasma.text.Tokenization;

/** What a system learns from: a corpus, pairs to tune on, and what else a recipe may need. Immutable. */
public final class TrainingData {
    private Corpus corpus;
    private Corpus dev;
    private Tokenization tokenization = Tokenization.SPACES;
    private Optional<Alignment> links = Optional.empty();
    private Optional<Sentences> moreText = Optional.empty();
    private Optional<Path> sourceParser = Optional.empty();
    private Optional<Path> targetParser = Optional.empty();

    private TrainingData(Corpus corpus, Corpus dev) {
        this.corpus = corpus;
        this.dev = dev;
    }

    /** Tokenised text, and nothing else. */
    public static TrainingData of(Corpus corpus, Corpus dev) {
        return new TrainingData(corpus, dev);
    }

    public Corpus corpus() {
        return corpus;
    }

    public Corpus dev() {
        return dev;
    }

    /** How the source text was cut into tokens, which the system will do to its input. */
    public Tokenization tokenization() {
        return tokenization;
    }

    /** The links of the training pairs, for {@link Recipe#GIVEN_LINKS}. */
    public Optional<Alignment> links() {
        return links;
    }

    /** Target-language text for the language model, besides the corpus' own. */
    public Optional<Sentences> moreText() {
        return moreText;
    }

    /** The model file of a parser to use in place of the built-in one. */
    public Optional<Path> sourceParser() {
        return sourceParser;
    }

    public Optional<Path> targetParser() {
        return targetParser;
    }

    public TrainingData with(Tokenization other) {
        return copy(data -> data.tokenization = other);
    }

    public TrainingData withLinks(Alignment given) {
        return copy(data -> data.links = Optional.of(given));
    }

    public TrainingData withMoreText(Sentences text) {
        return copy(data -> data.moreText = Optional.of(text));
    }

    public TrainingData withSourceParser(Path model) {
        return copy(data -> data.sourceParser = Optional.of(model));
    }

    public TrainingData withTargetParser(Path model) {
        return copy(data -> data.targetParser = Optional.of(model));
    }

    TrainingData withText(Corpus otherCorpus, Corpus otherDev) {
        return copy(data -> {
            data.corpus = otherCorpus;
            data.dev = otherDev;
        });
    }

    private TrainingData copy(Consumer<TrainingData> change) {
        TrainingData copy = new TrainingData(corpus, dev);
        copy.tokenization = tokenization;
        copy.links = links;
        copy.moreText = moreText;
        copy.sourceParser = sourceParser;
        copy.targetParser = targetParser;
        change.accept(copy);
        return copy;
    }
}
