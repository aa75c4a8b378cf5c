package org.chiasma.itg.internal;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.chiasma.align.internal.Counts;
import org.chiasma.align.internal.PairIndex;
import org.chiasma.itg.Inspectable.LexicalRule;
import org.chiasma.task.Progress;
import org.chiasma.text.ModelInput;
import org.chiasma.text.ModelOutput;
import org.chiasma.text.Vocabulary;

/**
 * The probabilities of a grammar's lexical rules: one for each biterminal in each shape, at entry {@code slot * shapes
 * + shape}. Of the four shapes of a linear ITG a singleton has only the first two. Only training changes a lexicon.
 */
public final class Lexicon {
    /**
     * The least count of a word pair and of a singleton. Without them, a rule that the beam once missed could never
     * come back, and a pair with an unknown word would have no parse.
     */
    private static final double LEAST_PAIR_COUNT = 1e-6;

    private static final double LEAST_SINGLETON_COUNT = 1e-2;

    /** Long loops report their progress whenever the slot has none of these bits. */
    private static final int MOST_SHAPES = 16;

    private static final int REPORT_MASK = (1 << 20) - 1;

    private final Biterminals biterminals;
    private final int shapes;
    private final float[] values;

    public Lexicon(Biterminals biterminals, int shapes) {
        this.biterminals = biterminals;
        this.shapes = shapes;
        if ((long) biterminals.slotCount() * shapes > Integer.MAX_VALUE - 8) {
            throw new OutOfMemoryError("More rules than one lexicon can hold");
        }
        values = new float[biterminals.slotCount() * shapes];
    }

    public Biterminals biterminals() {
        return biterminals;
    }

    public int shapes() {
        return shapes;
    }

    /** The number of shapes that a biterminal can take. */
    public int shapesOf(int slot) {
        return biterminals.isSingleton(slot) ? Math.min(2, shapes) : shapes;
    }

    public int entryCount() {
        return values.length;
    }

    public int entry(int slot, int shape) {
        return slot * shapes + shape;
    }

    public double probability(int slot, int shape) {
        return values[entry(slot, shape)];
    }

    /** The probability of a biterminal in all shapes together. */
    public double probability(int slot) {
        double sum = 0;
        for (int shape = 0; shape < shapes; shape++) {
            sum += probability(slot, shape);
        }
        return sum;
    }

    /** The probability of a shape with all biterminals together. */
    double mass(int shape) {
        double sum = 0;
        for (int slot = 0; slot < biterminals.slotCount(); slot++) {
            sum += biterminals.isUsed(slot) ? probability(slot, shape) : 0;
        }
        return sum;
    }

    public void set(int slot, int shape, double probability) {
        values[entry(slot, shape)] = (float) probability;
    }

    /** The sum of counts by entry, each raised to its least value. */
    double total(Counts counts, Progress progress) {
        double total = 0;
        for (int slot = 0; slot < biterminals.slotCount(); slot++) {
            report(slot, progress);
            for (int shape = 0; biterminals.isUsed(slot) && shape < shapesOf(slot); shape++) {
                total += count(counts, slot, shape);
            }
        }
        return total;
    }

    /** Sets each probability to its raised count over {@code total}, and clears the counts. */
    void estimate(Counts counts, double total, Progress progress) {
        for (int slot = 0; slot < biterminals.slotCount(); slot++) {
            report(slot, progress);
            for (int shape = 0; shape < shapesOf(slot); shape++) {
                set(slot, shape, count(counts, slot, shape) / total);
            }
        }
        counts.clear(0, counts.size());
    }

    /** The same probabilities, without the word pairs that are no likelier than one never seen. */
    Lexicon compacted(Progress progress) {
        double unseen = probability(PairIndex.ABSENT);
        Lexicon compact = new Lexicon(biterminals.retain(slot -> probability(slot) > unseen, progress), shapes);
        int[] spareSlots = spareSlots();
        for (int spare = 0; spare < spareSlots.length; spare++) {
            compact.copy(compact.spareSlots()[spare], values, entry(spareSlots[spare], 0));
        }
        compact.biterminals.forEach(
                (source, target, slot) -> compact.copy(slot, values, entry(biterminals.slot(source, target), 0)));
        return compact;
    }

    List<LexicalRule> rules() {
        List<LexicalRule> rules = new ArrayList<>();
        biterminals.forEach((source, target, slot) -> rules.add(
                new LexicalRule(biterminals.sourceWord(source), biterminals.targetWord(target), probability(slot))));
        rules.sort(Comparator.comparingDouble(LexicalRule::probability).reversed());
        return rules;
    }

    void write(ModelOutput out) throws IOException {
        biterminals.write(out);
        out.writeInt(shapes);
        int[] slots = slotsInFileOrder();
        float[] entries = new float[slots.length * shapes];
        for (int place = 0; place < slots.length; place++) {
            System.arraycopy(values, entry(slots[place], 0), entries, place * shapes, shapes);
        }
        out.writeFloats(entries);
    }

    static Lexicon read(ModelInput in) throws IOException {
        Biterminals biterminals = Biterminals.read(in);
        int shapes = in.readInt();
        if (shapes > MOST_SHAPES) {
            throw new IllegalArgumentException("No grammar has " + shapes + " shapes");
        }
        Lexicon lexicon = new Lexicon(biterminals, shapes);
        float[] entries = in.readFloats();
        int[] slots = lexicon.slotsInFileOrder();
        for (int place = 0; place < slots.length; place++) {
            lexicon.copy(slots[place], entries, place * lexicon.shapes);
        }
        return lexicon;
    }

    private double count(Counts counts, int slot, int shape) {
        double least = biterminals.isSingleton(slot) ? LEAST_SINGLETON_COUNT : LEAST_PAIR_COUNT;
        return biterminals.isUsed(slot) ? Math.max(least, counts.get(entry(slot, shape))) : least;
    }

    private void report(int slot, Progress progress) {
        if ((slot & REPORT_MASK) == 0) {
            progress.report(slot / (double) biterminals.slotCount());
        }
    }

    private void copy(int slot, float[] from, int start) {
        System.arraycopy(from, start, values, entry(slot, 0), shapes);
    }

    private int[] spareSlots() {
        return new int[] {
            PairIndex.ABSENT,
            biterminals.slot(Vocabulary.UNKNOWN, Biterminals.EMPTY),
            biterminals.slot(Biterminals.EMPTY, Vocabulary.UNKNOWN)
        };
    }

    private int[] slotsInFileOrder() {
        IntArrayList slots = new IntArrayList(spareSlots());
        biterminals.forEach((source, target, slot) -> slots.add(slot));
        return slots.toIntArray();
    }
}
