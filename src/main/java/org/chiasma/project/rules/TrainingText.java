package org.chiasma.project.rules;

import java.util.List;
import java.util.Set;
import org.chiasma.align.Alignment;
import org.chiasma.task.Progress;
import org.chiasma.text.Corpus;
import org.chiasma.translate.extract.Edges;
import org.chiasma.translate.extract.ExtractionSettings;
import org.chiasma.translate.extract.Occurrence;
import org.chiasma.translate.extract.Provenance;
import org.chiasma.translate.extract.Smoothing;
import org.chiasma.translate.rules.RuleBrowser;
import org.chiasma.translate.rules.RuleKey;
import org.chiasma.translate.rules.RuleShape;

/**
 * Aligned text in which a table's rules are looked for.
 *
 * @param corpusId the project's corpus whose pairs these are, number for number; empty if they are a run's own
 */
public record TrainingText(
        Corpus corpus, Alignment alignment, String corpusId, Provenance provenance, boolean byLinks) {
    /** Wide enough for the tables of other tools, whose settings are not known. */
    private static final ExtractionSettings ANY_RULE =
            new ExtractionSettings(15, 2, 15, 1, Edges.LOOSE, Smoothing.NONE, ExtractionSettings.DEFAULT_MAX_RULES);

    /** Text that a table may or may not come from. The entries of a word lexicon are found by their links. */
    public static TrainingText of(Corpus corpus, Alignment alignment, String corpusId, boolean lexicon) {

        return new TrainingText(corpus, alignment, corpusId, new Provenance(corpus, alignment, ANY_RULE), lexicon);
    }

    /** Whether a table has only single words and empty sides, like a word lexicon. */
    public static boolean isLexicon(RuleBrowser table) {
        return Set.of(RuleShape.WORD_PAIR, RuleShape.EMPTY_SIDE).containsAll(table.shapes());
    }

    public List<Occurrence> occurrences(RuleKey rule, Progress progress) {
        return byLinks ? provenance.links(rule, progress) : provenance.occurrences(rule, progress);
    }
}
