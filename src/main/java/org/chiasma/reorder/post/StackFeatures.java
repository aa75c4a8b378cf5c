package org.chiasma.reorder.post;

import java.util.List;
import org.chiasma.learn.internal.FeatureKeys;

/** The templates of Hayashi et al. (2013, Table 1) over one string. It belongs to one thread. */
final class StackFeatures {
    /** The value of a word before the start or after the end. */
    private static final int NO_WORD = 0;

    private final int[] words;
    private final int[] shapes;
    private final boolean nonLocal;
    private final FeatureKeys keys = new FeatureKeys();

    StackFeatures(List<String> words, boolean nonLocal) {
        this.words = words.stream().mapToInt(FeatureKeys::valueOf).toArray();
        this.shapes = words.stream()
                .map(Emissions::shape)
                .mapToInt(FeatureKeys::valueOf)
                .toArray();
        this.nonLocal = nonLocal;
    }

    /** The features of a stack with these three items on top. They are valid until the next call. */
    FeatureKeys of(StackItem s0, StackItem s1, StackItem s2) {
        keys.clear();
        items(s0, s1, s2);
        queue(s0, s1);
        children(s0, s1);
        if (nonLocal) {
            reordered(s0, s1);
        }
        return keys;
    }

    private void items(StackItem s0, StackItem s1, StackItem s2) {
        single(s0);
        single(s1);
        keys.add(s2.head.symbol, s2.symbol);
        keys.add(word(s2), s2.symbol);
        keys.add(word(s0), s0.symbol, word(s1), s1.symbol);
        keys.add(s0.symbol, word(s1));
        keys.add(word(s0), s1.symbol);
        keys.add(s0.symbol, s1.symbol);
        keys.add(word(s0), s0.symbol, s1.symbol, s2.symbol);
        keys.add(s0.symbol, word(s1), s1.symbol, s2.symbol);
        keys.add(s0.symbol, s1.symbol, word(s2), s2.symbol);
        keys.add(s0.symbol, s1.symbol, s2.symbol);
        keys.add(s0.head.symbol, s1.head.symbol, s2.head.symbol);
    }

    private void single(StackItem item) {
        keys.add(word(item), item.head.symbol);
        keys.add(item.symbol);
        keys.add(item.symbol, item.head.symbol);
        keys.add(word(item), item.symbol);
    }

    private void queue(StackItem s0, StackItem s1) {
        int q0 = word(s0.position + 1);
        int q1 = word(s0.position + 2);
        keys.add(q0);
        keys.add(q1);
        keys.add(word(s0.position + 3));
        keys.add(word(s0), s0.symbol, q0);
        keys.add(s0.symbol, q0);
        keys.add(word(s1), s1.symbol, q0);
        keys.add(s1.symbol, q0);
        keys.add(s1.head.symbol, q0, q1);
        keys.add(word(s0), s0.symbol, s1.symbol, q0);
        keys.add(s0.symbol, word(s1), s1.symbol, q0);
        keys.add(s0.symbol, s1.symbol, q0);
        keys.add(s0.head.symbol, s1.head.symbol, q0);
        keys.add(word(s0), s1.symbol, q0, q1);
        keys.add(s0.symbol, q0, q1);
        keys.add(s0.head.symbol, q0, q1);
        keys.add(s0.symbol, s0.rightOrNothing().symbol, q0);
        // Not in the paper, whose words are nearly all known.
        keys.add(s0.position + 1 < shapes.length ? shapes[s0.position + 1] : NO_WORD);
    }

    private void children(StackItem s0, StackItem s1) {
        StackItem left0 = s0.leftOrNothing();
        StackItem left1 = s1.leftOrNothing();
        keys.add(left0.head.symbol, left0.symbol);
        keys.add(word(left0), left0.symbol);
        keys.add(left1.head.symbol, left1.symbol);
        keys.add(word(left1), left1.symbol);
        keys.add(s0.symbol, s0.rightOrNothing().symbol, left0.symbol);
        keys.add(s1.symbol, s1.rightOrNothing().symbol, left1.symbol);
        keys.add(s0.symbol, left0.symbol, s1.symbol);
        keys.add(s0.symbol, left0.symbol, word(s1));
        keys.add(s0.symbol, s1.symbol, left1.symbol);
        keys.add(word(s0), s1.symbol, s1.rightOrNothing().symbol);
    }

    /** The features of the English that the items stand for. */
    private void reordered(StackItem s0, StackItem s1) {
        int article = s0.article.code;
        keys.add(word(s0.leftmost), word(s1.rightmost));
        keys.add(s0.leftmost.symbol, s1.rightmost.symbol);
        keys.add(word(s0.rightmost), word(s1.leftmost));
        keys.add(s0.rightmost.symbol, s1.leftmost.symbol);
        keys.add(article, word(s0.leftmost));
        keys.add(article, s0.leftmost.symbol);
        keys.add(article, word(s0.leftmost), word(s1.rightmost));
        keys.add(article, s0.leftmost.symbol, s1.rightmost.symbol);
        keys.add(article, word(s0));
        keys.add(article, s0.head.symbol);
        // Not in the paper: the article in the n-gram that a swap makes, as in "saw a girl".
        keys.add(word(s0.rightmost), s1.article.code);
        keys.add(word(s0.rightmost), s1.article.code, word(s1.leftmost));
        keys.add(word(s0.rightmost), s1.article.code, s1.leftmost.symbol);
    }

    private int word(StackItem item) {
        return word(item.position);
    }

    private int word(int position) {
        return position >= 0 && position < words.length ? words[position] : NO_WORD;
    }
}
