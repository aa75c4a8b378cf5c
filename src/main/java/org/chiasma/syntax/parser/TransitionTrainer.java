package org.chiasma.syntax.parser;

import java.util.List;
import java.util.SplittableRandom;
import org.chiasma.learn.internal.FeatureKeys;
import org.chiasma.learn.internal.OnlineLearner;
import org.chiasma.learn.internal.WeightLayout;
import org.chiasma.syntax.DependencyTree;
import org.chiasma.syntax.internal.Shuffled;
import org.chiasma.syntax.internal.WorkMeter;

/** Trains a {@link TransitionParser} on whole derivations, with the max-violation updates of Huang et al. (2012). */
final class TransitionTrainer {
    private static final double RATE = 0.05;
    private static final double DAMPING = 4;
    private static final double DROPOUT = 0.15;
    private static final int WEIGHTS_A_WORD = 64;

    private final Strategy strategy;
    private final int width;
    private final OnlineLearner learner;
    private final SplittableRandom random;
    private final FeatureKeys keys = new FeatureKeys();

    TransitionTrainer(Strategy strategy, int width, long words, long seed) {
        this.strategy = strategy;
        this.width = width;
        this.learner = new OnlineLearner(WeightLayout.sized(Move.ALL.size(), WEIGHTS_A_WORD * words), RATE, DAMPING);
        this.random = new SplittableRandom(seed);
    }

    /** The units of a {@link WorkMeter} that one word takes in one pass. */
    static int work(int width) {
        return width + 2;
    }

    void pass(List<Example> examples, WorkMeter meter) {
        for (Example example : Shuffled.copyOf(examples, random)) {
            DependencyTree tree = strategy.system().isProjective() ? example.lifted() : example.tree();
            Sentence sentence = example.drawn(random);
            keys.drop(DROPOUT, random);
            learn(
                    strategy.rightToLeft() ? sentence.reversed() : sentence,
                    new GoldTree(strategy.oriented(tree.heads())));
            meter.advance((long) work(width) * tree.size());
        }
    }

    TransitionParser parser() {
        return new TransitionParser(strategy, width, learner.averaged());
    }

    private void learn(Sentence sentence, GoldTree gold) {
        Beam beam = new Beam(sentence, strategy.system().start(sentence), width, learner, keys, gold);
        Derivation right = beam.best();
        Derivation violated = right;
        Derivation violator = right;
        while (!beam.isFinal()) {
            beam.advance();
            right = beam.follow(right, gold);
            if (!beam.best().right() && beam.best().score() - right.score() >= violator.score() - violated.score()) {
                violated = right;
                violator = beam.best();
            }
        }
        List<Derivation.Step> rightSteps = violated.steps();
        List<Derivation.Step> wrongSteps = violator.steps();
        int shared = 0;
        while (shared < rightSteps.size()
                && rightSteps.get(shared).move() == wrongSteps.get(shared).move()) {
            shared++;
        }
        add(sentence, rightSteps.subList(shared, rightSteps.size()), 1);
        add(sentence, wrongSteps.subList(shared, wrongSteps.size()), -1);
        learner.step();
    }

    private void add(Sentence sentence, List<Derivation.Step> steps, int amount) {
        for (Derivation.Step step : steps) {
            MoveFeatures.extract(sentence, step.state(), keys);
            learner.add(keys, Move.ALL.indexOf(step.move()), amount);
        }
    }
}
