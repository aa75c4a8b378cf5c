package org.chiasma.project.aligning;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.chiasma.align.AlignedPair;
import org.chiasma.align.Alignment;
import org.chiasma.text.InputException;

/** One output of an aligner for a whole corpus. */
public record AlignedCorpus(Alignment alignment, Confidences confidences) {
    static AlignedCorpus of(List<AlignedPair> pairs) {
        return new AlignedCorpus(
                new Alignment(pairs.stream().map(AlignedPair::links).toList()), Confidences.of(pairs));
    }

    /** A sentence on the pairs that got the aligner's fallback; none if no pair did. */
    public Optional<String> fallbackNote() {
        return fallbackNote("beyond the aligner's limits and got its simpler fallback");
    }

    /** The same, with the length limit of the aligner that was trained. */
    public Optional<String> fallbackNote(Training training) throws InputException {
        return fallbackNote(
                "too long (over " + Aligners.named(training.aligner()).lengthLimit()
                        + " words on a side) or too uneven to be trained on in full, and got a simpler fallback");
    }

    private Optional<String> fallbackNote(String reason) {
        int[] pairs = IntStream.range(0, alignment.size())
                .filter(confidences::usedFallback)
                .toArray();
        if (pairs.length == 0) {
            return Optional.empty();
        }
        String first = Arrays.stream(pairs)
                .limit(10)
                .mapToObj(pair -> Integer.toString(pair + 1))
                .collect(Collectors.joining(", "));
        return Optional.of(pairs.length + (pairs.length == 1 ? " pair was " : " pairs were ") + reason + ": " + first
                + (pairs.length > 10 ? ", …" : "."));
    }
}
