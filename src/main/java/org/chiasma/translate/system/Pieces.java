package org.chiasma.translate.system;

import java.util.List;
import org.chiasma.task.Progress;
import org.chiasma.text.internal.Stretches;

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
        List<Candidate> parts = Stretches.cut(source, Decoder.MAX_TOKENS).stream()
                .map(piece -> translate(decoder, piece, 1, progress).get(0))
                .toList();
        return List.of(Candidate.joined(
                parts.stream().flatMap(part -> part.words().stream()).toList(), parts));
    }
}
