package org.chiasma.translate.rules;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.chiasma.translate.rules.internal.Decimals;

/** The current line of a table, cut into tokens at blanks and into fields at each token {@code |||}. */
final class Fields {
    private char[] text = new char[256];

    /** Token {@code t} is {@code text[bounds[2t]..bounds[2t + 1])}. */
    private int[] bounds = new int[256];

    /** Field {@code f} has the tokens from {@code firstTokens[f]} to {@code firstTokens[f + 1]}. */
    private final IntArrayList firstTokens = new IntArrayList();

    static Fields of(String line) {
        Fields fields = new Fields();
        fields.cut(line);
        return fields;
    }

    void cut(String line) {
        int length = line.length();
        if (length + 2 > text.length) {
            text = new char[2 * length];
            bounds = new int[2 * length];
        }
        line.getChars(0, length, text, 0);
        firstTokens.clear();
        firstTokens.add(0);
        text[length] = ' ';
        int filled = 0;
        for (int at = 0; at < length; at++) {
            int start = at;
            while (text[at] > ' ' || (text[at] != ' ' && text[at] != '\t' && text[at] != '\r')) {
                at++;
            }
            if (at - start == 3 && text[start] == '|' && text[start + 1] == '|' && text[start + 2] == '|') {
                firstTokens.add(filled / 2);
            } else if (at > start) {
                bounds[filled++] = start;
                bounds[filled++] = at;
            }
        }
        firstTokens.add(filled / 2);
    }

    int count() {
        return firstTokens.size() - 1;
    }

    boolean isBlank() {
        return count() == 1 && size(0) == 0;
    }

    /** The number of tokens in a field; 0 if the line has no such field. */
    int size(int field) {
        return field < count() ? firstTokens.getInt(field + 1) - firstTokens.getInt(field) : 0;
    }

    String token(int field, int index) {
        return new String(text, start(field, index), end(field, index) - start(field, index));
    }

    List<String> tokens(int field) {
        return IntStream.range(0, size(field))
                .mapToObj(index -> token(field, index))
                .toList();
    }

    <T> T token(int field, int index, TokenCache<T> cache) {
        return cache.get(text, start(field, index), end(field, index));
    }

    /** What all of a field means. */
    <T> T whole(int field, TokenCache<T> cache) {
        return size(field) == 0 ? cache.get(text, 0, 0) : cache.get(text, start(field, 0), end(field, size(field) - 1));
    }

    /** The number that a token is or, after {@code name=}, has; NaN if it is none. */
    double number(int field, int index, boolean named) {
        int from = named ? equalsSign(field, index) + 1 : start(field, index);
        return Decimals.parse(text, from, end(field, index));
    }

    boolean isNamed(int field, int index) {
        return equalsSign(field, index) > start(field, index);
    }

    /** What the name of a token {@code name=value} means. */
    <T> T name(int field, int index, TokenCache<T> cache) {
        return cache.get(text, start(field, index), equalsSign(field, index));
    }

    private int equalsSign(int field, int index) {
        int start = start(field, index);
        int at = end(field, index) - 1;
        while (at >= start && text[at] != '=') {
            at--;
        }
        return at;
    }

    private int start(int field, int index) {
        return bounds[2 * (firstTokens.getInt(field) + index)];
    }

    private int end(int field, int index) {
        return bounds[2 * (firstTokens.getInt(field) + index) + 1];
    }
}
