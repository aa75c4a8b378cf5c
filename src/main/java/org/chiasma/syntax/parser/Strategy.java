package org.chiasma.syntax.parser;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.chiasma.syntax.Word;

/** A transition system and the direction in which it reads. */
public record Strategy(TransitionSystem system, boolean rightToLeft) {
    /** The six members of the Blended ensemble. */
    public static List<Strategy> all() {
        return Arrays.stream(TransitionSystem.values())
                .flatMap(system -> Stream.of(new Strategy(system, false), new Strategy(system, true)))
                .toList();
    }

    /** Such as "arc-eager, left to right". */
    public String title() {
        return system.title() + (rightToLeft ? ", right to left" : ", left to right");
    }

    /** Turns heads in the order of the text into heads in the order of reading, or back. */
    int[] oriented(int[] heads) {
        if (!rightToLeft) {
            return heads;
        }
        int last = heads.length - 1;
        int[] mirrored = new int[heads.length];
        Arrays.setAll(mirrored, word -> heads[last - word] == Word.ROOT ? Word.ROOT : last - heads[last - word]);
        return mirrored;
    }
}
