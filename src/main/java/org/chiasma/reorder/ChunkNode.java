package org.chiasma.reorder;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.chiasma.syntax.Chunk;
import org.chiasma.syntax.ChunkTree;
import org.chiasma.syntax.Word;

/**
 * The part of a bunsetsu that lies in one segment, with its children there.
 *
 * @param particle the case or topic particle that ends it, or the empty string
 * @param children from left to right, on whichever side of it they stand
 */
record ChunkNode(List<Integer> words, ChunkNode.Kind kind, String particle, List<ChunkNode> children) {
    enum Kind {
        VERB,
        OTHER
    }

    private static final Set<String> FORMS_OF_SURU = Set.of("する", "為る", "し", "さ", "せ", "すれ", "しろ", "せよ");

    /** The chunks of a segment whose parents are not in it, from left to right. */
    static List<ChunkNode> roots(ChunkTree tree, Segment segment) {
        int first = tree.chunkOf(segment.from());
        int last = tree.chunkOf(segment.to() - 1);
        return IntStream.rangeClosed(first, last)
                .filter(index ->
                        tree.chunk(index).parent() < first || tree.chunk(index).parent() > last)
                .mapToObj(index -> of(tree, index, segment))
                .toList();
    }

    /** This node and all below it, each before its children. */
    Stream<ChunkNode> subtree() {
        List<ChunkNode> nodes = new ArrayList<>();
        collect(nodes);
        return nodes.stream();
    }

    private void collect(List<ChunkNode> nodes) {
        nodes.add(this);
        for (ChunkNode child : children) {
            child.collect(nodes);
        }
    }

    private static ChunkNode of(ChunkTree tree, int index, Segment segment) {
        Chunk chunk = tree.chunk(index);
        List<Integer> words = Moves.range(Math.max(chunk.from(), segment.from()), Math.min(chunk.to(), segment.to()));
        List<ChunkNode> children = new ArrayList<>();
        for (int child : tree.children(index)) {
            if (tree.chunk(child).from() < segment.to() && tree.chunk(child).to() > segment.from()) {
                children.add(of(tree, child, segment));
            }
        }
        Word function = tree.words().get(chunk.function());
        // The が of "but" is no subject marker.
        boolean marked = words.contains(chunk.function()) && !function.upos().equals("SCONJ");
        boolean verb = words.contains(chunk.head()) && isVerb(tree.words(), chunk);
        return new ChunkNode(words, verb ? Kind.VERB : Kind.OTHER, marked ? function.form() : "", children);
    }

    private static boolean isVerb(List<Word> words, Chunk chunk) {
        Word head = words.get(chunk.head());
        if (head.upos().equals("VERB") || head.xpos().startsWith("動詞")) {
            return true;
        }
        if (chunk.head() + 1 == chunk.to() || !head.upos().equals("NOUN")) {
            return false;
        }
        Word next = words.get(chunk.head() + 1);
        return FORMS_OF_SURU.contains(next.form())
                && (next.upos().equals("AUX") || next.upos().equals("VERB"));
    }
}
