package org.chiasma.translate.system;

import java.util.ArrayList;
import java.util.List;
import org.chiasma.task.Progress;
import org.chiasma.text.internal.Stretches;
import org.chiasma.translate.Derivation;
import org.chiasma.translate.FeatureValues;
import org.chiasma.translate.Step;

/** Translates a line of any length: one that is too long for a search is cut into pieces, at punctuation if it has any. */
final class Pieces {
    private Pieces() {}

    /** A line that is cut has one candidate, made of the best translation of each piece. */
    static List<Candidate> translate(Decoder decoder, List<String> source, int count, Progress progress) {
        if (source.size() <= Decoder.MAX_TOKENS) {
            return decoder.translate(source, count, progress).stream()
                    .map(found -> new Candidate(found.words(), found.values(), found.score()))
                    .toList();
        }
        List<String> words = new ArrayList<>();
        List<Step> steps = new ArrayList<>();
        double score = 0;
        for (List<String> piece : Stretches.cut(source, Decoder.MAX_TOKENS)) {
            Derivation best = decoder.translate(piece, 1, progress).get(0);
            words.addAll(best.words());
            steps.addAll(best.steps());
            score += best.score();
        }
        return List.of(
                new Candidate(words, FeatureValues.sum(steps, decoder.weights().size()), score));
    }
}
