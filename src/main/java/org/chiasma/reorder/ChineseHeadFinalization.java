package org.chiasma.reorder;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.chiasma.syntax.BinaryTree;
import org.chiasma.syntax.DependencyTree;
import org.chiasma.syntax.Word;
import org.chiasma.syntax.builtin.BuiltInParser;

/**
 * Head finalization for Chinese (Han et al. 2012). The refined form leaves in place the dependents whose Japanese
 * counterparts are final heads. The paper's example also moves 不, which its list of tags cannot do; a rule here does.
 */
record ChineseHeadFinalization(boolean refined) implements Reorderer {
    private static final Switch SEEDS = Seeds.option(false);
    private static final Switch NEGATION =
            new Switch("negation", "不 after its verb", "Negation follows the verb, as ない does.", true);
    private static final Rule NEGATION_LAST = Rule.moving("不 after its verb");

    private static final Exemption ASPECT = Exemption.of(
            "aspect",
            "Keep aspect particles (AS)",
            "aspect particle kept",
            "an aspect particle follows its verb in Japanese too",
            "了, 着 and 过 stay after their verb.");
    private static final Exemption FINAL_PARTICLE = Exemption.of(
            "final-particle",
            "Keep final particles (SP)",
            "final particle kept",
            "such a particle ends a Japanese sentence too",
            "吗, 呢, 吧 and 啊 stay at the end.");
    private static final Exemption ET_CETERA = Exemption.of(
            "et-cetera",
            "Keep 等 (ETC)",
            "et cetera kept",
            "など follows its noun too",
            "等 and 等等 stay after their noun.");
    private static final Exemption INTERJECTION = Exemption.of(
            "interjection",
            "Keep interjections (IJ)",
            "interjection kept",
            "an interjection may stand anywhere",
            "An interjection stays where it is.");

    @Override
    public String name() {
        return refined ? "head-final-zh" : "head-final-zh-plain";
    }

    @Override
    public String title() {
        return refined ? "Refined HFC" : "Plain HFC";
    }

    @Override
    public String description() {
        return refined
                ? "Chinese to Japanese order: puts heads last, but not past the particles that end a Japanese phrase too (Han et al. 2012)."
                : "Chinese to Japanese order: puts heads last, with only the exceptions that English has (Han et al. 2012).";
    }

    @Override
    public BuiltInParser language() {
        return BuiltInParser.CHINESE;
    }

    @Override
    public List<Switch> switches() {
        List<Switch> switches = new ArrayList<>(List.of(SEEDS));
        if (refined) {
            switches.add(NEGATION);
            Stream.of(ASPECT, FINAL_PARTICLE, ET_CETERA, INTERJECTION)
                    .map(Exemption::option)
                    .forEach(switches::add);
        }
        Exemption.STRUCTURAL.stream().map(Exemption::option).forEach(switches::add);
        return List.copyOf(switches);
    }

    @Override
    public Reordering reorder(Parse parse, Set<Switch> on) {
        DependencyTree tree = ChineseTags.retagged(parse.tree());
        BinaryTree phrases = new Parse(tree, parse.phrases()).binarized(new ChineseProfile());
        Moves moves = new Moves(tree.forms());
        for (BinaryTree.Node node : HeadSwapping.inTurn(phrases)) {
            Word dependent = tree.word(node.dependent().headWord());
            if (on.contains(NEGATION)
                    && node.headSide() == BinaryTree.Side.RIGHT
                    && ChineseTags.isNegation(dependent)) {
                negate(node, moves);
            }
            Optional<Exemption> exemption = Stream.of(ofTag(dependent.xpos()), Exemption.markedOn(node))
                    .flatMap(Optional::stream)
                    .filter(each -> on.contains(each.option()))
                    .findFirst();
            HeadSwapping.finalise(node, exemption, moves);
        }
        if (on.contains(SEEDS)) {
            Seeds.add(tree, phrases, on, moves);
        }
        return moves.finish(phrases);
    }

    private static void negate(BinaryTree.Node node, Moves moves) {
        List<Integer> negation = HeadSwapping.words(node.left());
        List<Integer> verb = HeadSwapping.words(node.right());
        String explanation = "The negation " + moves.quote(negation) + " goes after " + moves.quote(verb)
                + ", where Japanese has ない.";
        moves.moveAfter(negation, verb);
        moves.step(NEGATION_LAST, explanation, negation, verb);
    }

    private static Optional<Exemption> ofTag(String tag) {
        return switch (tag) {
            case "AS" -> Optional.of(ASPECT);
            case "SP" -> Optional.of(FINAL_PARTICLE);
            case "ETC" -> Optional.of(ET_CETERA);
            case "IJ" -> Optional.of(INTERJECTION);
            case "PU" -> Optional.of(Exemption.PUNCTUATION);
            case "CC" -> Optional.of(Exemption.COORDINATION);
            default -> Optional.empty();
        };
    }
}
