package org.chiasma.translate.extract;

/**
 * What to extract. Without gaps each occurrence counts 1 and gives orientations; with them, the rules that are cut from
 * one phrase pair share a count of 1.
 *
 * @param maxSpan the most words on either side of a phrase pair
 * @param maxGaps 0 for a phrase table, or 1 or 2
 * @param maxSourceSymbols the most words and gaps on a rule's source side
 * @param minGapWords the fewest source words that a gap replaces
 * @param maxRules the size beyond which the rarest rules are dropped; see {@link Extracted#pruning}
 */
public record ExtractionSettings(
        int maxSpan,
        int maxGaps,
        int maxSourceSymbols,
        int minGapWords,
        Edges edges,
        Smoothing smoothing,
        int maxRules) {
    public static final int SPAN_LIMIT = 30;

    /** So many rules can be extracted, and then decoded with, in a heap of 4 GB. */
    public static final int DEFAULT_MAX_RULES = 10_000_000;

    public ExtractionSettings {
        if (maxSpan < 1 || maxSpan > SPAN_LIMIT) {
            throw new IllegalArgumentException("A phrase may have from 1 to " + SPAN_LIMIT + " words, not " + maxSpan);
        }
        if (maxGaps < 0 || maxGaps > 2) {
            throw new IllegalArgumentException("A rule may have 0, 1 or 2 gaps, not " + maxGaps);
        }
        if (maxSourceSymbols < 1 || minGapWords < 1 || maxRules < 1) {
            throw new IllegalArgumentException("The limits on symbols, gap words and rules must be at least 1");
        }
    }

    /** Moses' defaults for a phrase table: up to 7 words a side. */
    public static ExtractionSettings phrases() {
        return new ExtractionSettings(7, 0, SPAN_LIMIT, 2, Edges.LOOSE, Smoothing.NONE, DEFAULT_MAX_RULES);
    }

    /** Moses' defaults for a Hiero grammar: spans of 10, 5 source symbols, and 2 gaps of at least 2 source words. */
    public static ExtractionSettings hiero() {
        return new ExtractionSettings(10, 2, 5, 2, Edges.LOOSE, Smoothing.NONE, DEFAULT_MAX_RULES);
    }

    public boolean isHierarchical() {
        return maxGaps > 0;
    }

    public ExtractionSettings withMaxSpan(int words) {
        return new ExtractionSettings(words, maxGaps, maxSourceSymbols, minGapWords, edges, smoothing, maxRules);
    }

    public ExtractionSettings withMinGapWords(int words) {
        return new ExtractionSettings(maxSpan, maxGaps, maxSourceSymbols, words, edges, smoothing, maxRules);
    }

    public ExtractionSettings withEdges(Edges allowed) {
        return new ExtractionSettings(maxSpan, maxGaps, maxSourceSymbols, minGapWords, allowed, smoothing, maxRules);
    }

    public ExtractionSettings withSmoothing(Smoothing method) {
        return new ExtractionSettings(maxSpan, maxGaps, maxSourceSymbols, minGapWords, edges, method, maxRules);
    }

    public ExtractionSettings withMaxRules(int rules) {
        return new ExtractionSettings(maxSpan, maxGaps, maxSourceSymbols, minGapWords, edges, smoothing, rules);
    }
}
