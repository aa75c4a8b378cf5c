package org.chiasma.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Random;
import java.util.stream.Collectors;
import org.chiasma.text.AtomicFile;
import org.chiasma.text.Sentences;

/** Makes a large corpus out of a smaller one, with a vocabulary that grows as a real one's does. */
final class ScaledCorpus {
    /** A word that occurs more often than this is shared by all the copies. */
    private static final int RARE = 20;

    private ScaledCorpus() {}

    /** Writes one side several times over. Each copy after the first renames a different half of the rare words. */
    static void write(Sentences side, int copies, Path file) throws IOException {
        int[] counts = new int[side.vocabulary().size()];
        for (int sentence = 0; sentence < side.size(); sentence++) {
            Arrays.stream(side.ids(sentence)).forEach(id -> counts[id]++);
        }
        AtomicFile.writeText(file, out -> {
            for (int copy = 0; copy < copies; copy++) {
                Random random = new Random(copy);
                String[] words = new String[counts.length];
                for (int id = 0; id < words.length; id++) {
                    boolean renamed = copy > 0 && counts[id] <= RARE && random.nextBoolean();
                    words[id] = (renamed ? Integer.toString(copy, Character.MAX_RADIX) + "_" : "")
                            + side.vocabulary().word(id);
                }
                for (int sentence = 0; sentence < side.size(); sentence++) {
                    out.write(Arrays.stream(side.ids(sentence))
                            .mapToObj(id -> words[id])
                            .collect(Collectors.joining(" ", "", "\n")));
                }
            }
        });
    }
}
