package org.chiasma.align.hmm.internal;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.chiasma.align.internal.LexicalTable;
import org.chiasma.align.internal.PairIndex;
import org.chiasma.text.ModelInput;
import org.chiasma.text.ModelOutput;
import org.chiasma.text.SentencePair;

/**
 * The translation probabilities of both directions. With c the expected links and p the relative frequency,
 *
 * <pre>t(f | e) = (c(e, f) + β · t(stem f | stem e) · p(f) / p(stem f)) / (c(e) + β)</pre>
 *
 * and the shortest stems back off to p(f).
 *
 * @param tables by level
 */
record Lexicon(Side source, Side target, List<LinkTable> tables) {
    /** β: a word relies on its stem as much as on itself when it has this many links. */
    private static final float STEM_WEIGHT = 3;

    /** β for the shortest stems. */
    private static final float UNIGRAM_WEIGHT = 0.3f;

    /** The tokens' worth of weight that a stem's share of unlinked tokens has in its word's share. */
    private static final float UNLINKED_STEM_WEIGHT = 3;

    /** Keeps every path possible and every product within the range of a float. */
    private static final float LEAST_RATIO = 1e-6f;

    private static final int TOP = Stems.LEVELS - 1;

    static Lexicon read(ModelInput in) throws IOException {
        Side source = Side.read(in);
        Side target = Side.read(in);
        List<LinkTable> tables = new ArrayList<>();
        for (int level = 0; level < Stems.LEVELS; level++) {
            tables.add(LinkTable.read(in));
        }
        return new Lexicon(source, target, tables);
    }

    void write(ModelOutput out) throws IOException {
        source.write(out);
        target.write(out);
        for (LinkTable table : tables) {
            table.write(out);
        }
    }

    /** The lexical terms of any pair. A word that training did not see is matched by its stems and its spelling. */
    Scores score(SentencePair pair) {
        Scores scores = score(source.encode(pair.source()), target.encode(pair.target()));
        int[] rows = scores.sourceWords.stems[0];
        int[] columns = scores.targetWords.stems[0];
        if (Arrays.stream(rows).anyMatch(word -> word < 0)
                || Arrays.stream(columns).anyMatch(word -> word < 0)) {
            List<Spelling> spellings = pair.target().stream().map(Spelling::new).toList();
            for (int row = 0; row < rows.length; row++) {
                Spelling spelling = new Spelling(pair.source().get(row));
                for (int column = 0; column < columns.length; column++) {
                    if (rows[row] < 0 || columns[column] < 0) {
                        scores.add(0, row, column, spelling.priorLinks(spellings.get(column)));
                    }
                }
            }
        }
        return scores;
    }

    Scores score(Side.Encoded sourceWords, Side.Encoded targetWords) {
        Scores scores = new Scores(this, sourceWords, targetWords);
        int[] columns = new int[targetWords.length()];
        for (int row = 0; row < sourceWords.length(); row++) {
            Arrays.setAll(columns, column -> column);
            int remaining = columns.length;
            for (int level = TOP; level >= 0; level--) {
                remaining = lookUp(scores, level, row, columns, remaining);
            }
        }
        return scores;
    }

    /**
     * Scores the first {@code count} of {@code columns}, and moves those that the table holds to the front. Only they
     * are looked up at the next level: words whose stems have no links have none either.
     */
    private int lookUp(Scores scores, int level, int row, int[] columns, int count) {
        LexicalTable links = tables.get(level).links();
        PairIndex index = links.index();
        int stem = scores.sourceWords.stems[level][row];
        int[] others = scores.targetWords.stems[level];
        int[] slots = scores.slots[level];
        int found = 0;
        for (int entry = 0; entry < count; entry++) {
            int column = columns[entry];
            int slot = index.slot(stem, others[column]);
            if (slot != PairIndex.ABSENT) {
                columns[found++] = column;
                slots[row * others.length + column] = slot;
                scores.add(level, row, column, links.value(slot));
            }
        }
        return found;
    }

    /** The lexical terms of one sentence pair. */
    static final class Scores {
        final Side.Encoded sourceWords;
        final Side.Encoded targetWords;

        /** Source words emit target words. */
        final Emissions forward;

        final Emissions reverse;

        /** By level, at {@code source * targetLength + target}. */
        final int[][] slots;

        final Factors sourceFactors;
        final Factors targetFactors;

        private Scores(Lexicon lexicon, Side.Encoded sourceWords, Side.Encoded targetWords) {
            this.sourceWords = sourceWords;
            this.targetWords = targetWords;
            slots = new int[Stems.LEVELS][sourceWords.length() * targetWords.length()];
            sourceFactors = new Factors(
                    lexicon.source(),
                    sourceWords,
                    lexicon.tables().stream().map(LinkTable::source).toList());
            targetFactors = new Factors(
                    lexicon.target(),
                    targetWords,
                    lexicon.tables().stream().map(LinkTable::target).toList());
            forward = withoutLinks(sourceFactors, targetFactors);
            reverse = withoutLinks(targetFactors, sourceFactors);
        }

        private void add(int level, int row, int column, float links) {
            forward.ratios[column * forward.states + row] +=
                    links * sourceFactors.weights[level][row] * targetFactors.rarities[level][column];
            reverse.ratios[row * reverse.states + column] +=
                    links * targetFactors.weights[level][column] * sourceFactors.rarities[level][row];
        }

        private static Emissions withoutLinks(Factors emitting, Factors emitted) {
            Emissions emissions = new Emissions(emitting.floors.length, emitted.floors.length);
            for (int step = 0; step < emissions.steps; step++) {
                System.arraycopy(emitting.floors, 0, emissions.ratios, step * emissions.states, emissions.states);
            }
            System.arraycopy(emitted.emptyRatios, 0, emissions.emptyRatios, 0, emissions.steps);
            return emissions;
        }
    }

    /**
     * The recursion unrolled for the words of one sentence: t(f | e) / p(f) is e's floor plus, at each level, the links
     * times e's weight times f's rarity.
     */
    static final class Factors {
        final float[][] weights;
        final float[][] rarities;
        final float[] floors;
        final float[] emptyRatios;

        Factors(Side side, Side.Encoded words, List<LinkTable.Margin> margins) {
            weights = new float[Stems.LEVELS][words.length()];
            rarities = new float[Stems.LEVELS][words.length()];
            floors = new float[words.length()];
            emptyRatios = new float[words.length()];
            float usualUnlinked = (margins.get(0).unlinkedSum() + 1) / (side.tokenCount() + 1);
            for (int position = 0; position < words.length(); position++) {
                float remaining = 1;
                for (int level = 0; level <= TOP; level++) {
                    int stem = words.stems[level][position];
                    float backOff = level == TOP ? UNIGRAM_WEIGHT : STEM_WEIGHT;
                    weights[level][position] = remaining / (margins.get(level).links(stem) + backOff);
                    rarities[level][position] = side.rarity(level, stem);
                    remaining = weights[level][position] * backOff;
                }
                floors[position] = remaining + LEAST_RATIO;
                float unlinked = usualUnlinked;
                for (int level = TOP; level >= 0; level--) {
                    int stem = words.stems[level][position];
                    unlinked = (margins.get(level).unlinked(stem) + UNLINKED_STEM_WEIGHT * unlinked)
                            / (side.frequency(level, stem) + UNLINKED_STEM_WEIGHT);
                }
                emptyRatios[position] = unlinked / usualUnlinked + LEAST_RATIO;
            }
        }
    }
}
