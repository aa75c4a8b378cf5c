package org.chiasma;

import java.util.Arrays;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.chiasma.align.Alignment;
import org.chiasma.align.Links;
import org.chiasma.text.Corpus;
import org.chiasma.text.SentencePair;

/** Short ways to write test values. */
public final class Examples {
    private static final Pattern LINK = Pattern.compile("(\\d+)([-p])(\\d+)");

    private Examples() {}

    /** Links written as {@code 0-0 1p2}. */
    public static Links links(String line) {
        Links.Builder links = new Links.Builder();
        Matcher link = LINK.matcher(line);
        while (link.find()) {
            links.add(
                    Integer.parseInt(link.group(1)),
                    Integer.parseInt(link.group(3)),
                    link.group(2).equals("-"));
        }
        return links.build();
    }

    public static Alignment alignment(String... lines) {
        return new Alignment(Arrays.stream(lines).map(Examples::links).toList());
    }

    /** Pairs written as {@code a b / x y}. */
    public static Corpus corpus(String... pairs) {
        return Corpus.of(Arrays.stream(pairs).map(Examples::pair).toList());
    }

    public static SentencePair pair(String pair) {
        int slash = pair.indexOf('/');
        return SentencePair.of(pair.substring(0, slash), pair.substring(slash + 1));
    }
}
