package org.chiasma.itg;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.chiasma.align.Links;

/**
 * Builds the derivation of an ITG alignment. Every block is cut as near to its middle as it allows, which keeps the
 * tree shallow. It uses no recursion over blocks, since alternating orientations can nest as deep as the pair is long.
 */
final class Bracketing {
    private sealed interface Step {}

    private record Divide(LinkBlock block, Bispan span) implements Step {}

    private record Join(boolean inverted) implements Step {}

    private Bracketing() {}

    static Derivation of(LinkBlock alignment, Bispan whole) {
        if (alignment.size() == 0) {
            return straight(unaligned(whole));
        }
        Deque<Step> steps = new ArrayDeque<>(List.of(new Divide(alignment, whole)));
        Deque<Derivation> built = new ArrayDeque<>();
        while (!steps.isEmpty()) {
            Step step = steps.pop();
            if (step instanceof Divide divide) {
                LinkBlock.Cut cut = divide.block().cleanCut();
                if (cut == null) {
                    built.push(leafWithNeighbours(divide.block(), divide.span()));
                } else {
                    steps.push(new Join(cut.inverted()));
                    pushSides(divide, cut, steps);
                }
            } else {
                Derivation right = built.pop();
                built.push(Derivation.Branch.of(((Join) step).inverted(), built.pop(), right));
            }
        }
        return built.pop();
    }

    private static void pushSides(Divide divide, LinkBlock.Cut cut, Deque<Step> steps) {
        Bispan span = divide.span();
        int leftStart = cut.inverted() ? cut.target() : span.targetStart();
        int leftEnd = cut.inverted() ? span.targetEnd() : cut.target();
        int rightStart = cut.inverted() ? span.targetStart() : cut.target();
        int rightEnd = cut.inverted() ? cut.target() : span.targetEnd();
        steps.push(new Divide(
                divide.block().right(cut), new Bispan(cut.source(), span.sourceEnd(), rightStart, rightEnd)));
        steps.push(
                new Divide(divide.block().left(cut), new Bispan(span.sourceStart(), cut.source(), leftStart, leftEnd)));
    }

    private static Derivation leafWithNeighbours(LinkBlock block, Bispan span) {
        Bispan leaf = block.span();
        List<Derivation> run =
                unaligned(new Bispan(span.sourceStart(), leaf.sourceStart(), span.targetStart(), leaf.targetStart()));
        run.add(new Derivation.Leaf(leaf, block.links()));
        run.addAll(unaligned(new Bispan(leaf.sourceEnd(), span.sourceEnd(), leaf.targetEnd(), span.targetEnd())));
        return straight(run);
    }

    private static List<Derivation> unaligned(Bispan span) {
        List<Derivation> words = new ArrayList<>();
        for (int source = span.sourceStart(); source < span.sourceEnd(); source++) {
            words.add(new Derivation.Leaf(
                    new Bispan(source, source + 1, span.targetStart(), span.targetStart()), Links.NONE));
        }
        for (int target = span.targetStart(); target < span.targetEnd(); target++) {
            words.add(new Derivation.Leaf(
                    new Bispan(span.sourceEnd(), span.sourceEnd(), target, target + 1), Links.NONE));
        }
        return words;
    }

    private static Derivation straight(List<Derivation> run) {
        if (run.size() == 1) {
            return run.get(0);
        }
        int middle = (run.size() + 1) / 2;
        return Derivation.Branch.of(false, straight(run.subList(0, middle)), straight(run.subList(middle, run.size())));
    }
}
