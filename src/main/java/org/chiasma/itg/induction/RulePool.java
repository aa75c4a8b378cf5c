package org.chiasma.itg.induction;

import it.unimi.dsi.fastutil.longs.Long2IntOpenHashMap;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.chiasma.text.ModelInput;
import org.chiasma.text.ModelOutput;
import org.chiasma.text.SentencePair;
import org.chiasma.text.Vocabulary;

/**
 * Numbers every rule that an induction meets, for all its rounds and methods. The two structural rules come first. It
 * only grows, and only while no other thread reads it.
 */
final class RulePool {
    static final int STRAIGHT = 0;
    static final int INVERTED = 1;
    static final int FIRST_LEXICAL = 2;
    static final int ABSENT = -1;

    private final Vocabulary sourceWords;
    private final Vocabulary targetWords;
    private final List<Bisegment> rules =
            new ArrayList<>(Collections.nCopies(FIRST_LEXICAL, new Bisegment(new int[0], new int[0])));
    private final Long2IntOpenHashMap numbers = new Long2IntOpenHashMap();

    RulePool(Vocabulary sourceWords, Vocabulary targetWords) {
        this.sourceWords = sourceWords;
        this.targetWords = targetWords;
        numbers.defaultReturnValue(ABSENT);
    }

    static int structural(boolean inverted) {
        return inverted ? INVERTED : STRAIGHT;
    }

    int size() {
        return rules.size();
    }

    Vocabulary sourceWords() {
        return sourceWords;
    }

    Vocabulary targetWords() {
        return targetWords;
    }

    /** The words of a rule; none for a structural one. */
    Bisegment get(int rule) {
        return rules.get(rule);
    }

    /** The number of the rule with a fingerprint, or {@link #ABSENT}. */
    int find(long fingerprint) {
        return numbers.get(fingerprint);
    }

    int add(Bisegment words) {
        int known = numbers.putIfAbsent(words.fingerprint, rules.size());
        if (known != ABSENT) {
            return known;
        }
        rules.add(words);
        return rules.size() - 1;
    }

    /** A word that the corpus lacks gets an id that no rule has. */
    Bisegment encode(SentencePair pair) {
        return new Bisegment(sourceWords.ids(pair.source()), targetWords.ids(pair.target()));
    }

    SentencePair text(int rule) {
        return new SentencePair(
                Arrays.stream(get(rule).source).mapToObj(sourceWords::word).toList(),
                Arrays.stream(get(rule).target).mapToObj(targetWords::word).toList());
    }

    void write(ModelOutput out) throws IOException {
        out.writeStrings(sourceWords.words());
        out.writeStrings(targetWords.words());
        out.writeInt(rules.size());
        for (Bisegment rule : rules.subList(FIRST_LEXICAL, rules.size())) {
            out.writeInts(rule.source);
            out.writeInts(rule.target);
        }
    }

    static RulePool read(ModelInput in) throws IOException {
        RulePool pool = new RulePool(new Vocabulary(in.readStrings()), new Vocabulary(in.readStrings()));
        for (int left = in.readInt() - FIRST_LEXICAL; left > 0; left--) {
            pool.add(new Bisegment(in.readInts(), in.readInts()));
        }
        return pool;
    }
}
