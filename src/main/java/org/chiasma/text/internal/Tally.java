package org.chiasma.text.internal;

/** Counts the places where something was found, and keeps the first, so that one diagnostic stands for them all. */
public final class Tally {
    private int count;
    private int firstLine;

    public void add(int line) {
        if (count++ == 0) {
            firstLine = line;
        }
    }

    public int count() {
        return count;
    }

    public int firstLine() {
        return firstLine;
    }
}
