package org.chiasma.align.hmm.internal;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.List;
import java.util.function.IntPredicate;
import org.chiasma.align.internal.Cooccurrences;
import org.chiasma.align.internal.Counts;
import org.chiasma.align.internal.LexicalTable;
import org.chiasma.align.internal.PairIndex;
import org.chiasma.task.Progress;
import org.chiasma.task.Workers;
import org.chiasma.text.Corpus;

/** Estimates the {@link LinkTable} of one level: first from co-occurrence, then from each E-step's counts. */
final class LinkCounter {
    /** A pair is never considered if it starts with less than this share of the tokens of its rarer stem. */
    private static final float LEAST_FIRST_SHARE = 1e-3f;

    /** Nor if it starts with less than this many times the links that chance would give it. This must
     * stay below 1, which is all that two words in every sentence reach. */
    private static final float LEAST_FIRST_RATIO = 0.9f;

    /** A pair is dropped for good once it has less than this share of the links of its less linked stem. */
    private static final float LEAST_SHARE = 1e-3f;

    private final int level;
    private final Side source;
    private final Side target;
    private final Workers workers;
    private final Spelling[] sourceSpellings;
    private final Spelling[] targetSpellings;

    /** By source stem, the target stems that it meets and is spelled like. */
    private final int[][] alike;

    LinkCounter(int level, Side source, Side target, Workers workers, Progress progress) {
        this.level = level;
        this.source = source;
        this.target = target;
        this.workers = workers;
        sourceSpellings = spellings(source, progress.part(0, 0.5));
        targetSpellings = spellings(target, progress.part(0.5, 1));
        alike = new int[sourceSpellings.length][];
    }

    /**
     * The table after one E-step from uniform parameters. It is built a row at a time and pruned as it goes, so the
     * full set of co-occurring pairs is never in memory.
     */
    LinkTable first(Corpus words, IntPredicate usable, Progress progress) {
        Corpus stems = level == 0 ? words : words.map(word -> Stems.of(word, level));
        Cooccurrences cooccurrences = new Cooccurrences(stems, usable, progress);
        int[][] rows = new int[alike.length][];
        float[][] shares = new float[alike.length][];
        Workers.ShardJob<Cooccurrences.Row> collect = (row, from, to) -> {
            for (int stem = from; stem < to; stem++) {
                progress.checkCancelled();
                row.load(stem);
                rows[stem] = candidates(stem, row);
                shares[stem] = new float[rows[stem].length];
                for (int entry = 0; entry < rows[stem].length; entry++) {
                    shares[stem][entry] = row.share(rows[stem][entry]);
                }
            }
        };
        workers.accumulate(rows.length, PairIndex.ROW_SHARD, cooccurrences::newRow, collect, progress.part(0, 0.7));
        PairIndex index = PairIndex.of(rows, workers, progress.part(0.7, 0.8));
        Counts counts = new Counts(index.slotCount());
        workers.forEach(
                rows.length,
                PairIndex.ROW_SHARD,
                stem -> {
                    for (int entry = 0; entry < rows[stem].length; entry++) {
                        counts.add(index.slot(stem, rows[stem][entry]), shares[stem][entry]);
                    }
                },
                progress.part(0.8, 0.9));
        return estimate(new LexicalTable(index, 0), counts, 0, progress.part(0.9, 1));
    }

    /** The M-step. {@code previous} is overwritten and must not be used again. */
    LinkTable next(LinkTable previous, Counts counts, Progress progress) {
        LinkTable full = estimate(previous.links(), counts, 1, progress.part(0, 0.4));
        LexicalTable.Filter matters = (row, column, links) -> links
                > LEAST_SHARE * Math.min(full.source().links(row), full.target().links(column));
        LexicalTable pruned = full.links().pruned(matters, workers, progress.part(0.4, 1));
        return new LinkTable(pruned, full.source(), full.target());
    }

    private Spelling[] spellings(Side side, Progress progress) {
        List<String> stems = side.vocabulary(level).words();
        return workers.map(stems.size(), 1024, stem -> new Spelling(stems.get(stem)), progress)
                .toArray(Spelling[]::new);
    }

    private int[] candidates(int stem, Cooccurrences.Row row) {
        IntArrayList kept = new IntArrayList();
        IntArrayList similar = new IntArrayList();
        int[] met = row.targets();
        double links = 0;
        for (int other : met) {
            links += row.share(other);
        }
        for (int other : met) {
            int rarer = Math.min(source.frequency(level, stem), target.frequency(level, other));
            double byChance = links / target.rarity(level, other);
            if (row.share(other) >= Math.max(LEAST_FIRST_SHARE * rarer, LEAST_FIRST_RATIO * byChance)) {
                kept.add(other);
                if (sourceSpellings[stem].similarity(targetSpellings[other]) > 0) {
                    similar.add(other);
                }
            }
        }
        alike[stem] = similar.toIntArray();
        return kept.toIntArray();
    }

    /** Each counted link takes {@code linkedWeight} tokens from those that its two stems leave to the empty word. */
    private LinkTable estimate(LexicalTable table, Counts counts, double linkedWeight, Progress progress) {
        Sums rows = new Sums(sourceSpellings.length);
        Workers.ShardJob<Sums> job = (columns, from, to) -> {
            for (int stem = from; stem < to; stem++) {
                estimateRow(stem, table, counts, rows, columns);
            }
        };
        List<Sums> parts = workers.accumulate(
                alike.length, PairIndex.ROW_SHARD, () -> new Sums(targetSpellings.length), job, progress);
        Sums columns = new Sums(Counts.sum(parts, Sums::counted), Counts.sum(parts, Sums::prior));
        return new LinkTable(table, margin(source, rows, linkedWeight), margin(target, columns, linkedWeight));
    }

    private void estimateRow(int stem, LexicalTable table, Counts counts, Sums rows, Sums columns) {
        PairIndex index = table.index();
        double sum = 0;
        for (int slot = index.rowStart(stem); slot < index.rowEnd(stem); slot++) {
            double links = counts.get(slot);
            table.set(slot, (float) links);
            if (links > 0) {
                sum += links;
                columns.counted().add(index.target(slot), links);
            }
        }
        rows.counted().add(stem, sum);
        for (int other : alike[stem]) {
            int slot = index.slot(stem, other);
            if (slot != PairIndex.ABSENT) {
                float prior = sourceSpellings[stem].priorLinks(targetSpellings[other]);
                table.set(slot, table.value(slot) + prior);
                rows.prior().add(stem, prior);
                columns.prior().add(other, prior);
            }
        }
    }

    private LinkTable.Margin margin(Side side, Sums sums, double linkedWeight) {
        float[] links = new float[sums.counted().size()];
        float[] unlinked = new float[links.length];
        for (int stem = 0; stem < links.length; stem++) {
            double counted = sums.counted().get(stem);
            links[stem] = (float) (counted + sums.prior().get(stem));
            unlinked[stem] = (float) Math.max(0, side.frequency(level, stem) - linkedWeight * counted);
        }
        return new LinkTable.Margin(links, unlinked);
    }

    /** By stem, the links that the E-step counted and those credited for spelling. */
    private record Sums(Counts counted, Counts prior) {
        Sums(int size) {
            this(new Counts(size), new Counts(size));
        }
    }
}
