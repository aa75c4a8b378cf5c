package org.chiasma.lm;

import java.util.List;
import org.chiasma.text.Sentences;

/**
 * How well a model predicts a text. The end of each sentence counts as a token.
 *
 * @param logProbability of all tokens
 * @param unknownLogProbability of the unknown ones alone
 */
public record Perplexity(long tokens, long unknown, double logProbability, double unknownLogProbability) {
    public static Perplexity of(LanguageModel model, Sentences text) {
        long unknown = 0;
        double all = 0;
        double ofUnknown = 0;
        for (int sentence = 0; sentence < text.size(); sentence++) {
            List<String> words = text.words(sentence);
            double[] scores = model.logProbabilities(words);
            for (int position = 0; position < scores.length; position++) {
                all += scores[position];
                if (position < words.size() && model.id(words.get(position)) == LanguageModel.UNKNOWN) {
                    unknown++;
                    ofUnknown += scores[position];
                }
            }
        }
        return new Perplexity((long) text.tokenCount() + text.size(), unknown, all, ofUnknown);
    }

    public double withUnknown() {
        return Math.pow(10, -logProbability / tokens);
    }

    public double withoutUnknown() {
        return Math.pow(10, -(logProbability - unknownLogProbability) / (tokens - unknown));
    }
}
