package org.chiasma.align.hmm.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.chiasma.align.AlignedPair;
import org.chiasma.align.Explanation;
import org.chiasma.align.Links;
import org.chiasma.text.SentencePair;

/**
 * The fallback for a pair past the length limit: both sides are cut into the same number of even pieces, as few as fit
 * the limit, and each piece is aligned with its counterpart. A pair within the limit is one piece.
 */
public final class Pieces {
    private final List<Piece> pieces = new ArrayList<>();
    private final int count;

    private record Piece(int sourceStart, int targetStart, SentencePair words) {
        boolean contains(int source, int target) {
            return source >= sourceStart
                    && target >= targetStart
                    && source < sourceStart + words.source().size()
                    && target < targetStart + words.target().size();
        }
    }

    public Pieces(SentencePair pair) {
        int sourceLength = pair.source().size();
        int targetLength = pair.target().size();
        count = (Math.max(sourceLength, targetLength) + JointHmm.LENGTH_LIMIT - 1) / JointHmm.LENGTH_LIMIT;
        for (int piece = 0; piece < count; piece++) {
            SentencePair words =
                    count == 1 ? pair : new SentencePair(cut(pair.source(), piece), cut(pair.target(), piece));
            if (!words.hasEmptySide()) {
                pieces.add(new Piece(start(sourceLength, piece), start(targetLength, piece), words));
            }
        }
    }

    /** Whether the pair has no empty side and is within the length limit. */
    public boolean isWhole() {
        return count == 1 && !pieces.isEmpty();
    }

    /** Joins the answers that {@code aligner} gives for the pieces. */
    public AlignedPair align(Function<SentencePair, AlignedPair> aligner) {
        if (pieces.isEmpty()) {
            return AlignedPair.EMPTY;
        }
        if (isWhole()) {
            return aligner.apply(pieces.get(0).words());
        }
        Links.Builder all = new Links.Builder();
        float confidence = 0;
        for (Piece piece : pieces) {
            AlignedPair aligned = aligner.apply(piece.words());
            Links links = aligned.links();
            for (int link = 0; link < links.size(); link++) {
                all.add(piece.sourceStart() + links.source(link), piece.targetStart() + links.target(link));
            }
            confidence += aligned.confidence();
        }
        return new AlignedPair(all.build(), confidence / pieces.size(), true);
    }

    /** Joins the explanations that {@code explainer} gives for the pieces. */
    public Explanation explain(Function<SentencePair, Explanation> explainer) {
        return new Joined(
                pieces, pieces.stream().map(Piece::words).map(explainer).toList());
    }

    private List<String> cut(List<String> words, int piece) {
        return words.subList(start(words.size(), piece), start(words.size(), piece + 1));
    }

    private int start(int length, int piece) {
        return (int) ((long) length * piece / count);
    }

    private record Joined(List<Piece> pieces, List<Explanation> parts) implements Explanation {
        @Override
        public double posterior(int source, int target) {
            int found = find(source, target);
            if (found < 0) {
                return 0;
            }
            Piece piece = pieces.get(found);
            return parts.get(found).posterior(source - piece.sourceStart(), target - piece.targetStart());
        }

        @Override
        public List<Term> terms(int source, int target) {
            int found = find(source, target);
            if (found < 0) {
                String meaning = "The pair was too long and was aligned in pieces; these words are in different ones.";
                return List.of(new Term("considered", "no", meaning));
            }
            Piece piece = pieces.get(found);
            return parts.get(found).terms(source - piece.sourceStart(), target - piece.targetStart());
        }

        private int find(int source, int target) {
            for (int piece = 0; piece < pieces.size(); piece++) {
                if (pieces.get(piece).contains(source, target)) {
                    return piece;
                }
            }
            return -1;
        }
    }
}
