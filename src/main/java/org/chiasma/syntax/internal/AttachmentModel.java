package org.chiasma.syntax.internal;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import org.chiasma.learn.internal.Classifier;
import org.chiasma.learn.internal.FeatureKeys;
import org.chiasma.learn.internal.HashedWeights;
import org.chiasma.learn.internal.OnlineLearner;
import org.chiasma.learn.internal.WeightLayout;
import org.chiasma.syntax.Chunk;
import org.chiasma.syntax.ChunkTree;
import org.chiasma.syntax.DependencyTree;
import org.chiasma.text.ModelInput;
import org.chiasma.text.ModelOutput;

/** A maximum-entropy choice among a chunk's candidates (Kudo and Matsumoto 2005), with the rules' choice as a feature. */
public final class AttachmentModel extends ChunkAttacher {
    /** The units of a {@link WorkMeter} that one word takes. */
    public static final int WORK = 6;

    private static final int PASSES = 5;
    private static final double RATE = 0.1;
    private static final double DAMPING = 0.5;
    private static final int WEIGHTS_A_CHOICE = 64;

    /** A smaller gradient is not worth its time. */
    private static final double NEGLIGIBLE = 0.01;

    /** The features of each candidate, and the index of the right one. */
    private record Choice(List<FeatureKeys> candidates, int right) {}

    private final HashedWeights weights;

    private AttachmentModel(HashedWeights weights) {
        this.weights = weights;
    }

    /** Learns from the arcs that point right and cross no other. */
    public static AttachmentModel train(List<DependencyTree> trees, long seed, WorkMeter meter) {
        List<Choice> choices = new ArrayList<>();
        for (DependencyTree tree : trees) {
            addChoices(ChunkTree.of(tree), choices);
            meter.advance((long) WORK * tree.size());
        }
        OnlineLearner learner =
                new OnlineLearner(WeightLayout.sized(1, (long) WEIGHTS_A_CHOICE * choices.size()), RATE, DAMPING);
        SplittableRandom random = new SplittableRandom(seed);
        for (int pass = 0; pass < PASSES; pass++) {
            for (Choice choice : Shuffled.copyOf(choices, random)) {
                learn(choice, learner);
                meter.advance(0);
            }
        }
        return new AttachmentModel(learner.averaged());
    }

    public static AttachmentModel read(ModelInput in) throws IOException {
        return new AttachmentModel(HashedWeights.read(in));
    }

    public void write(ModelOutput out) throws IOException {
        weights.write(out);
    }

    @Override
    int choose(Attachment attachment) {
        double[] scores = scores(features(attachment), weights);
        int best = 0;
        for (int rank = 1; rank < scores.length; rank++) {
            best = scores[rank] > scores[best] ? rank : best;
        }
        return attachment.candidates().getInt(best);
    }

    private static void addChoices(ChunkTree tree, List<Choice> choices) {
        List<Bunsetsu> chunks = Bunsetsu.of(tree);
        int[] parents = new int[chunks.size()];
        Arrays.fill(parents, Chunk.ROOT);
        for (int chunk = chunks.size() - 2; chunk >= 0; chunk--) {
            int parent = tree.chunk(chunk).parent();
            parents[chunk] = parent > chunk ? parent : chunk + 1;
            Attachment attachment = new Attachment(chunks, parents, chunk);
            if (attachment.candidates().size() > 1 && attachment.candidates().contains(parent)) {
                choices.add(
                        new Choice(features(attachment), attachment.candidates().indexOf(parent)));
            }
        }
    }

    private static List<FeatureKeys> features(Attachment attachment) {
        AttachmentFeatures features = new AttachmentFeatures(attachment);
        FeatureKeys keys = new FeatureKeys();
        List<FeatureKeys> candidates = new ArrayList<>();
        for (int rank = 0; rank < attachment.candidates().size(); rank++) {
            features.extract(rank, keys);
            candidates.add(keys.copy());
        }
        return candidates;
    }

    private static void learn(Choice choice, OnlineLearner learner) {
        double[] scores = scores(choice.candidates(), learner);
        double highest = Arrays.stream(scores).max().orElseThrow();
        double[] odds = Arrays.stream(scores)
                .map(score -> StrictMath.exp(score - highest))
                .toArray();
        double total = Arrays.stream(odds).sum();
        for (int rank = 0; rank < odds.length; rank++) {
            double slope = (rank == choice.right() ? 1 : 0) - odds[rank] / total;
            if (Math.abs(slope) > NEGLIGIBLE) {
                learner.add(choice.candidates().get(rank), 0, (float) slope);
            }
        }
        learner.step();
    }

    private static double[] scores(List<FeatureKeys> candidates, Classifier classifier) {
        double[] scores = new double[candidates.size()];
        float[] score = new float[1];
        for (int rank = 0; rank < scores.length; rank++) {
            classifier.score(candidates.get(rank), score);
            scores[rank] = score[0];
        }
        return scores;
    }
}
