package org.chiasma.translate.extract;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;
import java.util.function.Function;
import org.chiasma.align.Alignment;
import org.chiasma.task.Progress;
import org.chiasma.task.Workers;
import org.chiasma.text.Corpus;

/** Counts the rules of a corpus one part at a time, so that the occurrences of all rules are never held together. */
final class RuleCounter {
    private static final int SHARD = 256;
    private static final int REPORT_MASK = 255;

    /** A sentence pair's rules, and for each of its phrase pairs the number of rules that share its count. */
    private record Prepared(Cuts cuts, IntList shares) {}

    private final Corpus corpus;
    private final ExtractionSettings settings;
    private final Workers workers;
    private final List<Prepared> sentences;
    private final LexicalWeights weights;
    private final WordOrder sourceOrder;
    private final WordOrder targetOrder;
    private final Anchors anchors;

    RuleCounter(Corpus corpus, Alignment alignment, ExtractionSettings settings, Workers workers, Progress progress) {
        this.corpus = corpus;
        this.settings = settings;
        this.workers = workers;
        this.sentences = workers.map(
                corpus.size(),
                SHARD,
                pair -> prepare(Cuts.of(corpus, alignment, pair, settings), progress),
                progress.part(0, 0.7));
        this.weights = new LexicalWeights(corpus, alignment, progress);
        this.sourceOrder = new WordOrder(corpus.source().vocabulary(), settings.isHierarchical());
        this.targetOrder = new WordOrder(corpus.target().vocabulary(), settings.isHierarchical());
        this.anchors = new Anchors(corpus.source(), sourceOrder, settings.isHierarchical());
    }

    /** Counts every part, and returns in the table's order what {@code use} makes of each one's rules. */
    <T> List<T> pass(Function<Consumer<Consumer<CountedRule>>, T> use, Progress progress) {
        AtomicLong visited = new AtomicLong();
        return workers.map(
                anchors.partCount(),
                1,
                part -> use.apply(each -> count(part, visited, progress, each)),
                Progress.silent());
    }

    private Prepared prepare(Cuts cuts, Progress progress) {
        return new Prepared(
                cuts, settings.isHierarchical() ? IntArrayList.wrap(cuts.ruleCounts(progress)) : IntList.of());
    }

    private void count(int part, AtomicLong visited, Progress progress, Consumer<CountedRule> each) {
        Variants variants = new Variants(sourceOrder, targetOrder);
        IntArrayList orientations = new IntArrayList();
        CutRule rule = new CutRule(corpus);
        anchors.forEach(part, (sentence, position, afterGap) -> {
            long done = visited.incrementAndGet();
            progress.checkCancelled();
            if ((done & REPORT_MASK) == 0) {
                progress.report(done / (double) anchors.placeCount());
            }
            Prepared prepared = sentences.get(sentence);
            PhrasePairs pairs = prepared.cuts().pairs();
            prepared.cuts().anchoredAt(position, afterGap, (outer, first, second) -> {
                rule.spell(sentence, pairs, outer, first, second);
                if (settings.isHierarchical()) {
                    variants.add(rule, Variants.ONE / prepared.shares().getInt(outer));
                } else {
                    addOrientations(orientations, variants.add(rule, Variants.ONE), sentence, outer);
                }
            });
        });
        new VariantMerger(variants, orientations, weights).merge(progress, each);
    }

    private void addOrientations(IntArrayList counts, int variant, int sentence, int pair) {
        int at = variant * WordOrientation.KINDS;
        while (counts.size() < at + WordOrientation.KINDS) {
            counts.add(0);
        }
        WordOrientation.count(
                sentences.get(sentence).cuts().pairs(),
                pair,
                corpus.source().length(sentence),
                corpus.target().length(sentence),
                counts.elements(),
                at);
    }
}
