package org.chiasma.itg.guided;

import java.util.List;
import org.chiasma.align.hmm.internal.Direction;
import org.chiasma.learn.internal.Features;

/**
 * The features of a link as one of its two words sees it. The word is in this object's sentence, and its partner in the
 * other. A feature's key is a hash of its side, its template's name and its arguments, so these are part of the layout
 * of a saved model. Logarithms are scaled to about the range of the other values.
 */
final class WordFeatures {
    /** How many words away a link to the same partner still counts. */
    private static final int REACH = 3;

    /** Features that name a word or a kind of word are scaled down, which penalises their weights more. */
    private static final float WORD_SCALE = 0.9f;

    private static final float KIND_SCALE = 0.7f;
    private static final float HINT_SCALE = 0.4f;

    /** A link nearby gives features if its mean posterior is above the first, and a candidate if above the second. */
    private static final float FAINT = 0.02f;

    private static final float PLAUSIBLE = 0.3f;

    private final int side;
    private final Direction own;
    private final Direction other;
    private final long[] words;
    private final long[] endings;
    private final long[] kinds;

    /** By word, the sum of its links' mean posteriors. */
    private final float[] linked;

    /** {@code side} is 0 for the source and 1 for the target; the words of {@code own} are those of the sentence. */
    WordFeatures(int side, List<String> sentence, Direction own, Direction other) {
        this.side = side;
        this.own = own;
        this.other = other;
        words = new long[sentence.size()];
        endings = new long[words.length];
        kinds = new long[words.length];
        linked = new float[words.length];
        for (int word = 0; word < words.length; word++) {
            String text = sentence.get(word);
            words[word] = text.hashCode();
            endings[word] = text.substring(Math.max(0, text.length() - 2)).hashCode();
            kinds[word] = kind(text, own.rarity(word));
            for (int partner = 0; partner < own.partnerCount(); partner++) {
                linked[word] += mean(word, partner);
            }
        }
    }

    /** The mean posterior; 0 outside the pair. */
    float mean(int word, int partner) {
        return inside(word, partner) ? (own.posterior(word, partner) + other.posterior(partner, word)) / 2 : 0;
    }

    /** Whether a word nearby may well have this partner. */
    boolean hasNeighbour(int word, int partner) {
        for (int offset = -REACH; offset <= REACH; offset++) {
            if (mean(word + offset, partner) > PLAUSIBLE) {
                return true;
            }
        }
        return false;
    }

    void addScores(int word, int partner, Features features) {
        float posterior = own.posterior(word, partner);
        float free = free(word, partner);
        float ratio = own.ratio(word, partner);
        features.add(template("bias"), 1);
        features.add(template("posterior"), posterior);
        features.add(template("log posterior"), log(posterior + 1e-4) / 4);
        features.add(template("log doubt"), log(1.001 - posterior) / 4);
        features.add(template("agreement"), posterior * other.posterior(partner, word));
        features.add(template("association"), log(ratio + 0.01) / 4);
        features.add(template("translation"), (float) Math.sqrt(ratio / own.rarity(word)));
        features.add(template("free"), free);
        features.add(template("free mean"), free * mean(word, partner));
        features.add(template("empty"), log(own.emptyRatio(word) + 0.01) / 2);
        features.add(template("rarity"), log(own.rarity(word)) / 8);
    }

    void addNeighbours(int word, int partner, Features features) {
        float free = free(word, partner);
        float mean = mean(word, partner);
        for (int offset = -REACH; offset <= REACH; offset++) {
            for (int across = -2; across <= 2 && offset != 0; across++) {
                float near = mean(word + offset, partner + across);
                if (near > FAINT) {
                    long place = key(offset, across);
                    features.add(key(template("near"), place), near);
                    features.add(key(template("near free"), place), near * free);
                    features.add(key(template("near mean"), place), near * mean);
                }
            }
            if (Math.abs(offset) == 1 && inside(word + offset, partner)) {
                features.add(key(template("next linked"), offset), Math.min(1, linked[word + offset]));
            }
        }
    }

    void addWords(int word, int partner, WordFeatures partners, Features features) {
        long partnerKind = partners.kinds[partner];
        addCrossed(word, partner, partnerKind, (context, value) -> {
            features.add(key(key(template("word"), words[word]), context), WORD_SCALE * value);
            features.add(key(key(template("kind"), kinds[word]), context), KIND_SCALE * value);
            features.add(key(key(template("ending"), endings[word]), context), HINT_SCALE * value);
        });
        features.add(key(key(template("pair"), words[word]), partners.words[partner]), WORD_SCALE);
        if (words[word] == partners.words[partner]) {
            features.add(template("same"), 1);
        }
        for (int offset = -1; offset <= 1; offset += 2) {
            if (inside(word + offset, partner)) {
                long next = key(words[word + offset], offset);
                long bothKinds = key(key(kinds[word + offset], kinds[word]), offset);
                float near = mean(word + offset, partner);
                features.add(key(template("next word"), next), HINT_SCALE);
                if (near > FAINT) {
                    features.add(key(template("next word near"), next), WORD_SCALE * near);
                    features.add(key(template("next kind near"), bothKinds), KIND_SCALE * near);
                }
            }
        }
    }

    /** The circumstances of the link, which {@code contexts} crosses with what the word is. */
    private void addCrossed(int word, int partner, long partnerKind, Features contexts) {
        float free = free(word, partner);
        contexts.add(template("bias"), 1);
        contexts.add(template("free"), free);
        contexts.add(partnerKind, 1);
        for (int offset = -REACH; offset <= REACH; offset++) {
            int width = Math.abs(offset) <= 1 ? 1 : 0;
            for (int across = -width; across <= width; across++) {
                float near = mean(word + offset, partner + across);
                if (near > FAINT) {
                    contexts.add(key(offset, across), near);
                }
                if (near > FAINT && across == 0 && offset != 0) {
                    contexts.add(key(template("near free"), Integer.signum(offset)), near * free);
                }
            }
        }
    }

    /** How far the word is from being linked to any other partner. */
    private float free(int word, int partner) {
        return Math.max(0, 1 - linked[word] + mean(word, partner));
    }

    private boolean inside(int word, int partner) {
        return word >= 0 && word < words.length && partner >= 0 && partner < own.partnerCount();
    }

    private long template(String name) {
        return 2L * name.hashCode() + side;
    }

    /** The script of the word's last character, with one of five bands of frequency. */
    private static long kind(String word, float rarity) {
        int last = word.isEmpty() ? ' ' : word.codePointBefore(word.length());
        String script = Character.isDigit(last)
                ? "DIGIT"
                : Character.UnicodeScript.of(last).name();
        return key(script.hashCode(), Math.min(Math.getExponent(rarity) / 3, 4));
    }

    private static float log(double value) {
        return (float) Math.log(value);
    }

    private static long key(long first, long second) {
        long mixed = (first ^ (first >>> 29)) * 0x9E3779B97F4A7C15L + second;
        return (mixed ^ (mixed >>> 32)) * 0xBF58476D1CE4E5B9L;
    }
}
