package org.chiasma.syntax.parser;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;

/** Tokens in the order in which they are read, with what features ask about the stretches between and after them. */
final class Sentence {
    private static final int MANY = 2;

    private final Token[] tokens;
    private final int[] verbsBefore;
    private final int[] breaksBefore;
    private final int[] phraseEnds;
    private final int[] nextVerbs;

    Sentence(List<Token> words) {
        tokens = words.toArray(Token[]::new);
        verbsBefore = new int[tokens.length + 1];
        breaksBefore = new int[tokens.length + 1];
        for (int word = 0; word < tokens.length; word++) {
            verbsBefore[word + 1] = verbsBefore[word] + (tokens[word].kind() == WordClass.VERB ? 1 : 0);
            breaksBefore[word + 1] = breaksBefore[word] + (tokens[word].kind() == WordClass.PUNCTUATION ? 1 : 0);
        }
        phraseEnds = new int[tokens.length + 1];
        nextVerbs = new int[tokens.length + 1];
        phraseEnds[tokens.length] = tokens.length;
        nextVerbs[tokens.length] = tokens.length;
        for (int word = tokens.length - 1; word >= 0; word--) {
            WordClass kind = tokens[word].kind();
            phraseEnds[word] = kind == WordClass.NOMINAL ? phraseEnds[word + 1] : word;
            nextVerbs[word] = kind == WordClass.VERB || kind == WordClass.AUXILIARY ? word : nextVerbs[word + 1];
        }
    }

    int size() {
        return tokens.length;
    }

    Token token(int position) {
        return position >= 0 && position < tokens.length ? tokens[position] : Token.NONE;
    }

    Sentence reversed() {
        List<Token> words = new ArrayList<>(Arrays.asList(tokens));
        Collections.reverse(words);
        return new Sentence(words);
    }

    /** How many verbs and how many punctuation marks lie strictly between two words: none, one or many of each. */
    int between(int left, int right) {
        if (left < 0 || right <= left) {
            return -1;
        }
        int verbs = Math.min(MANY, verbsBefore[right] - verbsBefore[left + 1]);
        return (MANY + 1) * verbs + Math.min(MANY, breaksBefore[right] - breaksBefore[left + 1]);
    }

    /** The first word from {@code position} on that cannot be part of a simple noun phrase. */
    int phraseEnd(int position) {
        return phraseEnds[Math.min(position, tokens.length)];
    }

    /** The first verb or auxiliary from {@code position} on. */
    int nextVerb(int position) {
        return nextVerbs[Math.min(position, tokens.length)];
    }

    /** Distances of 1 to 4 as they are, then three bands. */
    static int band(int distance) {
        return distance < 5 ? distance : distance < 8 ? 5 : distance < 14 ? 6 : 7;
    }
}
