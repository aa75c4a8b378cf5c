package org.chiasma.figure.internal;

import java.util.regex.Pattern;
import org.chiasma.figure.Lettering;
import org.chiasma.figure.Mark;
import org.chiasma.figure.Role;
import org.chiasma.figure.Sketch;

/** A word that stands upright in a crowded row. Japanese and Chinese run downwards with their characters unturned. */
public final class UprightWord {
    private static final Pattern STACKED =
            Pattern.compile("[\\p{IsHan}\\p{IsHiragana}\\p{IsKatakana}ー\\u3001-\\u3011\\uFF01-\\uFF60]{1,20}");

    private UprightWord() {}

    /** Writes the word, in the form in which it is shown, about its centre. */
    public static void write(Sketch sketch, String word, double x, double y, Role role) {
        Lettering lettering = new Lettering(Lettering.WORD_SIZE, false, role);
        if (!STACKED.matcher(word).matches()) {
            sketch.write(new Mark.Text(word, x, y, lettering, Mark.Anchor.CENTRE, 90));
            return;
        }
        int[] characters = word.codePoints().toArray();
        for (int index = 0; index < characters.length; index++) {
            double drop = (index - (characters.length - 1) / 2.0) * Lettering.WORD_SIZE;
            sketch.write(new Mark.Text(
                    Character.toString(characters[index]),
                    x,
                    y + drop,
                    lettering,
                    Mark.Anchor.CENTRE,
                    characters[index] == 'ー' ? 90 : 0));
        }
    }
}
