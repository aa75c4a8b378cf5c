package org.chiasma.reorder.post;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import org.chiasma.learn.internal.ActionWeights;
import org.chiasma.learn.internal.AveragedPerceptron;
import org.chiasma.learn.internal.WeightLayout;
import org.chiasma.syntax.internal.Shuffled;
import org.chiasma.task.Progress;

/**
 * Trains the shift-reduce parser with the averaged perceptron. Each update is made at the step where the beam's best
 * derivation is farthest ahead of the right one (Huang, Fayong and Guo 2012).
 */
final class BeamTraining {
    private static final int WEIGHTS_A_WORD = 64;
    private static final int MOST_WEIGHTS = (1 << 23) - 1;

    private record Example(List<String> words, IntArrayList gold) {}

    private final Actions actions;
    private final ShiftReduceParser.Settings settings;
    private final List<Example> examples = new ArrayList<>();
    private final AveragedPerceptron perceptron;

    BeamTraining(List<SwapTree> trees, Actions actions, ShiftReduceParser.Settings settings) {
        this.actions = actions;
        this.settings = settings;
        for (SwapTree tree : trees) {
            actions.gold(tree).ifPresent(root -> {
                IntArrayList gold = new IntArrayList();
                actions.spell(root, gold);
                examples.add(new Example(tree.words(), gold));
            });
        }
        long words =
                examples.stream().mapToLong(example -> example.words().size()).sum();
        perceptron = new AveragedPerceptron(
                WeightLayout.sized(actions.count(), Math.min(MOST_WEIGHTS, WEIGHTS_A_WORD * words)));
    }

    ActionWeights train(long seed, Progress progress) {
        SplittableRandom random = new SplittableRandom(seed);
        int passes = settings.passes();
        for (int pass = 0; pass < passes; pass++) {
            Progress part = progress.part(
                    "Training the shift-reduce parser, pass " + (pass + 1) + " of " + passes,
                    pass / (double) passes,
                    (pass + 1.0) / passes);
            int done = 0;
            for (Example example : Shuffled.copyOf(examples, random)) {
                part.report(done++ / (double) examples.size());
                learn(example);
                perceptron.step();
            }
        }
        return perceptron.averaged();
    }

    private void learn(Example example) {
        StackFeatures features = new StackFeatures(example.words(), settings.nonLocal());
        StackBeam beam = new StackBeam(example.words(), actions, perceptron.current(), features, settings.beam(), true);
        PlainStack right = new PlainStack(actions);
        float rightScore = 0;
        float worstLead = 0;
        IntArrayList worst = new IntArrayList();
        for (int step = 0; step < example.gold().size(); step++) {
            int action = example.gold().getInt(step);
            rightScore += action == Actions.IDLE ? 0 : perceptron.current().score(right.keys(features), action);
            right.take(action);
            beam.advance();
            if (beam.states().isEmpty()) {
                break;
            }
            StackState best = beam.states().get(0);
            if (best.score() - rightScore >= worstLead) {
                IntArrayList history = best.history(actions);
                // A state that waits for its article spells an idle step that it has not taken.
                history.size(step + 1);
                if (!history.equals(example.gold().subList(0, step + 1))) {
                    worstLead = best.score() - rightScore;
                    worst = history;
                }
            }
        }
        if (!worst.isEmpty()) {
            int[] gold = example.gold().toIntArray();
            int shared = Arrays.mismatch(gold, worst.toIntArray());
            update(Arrays.copyOf(gold, worst.size()), shared, features, 1);
            update(worst.toIntArray(), shared, features, -1);
        }
    }

    private void update(int[] history, int from, StackFeatures features, int amount) {
        PlainStack stack = new PlainStack(actions);
        for (int step = 0; step < history.length; step++) {
            if (step >= from && history[step] != Actions.IDLE) {
                perceptron.add(stack.keys(features), history[step], amount);
            }
            stack.take(history[step]);
        }
    }
}
