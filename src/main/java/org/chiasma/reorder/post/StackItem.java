package org.chiasma.reorder.post;

import org.jspecify.annotations.Nullable;

/** A phrase on the stack of Hayashi et al. (2013). Words are named by their positions in head-final order. */
final class StackItem {
    /** What features see where the stack has ended. */
    static final StackItem NOTHING = new StackItem(-1, -1);

    private static final long GOLDEN = 0x9E3779B97F4A7C15L;

    final int symbol;

    /** The leaves that come first and last in English. A leaf's symbol is its tag. */
    final StackItem leftmost;

    final StackItem rightmost;

    /** The leaves that come first and last in head-final order. The last is the head. */
    final StackItem opening;

    final StackItem head;
    final int position;
    final @Nullable StackItem left;
    final @Nullable StackItem right;

    /** The article before the phrase, be it its own or that of its first part. */
    final Insertion article;

    /** What was decided for this very phrase. */
    final Insertion inserted;

    /** A leaf. */
    StackItem(int tag, int position) {
        this.symbol = tag;
        this.position = position;
        this.leftmost = this;
        this.rightmost = this;
        this.opening = this;
        this.head = this;
        this.left = null;
        this.right = null;
        this.article = Insertion.OPEN;
        this.inserted = Insertion.OPEN;
    }

    /** Two phrases reduced to one. */
    StackItem(int symbol, boolean swapped, StackItem left, StackItem right) {
        StackItem first = swapped ? right : left;
        this.symbol = symbol;
        this.position = right.position;
        this.leftmost = first.leftmost;
        this.rightmost = (swapped ? left : right).rightmost;
        this.opening = left.opening;
        this.head = right.head;
        this.left = left;
        this.right = right;
        this.article = first.article;
        this.inserted = Insertion.OPEN;
    }

    /** A phrase with its article decided. */
    StackItem(StackItem phrase, Insertion article) {
        this.symbol = phrase.symbol;
        this.position = phrase.position;
        this.leftmost = phrase.leftmost;
        this.rightmost = phrase.rightmost;
        this.opening = phrase.opening;
        this.head = phrase.head;
        this.left = phrase.left;
        this.right = phrase.right;
        this.article = article;
        this.inserted = article;
    }

    StackItem leftOrNothing() {
        return left == null ? NOTHING : left;
    }

    StackItem rightOrNothing() {
        return right == null ? NOTHING : right;
    }

    /** Continues a hash with the label and the head, which are all that features see of the third item. */
    long hashHead(long hash) {
        return mix(mix(hash, symbol), head.leafKey());
    }

    /** Continues a hash with all that features see of the top two items, and with the first leaf. */
    long hashAll(long hash) {
        long ends = mix(mix(mix(hashHead(hash), leftmost.leafKey()), rightmost.leafKey()), opening.leafKey());
        return mix(mix(leftOrNothing().hashHead(ends), rightOrNothing().symbol), article.code);
    }

    private long leafKey() {
        return ((long) position << Integer.SIZE) + symbol;
    }

    private static long mix(long hash, long value) {
        long product = (hash + value) * GOLDEN;
        return product ^ (product >>> Integer.SIZE);
    }
}
