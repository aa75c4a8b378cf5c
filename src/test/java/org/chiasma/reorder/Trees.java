package org.chiasma.reorder;

import java.util.Arrays;
import org.chiasma.syntax.DependencyTree;
import org.chiasma.syntax.Word;

/** Parses written as {@code form/UPOS/head/label} or, with treebank tags alone, {@code form/XPOS/head}. Heads count from 1. */
public final class Trees {
    public static final String JOHN = "John/PROPN/2/nsubj hit/VERB/0/root a/DET/4/det ball/NOUN/2/obj ./PUNCT/2/punct";

    private Trees() {}

    public static DependencyTree tree(String text) {
        return DependencyTree.of(Arrays.stream(text.strip().split("\\s+"))
                .map(item -> word(item.split("/", -1)))
                .toList());
    }

    static String reordered(Preordering method, String tree) {
        return String.join(" ", method.reorder(Parse.of(tree(tree))).words());
    }

    private static Word word(String[] parts) {
        int head = Integer.parseInt(parts[2]) - 1;
        return parts.length == 4
                ? Word.of(parts[0], parts[1], head, parts[3])
                : Word.of(parts[0], Word.NONE, head, "dep").withTags(Word.NONE, parts[1]);
    }
}
