package org.chiasma.align.hmm.internal;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.chiasma.text.ModelInput;
import org.chiasma.text.ModelOutput;
import org.chiasma.text.SentencePair;

/**
 * The translation probabilities of both directions. With c the expected links and p the relative frequency,
 *
 * <pre>t(f | e) = (c(e, f) + β · t(stem f | stem e) · p(f) / p(stem f)) / (c(e) + β)</pre>
 *
 * and the shortest prefix backs off to p(f). Fixed shares of the ending's estimate and of p(f) are mixed into the
 * result.
 *
 * @param tables by level
 */
record Lexicon(Side source, Side target, List<LinkTable> tables) {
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
    PairScores score(SentencePair pair) {
        PairScores scores = score(source.encode(pair.source()), target.encode(pair.target()));
        int[] rows = scores.source.words.stems[0];
        int[] columns = scores.target.words.stems[0];
        if (Arrays.stream(rows).anyMatch(source::isUnseen)
                || Arrays.stream(columns).anyMatch(target::isUnseen)) {
            List<Spelling> spellings = pair.target().stream().map(Spelling::new).toList();
            for (int row = 0; row < rows.length; row++) {
                Spelling spelling = new Spelling(pair.source().get(row));
                for (int column = 0; column < columns.length; column++) {
                    if (source.isUnseen(rows[row]) || target.isUnseen(columns[column])) {
                        scores.addWordLinks(row, column, spelling.priorLinks(spellings.get(column)));
                    }
                }
            }
        }
        return scores;
    }

    PairScores score(Side.Encoded sourceWords, Side.Encoded targetWords) {
        PairScores scores = new PairScores(
                new WordFactors(
                        source,
                        sourceWords,
                        tables.stream().map(LinkTable::source).toList()),
                new WordFactors(
                        target,
                        targetWords,
                        tables.stream().map(LinkTable::target).toList()));
        for (int level = 0; level < Stems.LEVELS; level++) {
            scores.add(level, tables.get(level).links());
        }
        return scores;
    }
}
