package org.chiasma.translate.extract;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Locale;
import java.util.function.Predicate;
import org.chiasma.align.Alignment;
import org.chiasma.task.Progress;
import org.chiasma.task.Workers;
import org.chiasma.text.Corpus;
import org.chiasma.translate.rules.RuleTable;
import org.chiasma.translate.rules.RuleTableBuilder;
import org.chiasma.translate.rules.internal.Column;
import org.chiasma.translate.rules.internal.Decimals;

/**
 * Extracts a scored table from aligned text: Moses' four scores, links and counts, and for phrases its
 * msd-bidirectional-fe orientations. Values have six digits, so a table is the same after it is written and read.
 */
public final class Extraction {
    private final Corpus corpus;
    private final ExtractionSettings settings;
    private final RuleCounter counter;
    private final Census census = new Census();
    private final TargetTotals targets = new TargetTotals();

    /** By rule: the number of its target side. */
    private final Column targetSides = new Column();

    private Extraction(Corpus corpus, ExtractionSettings settings, RuleCounter counter) {
        this.corpus = corpus;
        this.settings = settings;
        this.counter = counter;
    }

    /** Uses the pairs that {@code alignment} covers; a possible link counts as a link. Word ids are the corpus's. */
    public static Extracted extract(
            Corpus corpus, Alignment alignment, ExtractionSettings settings, Workers workers, Progress progress) {
        Progress finding = progress.part("Finding phrase pairs", 0, 0.1);
        Workload workload = Workload.bounded(corpus, alignment, settings, finding);
        RuleCounter counter = new RuleCounter(corpus, alignment, workload.settings(), workers, finding);
        Extracted extracted = new Extraction(corpus, workload.settings(), counter).run(progress);
        String pruning = (workload.remark() + " " + extracted.pruning()).strip();
        return new Extracted(extracted.table(), extracted.found(), pruning, extracted.settings());
    }

    /** How often each two words are linked, and how often a word has no link, as a table of relative frequencies. */
    public static RuleTable lexicon(Corpus corpus, Alignment alignment, Progress progress) {
        return new LexicalWeights(corpus, alignment, progress).table(corpus);
    }

    private Extracted run(Progress progress) {
        // Once there are too many rules the pass only takes the census, from which the next knows what to keep.
        Deque<int[]> blocks =
                collect(rule -> census.add(rule) <= settings.maxRules(), progress.part("Counting rules", 0.1, 0.6));
        if (census.total() <= settings.maxRules()) {
            Column counts = wantTargets(blocks, progress.part("Counting target sides", 0.6, 0.75));
            for (int rule = 0; rule < counts.size(); rule++) {
                targets.add(targetSides.get(rule), counts.getFloat(rule));
            }
            return new Extracted(score(blocks, progress.part("Scoring rules", 0.75, 1)), census.total(), "", settings);
        }
        blocks.clear();
        int level = census.lowestLevel(settings.maxRules());
        blocks = collect(rule -> Census.level(rule) >= level, progress.part("Pruning rules", 0.6, 0.75));
        wantTargets(blocks, progress.part("Counting target sides", 0.75, 0.78));
        counter.pass(
                rules -> {
                    rules.accept(targets::add);
                    return true;
                },
                progress.part("Counting target sides", 0.78, 0.94));
        RuleTable table = score(blocks, progress.part("Scoring rules", 0.94, 1));
        String pruning = String.format(
                Locale.ROOT,
                "Kept %,d of %,d rules, for a limit of %,d: %s.",
                table.size(),
                census.total(),
                settings.maxRules(),
                Census.describe(level));
        return new Extracted(table, census.total(), pruning, settings);
    }

    private Deque<int[]> collect(Predicate<CountedRule> keep, Progress progress) {
        return new ArrayDeque<>(counter.pass(
                rules -> {
                    IntArrayList block = new IntArrayList();
                    rules.accept(rule -> {
                        if (keep.test(rule)) {
                            rule.pack(block);
                        }
                    });
                    return block.toIntArray();
                },
                progress));
    }

    /** Numbers the rules' target sides, and returns the rules' counts. */
    private Column wantTargets(Deque<int[]> blocks, Progress progress) {
        Column counts = new Column();
        double expected = (double) Math.min(census.total(), settings.maxRules());
        for (int[] block : blocks) {
            CountedRule.unpack(block, rule -> {
                report(counts.size(), expected, progress);
                targetSides.add(targets.want(rule.target()));
                counts.setFloat(counts.size(), rule.count());
            });
        }
        targets.startCounting();
        return counts;
    }

    /** Empties {@code blocks} as the table grows. */
    private RuleTable score(Deque<int[]> blocks, Progress progress) {
        Discounts discounts = new Discounts(settings.smoothing(), census);
        RuleTableBuilder table = RuleTable.builder(RuleTable.STANDARD_SCORES);
        corpus.source().vocabulary().words().forEach(table::sourceWord);
        corpus.target().vocabulary().words().forEach(table::targetWord);
        while (!blocks.isEmpty()) {
            CountedRule.unpack(blocks.remove(), rule -> {
                report(table.size(), targetSides.size(), progress);
                int side = targetSides.get(table.size());
                float count = discounts.smoothed(rule, targets.rivals(side));
                float[] values = {
                    Decimals.rounded(Math.min(1, count / targets.count(side))),
                    rule.backwardWeight(),
                    Decimals.rounded(Math.min(1, count / rule.sourceCount())),
                    rule.forwardWeight()
                };
                table.add(rule.source().toIntArray(), rule.target().toIntArray(), rule.links(), values)
                        .counts(shown(targets.count(side)), shown(rule.sourceCount()), shown(rule.count()))
                        .orientations(WordOrientation.probabilities(
                                rule.orientations().toIntArray()));
            });
        }
        progress.report(1);
        return table.build();
    }

    private static float shown(float count) {
        return count == (int) count ? count : Decimals.rounded(count);
    }

    private static void report(int done, double total, Progress progress) {
        if (done % 8192 == 0) {
            progress.report(done / total);
        }
    }
}
