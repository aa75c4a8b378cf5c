package org.chiasma.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Random;
import java.util.stream.Collectors;
import org.chiasma.text.AtomicFile;
import org.chiasma.text.Sentences;

/** Makes a large corpus out of a smaller one, with a vocabulary that grows with it. */
final class ScaledCorpus {
    private ScaledCorpus() {}

    /** Writes one side several times over. Each copy after the first renames a different half of the vocabulary. */
    static void write(Sentences side, int copies, Path file) throws IOException {
        AtomicFile.writeText(file, out -> {
            for (int copy = 0; copy < copies; copy++) {
                Random random = new Random(copy);
                String[] words = new String[side.vocabulary().size()];
                for (int id = 0; id < words.length; id++) {
                    boolean renamed = copy > 0 && random.nextBoolean();
                    words[id] = side.vocabulary().word(id) + (renamed ? "_" + copy : "");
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
