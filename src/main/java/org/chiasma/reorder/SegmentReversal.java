package org.chiasma.reorder;

import java.util.List;
import java.util.Set;
import org.chiasma.syntax.DependencyTree;
import org.chiasma.syntax.Word;
import org.chiasma.syntax.builtin.BuiltInParser;

/** REV (Katz-Brown and Collins 2008): cuts Japanese at punctuation and after は, and reverses every piece. */
final class SegmentReversal implements Reorderer {
    private static final Switch TOPIC =
            new Switch("topic", "Cut after は", "The topic is reversed by itself, and so stays first.", true);
    private static final Rule TOPIC_REVERSED = Rule.moving("topic reversed");
    private static final Rule REVERSED = Rule.moving("segment reversed");

    @Override
    public String name() {
        return "rev";
    }

    @Override
    public String title() {
        return "REV";
    }

    @Override
    public String description() {
        return "Japanese to English order: reverses the words between punctuation marks, the topic apart (Katz-Brown and Collins 2008).";
    }

    @Override
    public BuiltInParser language() {
        return BuiltInParser.JAPANESE;
    }

    @Override
    public boolean needsParse() {
        return false;
    }

    @Override
    public List<Switch> switches() {
        return List.of(TOPIC);
    }

    @Override
    public Reordering reorder(Parse parse, Set<Switch> on) {
        DependencyTree tree = parse.tree();
        Moves moves = new Moves(tree.forms());
        for (Segment segment : Segment.of(tree)) {
            int from = segment.from();
            for (int word = from; word < segment.to(); word++) {
                boolean topic = on.contains(TOPIC) && isTopicMarker(tree.word(word));
                if (topic || word == segment.to() - 1) {
                    reverse(moves, Moves.range(from, word + 1), topic);
                    from = word + 1;
                }
            }
        }
        return moves.finish(null);
    }

    private static void reverse(Moves moves, List<Integer> words, boolean topic) {
        if (words.size() < 2) {
            return;
        }
        String explanation = topic
                ? "The topic " + moves.quote(words) + " ends at は, and is reversed by itself."
                : "The segment " + moves.quote(words) + " is reversed.";
        moves.reverse(words);
        moves.step(topic ? TOPIC_REVERSED : REVERSED, explanation, words, List.of());
    }

    private static boolean isTopicMarker(Word word) {
        return word.form().equals("は")
                && (Set.of(Word.NONE, "ADP", "PART").contains(word.upos())
                        || word.xpos().startsWith("助詞"));
    }
}
