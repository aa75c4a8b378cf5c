package org.chiasma.itg.internal;

import java.io.IOException;
import java.util.Arrays;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.chiasma.align.internal.PairIndex;
import org.chiasma.task.Progress;
import org.chiasma.task.Workers;
import org.chiasma.text.ModelInput;
import org.chiasma.text.ModelOutput;
import org.chiasma.text.SentencePair;
import org.chiasma.text.Vocabulary;

/**
 * Gives each biterminal a slot: first the word pairs, as in their {@link PairIndex}, then each source word with ε, then
 * ε with each target word. Each of the three parts starts with a spare slot, which stands for all that it lacks.
 */
public final class Biterminals {
    /** In place of a word id. */
    public static final int EMPTY = -2;

    /** Receives a biterminal as two word ids, one of which may be {@link #EMPTY}. */
    @FunctionalInterface
    public interface Visitor {
        void visit(int source, int target, int slot);
    }

    private final Vocabulary sourceWords;
    private final Vocabulary targetWords;
    private final PairIndex pairs;

    public Biterminals(Vocabulary sourceWords, Vocabulary targetWords, PairIndex pairs) {
        this.sourceWords = sourceWords;
        this.targetWords = targetWords;
        this.pairs = pairs;
    }

    public int slotCount() {
        return slot(EMPTY, targetWords.size());
    }

    /** The slot for two ids, each of a word, {@link Vocabulary#UNKNOWN} or {@link #EMPTY}. */
    public int slot(int source, int target) {
        if (source == EMPTY) {
            return pairs.slotCount() + 1 + sourceWords.size() + 1 + target;
        }
        return target == EMPTY ? pairs.slotCount() + 1 + source : pairs.slot(source, target);
    }

    /** The slot for two words, with the empty string for ε. */
    public int slot(String source, String target) {
        return slot(
                source.isEmpty() ? EMPTY : sourceWords.id(source), target.isEmpty() ? EMPTY : targetWords.id(target));
    }

    public boolean isSingleton(int slot) {
        return slot >= pairs.slotCount();
    }

    /** Whether a slot belongs to one biterminal: it is neither spare nor vacant. */
    public boolean isUsed(int slot) {
        if (isSingleton(slot)) {
            return slot != slot(Vocabulary.UNKNOWN, EMPTY) && slot != slot(EMPTY, Vocabulary.UNKNOWN);
        }
        return pairs.target(slot) != PairIndex.VACANT;
    }

    /** The slot of each cell of a pair, numbered as in {@link PairRules}. That of ε/ε is a spare one. */
    public int[] slots(int[] source, int[] target) {
        int[] slots = new int[(source.length + 1) * (target.length + 1)];
        int cell = 0;
        for (int sourceWord : source) {
            for (int targetWord : target) {
                slots[cell++] = pairs.slot(sourceWord, targetWord);
            }
            slots[cell++] = slot(sourceWord, EMPTY);
        }
        for (int targetWord : target) {
            slots[cell++] = slot(EMPTY, targetWord);
        }
        return slots;
    }

    public int[] slots(SentencePair pair) {
        return slots(sourceWords.ids(pair.source()), targetWords.ids(pair.target()));
    }

    /** The word with an id, or the empty string for {@link #EMPTY}. */
    public String sourceWord(int id) {
        return id == EMPTY ? "" : sourceWords.word(id);
    }

    public String targetWord(int id) {
        return id == EMPTY ? "" : targetWords.word(id);
    }

    /** Visits the pairs by source and then target id, then the source singletons, then the target singletons. */
    public void forEach(Visitor visitor) {
        for (int source = 0; source < sourceWords.size(); source++) {
            for (int target : row(source, slot -> true)) {
                visitor.visit(source, target, slot(source, target));
            }
        }
        for (int source = 0; source < sourceWords.size(); source++) {
            visitor.visit(source, EMPTY, slot(source, EMPTY));
        }
        for (int target = 0; target < targetWords.size(); target++) {
            visitor.visit(EMPTY, target, slot(EMPTY, target));
        }
    }

    /** All singletons, and the pairs whose slots {@code keep} accepts. */
    Biterminals retain(IntPredicate keep, Progress progress) {
        int[][] rows = new int[sourceWords.size()][];
        Workers one = new Workers(1);
        one.forEach(
                rows.length, PairIndex.ROW_SHARD, source -> rows[source] = row(source, keep), progress.part(0, 0.7));
        return new Biterminals(sourceWords, targetWords, PairIndex.of(rows, one, progress.part(0.7, 1)));
    }

    void write(ModelOutput out) throws IOException {
        out.writeStrings(sourceWords.words());
        out.writeStrings(targetWords.words());
        for (int source = 0; source < sourceWords.size(); source++) {
            out.writeInts(row(source, slot -> true));
        }
    }

    static Biterminals read(ModelInput in) throws IOException {
        Vocabulary sourceWords = new Vocabulary(in.readStrings());
        Vocabulary targetWords = new Vocabulary(in.readStrings());
        int[][] rows = new int[sourceWords.size()][];
        for (int source = 0; source < rows.length; source++) {
            rows[source] = in.readInts();
        }
        return new Biterminals(sourceWords, targetWords, PairIndex.of(rows, new Workers(1), Progress.silent()));
    }

    private int[] row(int source, IntPredicate keep) {
        int[] targets = IntStream.range(pairs.rowStart(source), pairs.rowEnd(source))
                .filter(slot -> isUsed(slot) && keep.test(slot))
                .map(pairs::target)
                .toArray();
        Arrays.sort(targets);
        return targets;
    }
}
