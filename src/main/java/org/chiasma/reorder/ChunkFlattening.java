package org.chiasma.reorder;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.chiasma.syntax.ChunkTree;
import org.chiasma.syntax.builtin.BuiltInParser;

/**
 * CABOCHA (Katz-Brown and Collins 2008): flattens the bunsetsu tree of each segment, choosing only the place of a chunk
 * among its children, and reverses every chunk. The paper parses each segment by itself; here the sentence has one
 * parse, and a chunk whose parent lies in another segment is a root of its own.
 */
final class ChunkFlattening implements Reorderer {
    private static final Switch REVERSE = new Switch(
            "reverse-chunks",
            "Reverse each chunk",
            "Particles and auxiliaries come before their word, as in English.",
            true);
    private static final Rule AFTER_SUBJECT = Rule.moving("verb after its topic or subject");
    private static final Rule BEFORE_OBJECT = Rule.moving("verb before its object");
    private static final Rule AFTER_VERB = Rule.moving("verb after an earlier verb");
    private static final Rule VERB_FIRST = Rule.moving("verb before its children");
    private static final Rule HEAD_FIRST = Rule.moving("non-verb before its children");
    private static final Rule GATHERED = Rule.moving("crossing trees parted");
    private static final Rule REVERSED = Rule.moving("chunks reversed");

    /** The place of a chunk among its children: before child {@code index}, by a rule that may look at one of them. */
    private record Slot(int index, Rule rule, String reason, List<Integer> landmark) {}

    @Override
    public String name() {
        return "cabocha";
    }

    @Override
    public String title() {
        return "CABOCHA";
    }

    @Override
    public String description() {
        return "Japanese to English order: flattens the tree of chunks with each verb between its subject and its object (Katz-Brown and Collins 2008).";
    }

    @Override
    public BuiltInParser language() {
        return BuiltInParser.JAPANESE;
    }

    @Override
    public List<Switch> switches() {
        return List.of(REVERSE);
    }

    @Override
    public Reordering reorder(Parse parse, Set<Switch> on) {
        ChunkTree chunks = ChunkTree.of(parse.tree());
        Moves moves = new Moves(parse.tree().forms());
        for (Segment segment : Segment.of(parse.tree())) {
            List<ChunkNode> roots = ChunkNode.roots(chunks, segment);
            List<Integer> gathered = wordsUnder(roots);
            if (!gathered.equals(segment.words())) {
                moves.arrange(gathered);
                moves.step(
                        GATHERED,
                        "The trees of this segment cross, so the words of each are gathered.",
                        gathered,
                        List.of());
            }
            roots.forEach(root -> flatten(root, moves));
            if (on.contains(REVERSE)) {
                reverse(roots, moves);
            }
        }
        return moves.finish(null);
    }

    private static void flatten(ChunkNode node, Moves moves) {
        List<ChunkNode> children = node.children();
        if (children.isEmpty()) {
            return;
        }
        Slot slot = slot(node, moves);
        List<Integer> order = new ArrayList<>(wordsUnder(children.subList(0, slot.index())));
        order.addAll(node.words());
        order.addAll(wordsUnder(children.subList(slot.index(), children.size())));
        String verb = order.equals(moves.inOrder(order)) ? " stays " : " goes ";
        String chunk = node.kind() == ChunkNode.Kind.VERB
                ? "The verb " + moves.quote(node.words())
                : moves.quote(node.words()) + " is no verb, and";
        moves.arrange(order);
        moves.step(slot.rule(), chunk + verb + slot.reason() + ".", node.words(), slot.landmark());
        children.forEach(child -> flatten(child, moves));
    }

    private static Slot slot(ChunkNode node, Moves moves) {
        List<ChunkNode> children = node.children();
        if (node.kind() != ChunkNode.Kind.VERB) {
            return new Slot(0, HEAD_FIRST, "before all that depends on it", wordsUnder(children));
        }
        List<String> particles = children.stream().map(ChunkNode::particle).toList();
        int subject = Math.max(particles.lastIndexOf("は"), particles.lastIndexOf("が"));
        if (subject >= 0) {
            List<Integer> words = children.get(subject).words();
            String role = particles.get(subject).equals("は") ? "topic " : "subject ";
            return new Slot(subject + 1, AFTER_SUBJECT, "after its rightmost " + role + moves.quote(words), words);
        }
        int object = particles.indexOf("を");
        if (object >= 0) {
            List<Integer> words = children.get(object).words();
            return new Slot(object, BEFORE_OBJECT, "before its leftmost object " + moves.quote(words), words);
        }
        int verb = children.stream().map(ChunkNode::kind).toList().lastIndexOf(ChunkNode.Kind.VERB);
        if (verb >= 0) {
            List<Integer> words = children.get(verb).words();
            return new Slot(verb + 1, AFTER_VERB, "after its rightmost verb " + moves.quote(words), words);
        }
        return new Slot(
                0,
                VERB_FIRST,
                "before its children, as none is a topic, subject, object or verb",
                wordsUnder(children));
    }

    private static void reverse(List<ChunkNode> roots, Moves moves) {
        List<List<Integer>> chunks = roots.stream()
                .flatMap(ChunkNode::subtree)
                .map(ChunkNode::words)
                .filter(words -> words.size() > 1)
                .toList();
        if (!chunks.isEmpty()) {
            String before = moves.quote(chunks.get(0));
            chunks.forEach(moves::reverse);
            String explanation =
                    "The words in every chunk are reversed: " + before + " becomes " + moves.quote(chunks.get(0)) + ".";
            moves.step(
                    REVERSED, explanation, chunks.stream().flatMap(List::stream).toList(), List.of());
        }
    }

    /** The words of some subtrees, each tree in its original order. */
    private static List<Integer> wordsUnder(List<ChunkNode> nodes) {
        return nodes.stream()
                .flatMap(node ->
                        node.subtree().flatMap(each -> each.words().stream()).sorted())
                .toList();
    }
}
