package org.chiasma.reorder;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.chiasma.syntax.DependencyTree;
import org.chiasma.syntax.Word;

/** The words {@code from} (inclusive) to {@code to} (exclusive) of a Japanese sentence, between punctuation marks. */
record Segment(int from, int to) {
    /** The marks that cut whatever their tag: stops, commas, brackets and quotation marks. */
    private static final Pattern MARKS = Pattern.compile("[、。，．､｡,.!?！？\"\\p{Ps}\\p{Pe}\\p{Pi}\\p{Pf}]+");

    static List<Segment> of(DependencyTree tree) {
        List<Segment> segments = new ArrayList<>();
        int from = 0;
        for (int word = 0; word <= tree.size(); word++) {
            if (word == tree.size() || isPunctuation(tree.word(word))) {
                if (word > from) {
                    segments.add(new Segment(from, word));
                }
                from = word + 1;
            }
        }
        return segments;
    }

    List<Integer> words() {
        return Moves.range(from, to);
    }

    private static boolean isPunctuation(Word word) {
        boolean tagged = word.upos().equals("PUNCT")
                || word.xpos().startsWith("記号")
                || word.xpos().startsWith("補助記号");
        // IPADIC counts Latin letters among its signs.
        return (tagged && word.form().codePoints().noneMatch(Character::isLetterOrDigit))
                || MARKS.matcher(word.form()).matches();
    }
}
