package org.chiasma.reorder;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalInt;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.chiasma.syntax.DependencyTree;
import org.chiasma.syntax.Word;
import org.chiasma.syntax.builtin.BuiltInParser;

/** DPC (Han et al. 2013): moves each verbal block behind its object, knowing only tags and unlabelled arcs. */
final class VerbBlockMoving implements Reorderer {
    private static final Switch SEEDS = Seeds.option(false);
    private static final Switch ROOT_LAST = new Switch(
            "root-last",
            "Main verb to the end",
            "A main verb without an object ends the sentence, as in reported speech.",
            true);
    private static final Switch PARTICLES = new Switch(
            "particles", "Particles after the verb", "被 and subordinating conjunctions follow their verb.", true);
    private static final Rule AFTER_OBJECT = Rule.moving("block after its object");
    private static final Rule TO_THE_END = Rule.moving("main verb to the end");
    private static final Rule AFTER_VERB = Rule.moving("particle after its verb");
    private static final Set<String> PARTICLE_TAGS = Set.of("LB", "SB", "CS");
    private static final Pattern CLOSING_BRACKET = Pattern.compile("[\\p{Pe}\\p{Pf}\"]");

    @Override
    public String name() {
        return "dependency-zh";
    }

    @Override
    public String title() {
        return "DPC";
    }

    @Override
    public String description() {
        return "Chinese to Japanese order: moves each verb with its satellites behind its object, by tags and unlabelled arcs (Han et al. 2013).";
    }

    @Override
    public BuiltInParser language() {
        return BuiltInParser.CHINESE;
    }

    @Override
    public List<Switch> switches() {
        return List.of(SEEDS, ROOT_LAST, PARTICLES);
    }

    @Override
    public Reordering reorder(Parse parse, Set<Switch> on) {
        DependencyTree given = parse.tree();
        DependencyTree tree = FunctionHeads.promoted(ChineseTags.retagged(given));
        List<VerbBlock> blocks = VerbBlock.of(tree);
        Moves moves = new Moves(tree.forms());
        for (VerbBlock block : blocks) {
            OptionalInt object = block.object(tree);
            if (object.isPresent()) {
                moveAfterObject(tree, block, object.getAsInt(), moves);
            } else if (on.contains(ROOT_LAST) && tree.dependents(Word.ROOT).equals(List.of(block.head()))) {
                moveToEnd(tree, block, moves);
            }
        }
        if (on.contains(PARTICLES)) {
            IntStream.range(0, tree.size())
                    .filter(word -> VerbBlock.isVerb(tree.word(word)))
                    .forEach(verb -> moveParticles(tree, verb, blocks, moves));
        }
        if (on.contains(SEEDS)) {
            IntStream.range(0, given.size())
                    .boxed()
                    .sorted(Comparator.comparingInt(given::depth))
                    .forEach(word -> Seeds.mark(given, word, given.subtree(word), on, moves));
        }
        return moves.finish(null);
    }

    private static void moveAfterObject(DependencyTree tree, VerbBlock block, int object, Moves moves) {
        List<Integer> phrase = new ArrayList<>(moves.inOrder(tree.subtree(object)));
        phrase.removeAll(block.words());
        while (phrase.size() > 1 && isStop(tree.word(phrase.get(phrase.size() - 1)))) {
            phrase.remove(phrase.size() - 1);
        }
        String explanation = "The block " + moves.quote(block.words()) + " goes after its rightmost object "
                + moves.quote(phrase) + ".";
        moves.moveAfter(block.words(), phrase);
        moves.step(AFTER_OBJECT, explanation, block.words(), phrase);
    }

    private static void moveToEnd(DependencyTree tree, VerbBlock block, Moves moves) {
        List<Integer> all = moves.inOrder(Moves.range(0, tree.size()));
        int from = moves.end(block.words());
        int to = all.size();
        while (to > from && isStop(tree.word(all.get(to - 1)))) {
            to--;
        }
        if (to > from) {
            String explanation = "The main verb " + moves.quote(block.words())
                    + " has no object, and goes to the end of the sentence.";
            moves.moveAfter(block.words(), all.subList(from, to));
            moves.step(TO_THE_END, explanation, block.words(), all.subList(from, to));
        }
    }

    /** A passive verb heads no block, so its particles follow the verb itself. */
    private static void moveParticles(DependencyTree tree, int verb, List<VerbBlock> blocks, Moves moves) {
        List<Integer> particles = tree.dependents(verb).stream()
                .filter(word ->
                        word < verb && PARTICLE_TAGS.contains(tree.word(word).xpos()))
                .toList();
        if (!particles.isEmpty()) {
            List<Integer> block = blocks.stream()
                    .map(VerbBlock::words)
                    .filter(words -> words.contains(verb))
                    .findFirst()
                    .orElse(List.of(verb));
            String explanation =
                    "The particle " + moves.quote(particles) + " goes after its verb " + moves.quote(block) + ".";
            moves.moveAfter(particles, block);
            moves.step(AFTER_VERB, explanation, particles, block);
        }
    }

    /** A mark that a block does not pass, as it does pass a closing bracket. */
    private static boolean isStop(Word word) {
        return word.xpos().equals("PU") && !CLOSING_BRACKET.matcher(word.form()).matches();
    }
}
