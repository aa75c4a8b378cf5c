package org.chiasma.ui.control;

import com.ibm.icu.lang.UCharacter;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javafx.scene.control.Labeled;
import org.chiasma.figure.layout.Words;
import org.chiasma.text.Scripts;
import org.chiasma.text.Tokenization;

/**
 * A left-to-right line with {@link Words#embedded} phrases, whose punctuation and gaps run in their own direction.
 * JavaFX draws the right-to-left mark as a box, so the parts of such a phrase are put in the order in which they are seen.
 */
public final class MixedText {
    private static final String MARK = "\u200e";
    private static final Pattern EMBEDDED = Pattern.compile(MARK + "([^" + MARK + "]*)" + MARK);

    private MixedText() {}

    public static <L extends Labeled> L show(L label, String line) {
        label.setText(asSeen(line));
        label.setAccessibleText(line.replace(MARK, ""));
        return label;
    }

    /** For a place that takes no label. */
    public static String asSeen(String line) {
        return EMBEDDED.matcher(line).replaceAll(phrase -> {
            List<String> words = Tokenization.SPACES.split(phrase.group(1));
            return Matcher.quoteReplacement(Scripts.isRightToLeft(words) ? turned(words) : phrase.group());
        });
    }

    /** Words of one direction stay together, and each sign stands by itself. */
    private static String turned(List<String> words) {
        Deque<String> parts = new ArrayDeque<>();
        String last = "";
        for (String word : words) {
            boolean joins = hasLetter(word)
                    && hasLetter(last)
                    && Scripts.isRightToLeft(List.of(word)) == Scripts.isRightToLeft(List.of(last));
            parts.push(joins ? parts.pop() + " " + word : mirrored(word));
            last = word;
        }
        return MARK + String.join(MARK + " ", parts) + MARK;
    }

    private static boolean hasLetter(String word) {
        return word.codePoints().anyMatch(Character::isLetter);
    }

    private static String mirrored(String word) {
        return word.length() == 1 ? Character.toString(UCharacter.getMirror(word.charAt(0))) : word;
    }
}
