package org.chiasma.project.training;

import java.util.Optional;
import org.chiasma.align.Alignment;
import org.chiasma.text.Corpus;
import org.chiasma.text.Sentences;
import org.chiasma.text.Tokenization;

/**
 * What a system learns from.
 *
 * @param dev the pairs to tune on
 * @param tokenization how the source text was cut into tokens, which the system will do to its input
 * @param links for the training pairs, if the recipe has {@link Recipe#GIVEN_LINKS}
 * @param moreText target-language text for the language model, besides the corpus' own
 */
public record TrainingData(
        Corpus corpus, Corpus dev, Tokenization tokenization, Optional<Alignment> links, Optional<Sentences> moreText) {
    /** Tokenised text, and nothing else. */
    public static TrainingData of(Corpus corpus, Corpus dev) {
        return new TrainingData(corpus, dev, Tokenization.SPACES, Optional.empty(), Optional.empty());
    }

    public TrainingData with(Tokenization other) {
        return new TrainingData(corpus, dev, other, links, moreText);
    }

    public TrainingData withLinks(Alignment given) {
        return new TrainingData(corpus, dev, tokenization, Optional.of(given), moreText);
    }

    public TrainingData withMoreText(Sentences text) {
        return new TrainingData(corpus, dev, tokenization, links, Optional.of(text));
    }
}
