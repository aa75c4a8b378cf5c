package org.chiasma.translate;

/** The source words from {@code start} up to but not including {@code end}, counted from 0. */
public record Span(int start, int end) {
    public int length() {
        return end - start;
    }

    public boolean contains(int position) {
        return position >= start && position < end;
    }
}
