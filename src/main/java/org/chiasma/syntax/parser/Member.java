package org.chiasma.syntax.parser;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.chiasma.syntax.DependencyTree;
import org.chiasma.syntax.Vote;
import org.chiasma.task.Progress;
import org.chiasma.text.ModelInput;
import org.chiasma.text.ModelOutput;

/**
 * One parser of a model.
 *
 * @param weights by {@link Token#coarse}, its labelled attachment score on held-out words; empty if it works alone
 */
record Member(TransitionParser parser, List<Double> weights) {
    /** A tag's score is drawn towards the overall score as if by this many words. */
    private static final int PRIOR_WORDS = 5;

    /** The scores of {@code parser} on {@code heldOut}, for each of {@code tags} values of {@link Token#coarse}. */
    static List<Double> weigh(
            TransitionParser parser, Labeller labeller, List<Example> heldOut, int tags, Progress progress) {
        Member member = new Member(parser, List.of());
        int[] right = new int[tags];
        int[] all = new int[tags];
        for (Example example : heldOut) {
            progress.checkCancelled();
            DependencyTree parsed = member.parse(example.tree(), example.retagged(), labeller);
            for (int word = 0; word < parsed.size(); word++) {
                int tag = example.retagged().token(word).coarse();
                all[tag]++;
                right[tag] += parsed.word(word).equals(example.tree().word(word)) ? 1 : 0;
            }
        }
        double overall = (IntStream.of(right).sum() + 1.0) / (IntStream.of(all).sum() + 2);
        return IntStream.range(0, tags)
                .mapToObj(tag -> (right[tag] + PRIOR_WORDS * overall) / (all[tag] + PRIOR_WORDS))
                .toList();
    }

    static Member read(ModelInput in) throws IOException {
        return new Member(
                TransitionParser.read(in),
                Arrays.stream(in.readDoubles()).boxed().toList());
    }

    void write(ModelOutput out) throws IOException {
        parser.write(out);
        out.writeDoubles(weights.stream().mapToDouble(Double::doubleValue).toArray());
    }

    /** {@code tree} with new arcs. */
    DependencyTree parse(DependencyTree tree, Sentence sentence, Labeller labeller) {
        int[] heads = parser.heads(sentence);
        List<String> labels = labeller.label(sentence, heads);
        return parser.strategy().system().isProjective()
                ? PseudoProjective.lower(tree.withArcs(heads, labels))
                : tree.withArcs(
                        heads, labels.stream().map(PseudoProjective::plain).toList());
    }

    Vote vote(DependencyTree tree, Sentence sentence, Labeller labeller) {
        List<Double> wordWeights = IntStream.range(0, tree.size())
                .mapToObj(word -> weights.get(sentence.token(word).coarse()))
                .toList();
        return new Vote(parser.strategy().title(), parse(tree, sentence, labeller), wordWeights);
    }
}
