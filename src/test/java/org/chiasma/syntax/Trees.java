package org.chiasma.syntax;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.chiasma.syntax.format.TreebankReader;
import org.chiasma.task.Progress;

/** Trees for tests. */
public final class Trees {
    private Trees() {}

    /** Words written as {@code form/UPOS/head/label}, with heads from 1 as in CoNLL-U. */
    public static DependencyTree of(String text) {
        return DependencyTree.of(Stream.of(text.strip().split("\\s+"))
                .map(word -> word.split("/", -1))
                .map(parts -> Word.of(parts[0], parts[1], Integer.parseInt(parts[2]) - 1, parts[3]))
                .toList());
    }

    /** A tree with one root, which may have any shape. */
    public static DependencyTree random(int size, Random random) {
        List<Integer> order = new ArrayList<>(IntStream.range(0, size).boxed().toList());
        Collections.shuffle(order, random);
        Word[] words = new Word[size];
        for (int at = 0; at < size; at++) {
            int head = at == 0 ? Word.ROOT : order.get(random.nextInt(at));
            String label =
                    List.of("nsubj", "obj", "case", "conj", "punct", "amod").get(random.nextInt(6));
            words[order.get(at)] = Word.of("w" + order.get(at), "NOUN", head, at == 0 ? "root" : label);
        }
        return DependencyTree.of(List.of(words));
    }

    public static List<DependencyTree> read(Path file) throws IOException {
        return TreebankReader.read(file, Progress.silent()).value().trees();
    }

    /** Each chunk's words with its parent, as in {@code 本を>1 読む>-1}. */
    public static String chunks(ChunkTree tree) {
        return IntStream.range(0, tree.size())
                .mapToObj(chunk -> String.join("", tree.forms(chunk)) + ">"
                        + tree.chunk(chunk).parent())
                .collect(Collectors.joining(" "));
    }
}
