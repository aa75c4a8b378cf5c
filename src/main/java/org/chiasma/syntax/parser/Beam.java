package org.chiasma.syntax.parser;

import org.chiasma.learn.internal.Classifier;
import org.chiasma.learn.internal.FeatureKeys;
import org.jspecify.annotations.Nullable;

/** The best few derivations of one sentence (Zhang and Clark 2008). */
final class Beam {
    /** A derivation that falls this far behind the best, in units of the training margin, is given up. */
    private static final float HOPELESS = 3;

    /** Training keeps more, since mistakes have a head start there. */
    private static final float HOPELESS_IN_TRAINING = 5;

    private final Sentence sentence;
    private final Classifier classifier;
    private final FeatureKeys keys;

    /** In training, the tree against which mistakes get a head start, so that the model learns a margin over them. */
    private final @Nullable GoldTree gold;

    private final float[] moveScores = new float[Move.ALL.size()];

    /** Best first. */
    private Derivation[] derivations;

    private int movedStage;

    // The best continuations so far, best first. A null move stands for a derivation that waits for the others.
    private final Derivation[] parents;
    private final Move[] moves;
    private final float[] scores;
    private int candidates;

    Beam(
            Sentence sentence,
            Configuration start,
            int width,
            Classifier classifier,
            FeatureKeys keys,
            @Nullable GoldTree gold) {
        this.sentence = sentence;
        this.classifier = classifier;
        this.keys = keys;
        this.gold = gold;
        this.derivations = new Derivation[] {Derivation.start(start)};
        this.parents = new Derivation[width];
        this.moves = new Move[width];
        this.scores = new float[width];
    }

    Derivation best() {
        return derivations[0];
    }

    boolean isFinal() {
        return hindmost().isFinal();
    }

    /** Makes one move in each derivation of the earliest stage. The others wait. */
    void advance() {
        movedStage = hindmost().stage();
        candidates = 0;
        for (Derivation derivation : derivations) {
            if (derivation.state().stage() == movedStage) {
                offerMoves(derivation);
            } else {
                offer(derivation, null, derivation.score());
            }
        }
        while (scores[candidates - 1] < scores[0] - (gold == null ? HOPELESS : HOPELESS_IN_TRAINING)) {
            candidates--;
        }
        derivations = new Derivation[candidates];
        for (int rank = 0; rank < candidates; rank++) {
            derivations[rank] = extended(parents[rank], moves[rank], scores[rank]);
        }
    }

    /** The right derivation, led on by the oracle so that it keeps pace with the last {@link #advance}. */
    Derivation follow(Derivation right, GoldTree tree) {
        for (Derivation derivation : derivations) {
            if (derivation.right()) {
                return derivation;
            }
        }
        Derivation led = right.state().stage() == movedStage ? led(right, tree) : right;
        while (led.state().stage() < hindmost().stage()) {
            led = led(led, tree);
        }
        return led;
    }

    private Derivation led(Derivation right, GoldTree tree) {
        Move move = right.state().oracle(tree);
        scoreMoves(right.state());
        return extended(right, move, right.score() + moveScores[Move.ALL.indexOf(move)]);
    }

    private Configuration hindmost() {
        Configuration hindmost = best().state();
        for (Derivation derivation : derivations) {
            hindmost = derivation.state().stage() < hindmost.stage() ? derivation.state() : hindmost;
        }
        return hindmost;
    }

    private void scoreMoves(Configuration state) {
        MoveFeatures.extract(sentence, state, keys);
        classifier.score(keys, moveScores);
    }

    private void offerMoves(Derivation derivation) {
        scoreMoves(derivation.state());
        for (int index = 0; index < moveScores.length; index++) {
            Move move = Move.ALL.get(index);
            if (derivation.state().permits(move)) {
                offer(derivation, move, derivation.score() + moveScores[index] + cost(derivation, move));
            }
        }
    }

    /** 1 for the first move that leaves the oracle's way, and for every wrong arc after it. */
    private int cost(Derivation derivation, Move move) {
        if (gold == null) {
            return 0;
        }
        Configuration state = derivation.state();
        if (derivation.right()) {
            return move == state.oracle(gold) ? 0 : 1;
        }
        boolean wrongLeft = move == Move.LEFT && !gold.hasArc(state.next(), state.top());
        return wrongLeft || (move == Move.RIGHT && !gold.hasArc(state.top(), state.next())) ? 1 : 0;
    }

    private void offer(Derivation parent, @Nullable Move move, float score) {
        if (candidates == scores.length && score <= scores[candidates - 1]) {
            return;
        }
        candidates = Math.min(candidates + 1, scores.length);
        int rank = candidates - 1;
        while (rank > 0 && scores[rank - 1] < score) {
            parents[rank] = parents[rank - 1];
            moves[rank] = moves[rank - 1];
            scores[rank] = scores[rank - 1];
            rank--;
        }
        parents[rank] = parent;
        moves[rank] = move;
        scores[rank] = score;
    }

    private Derivation extended(Derivation parent, @Nullable Move move, float score) {
        if (move == null) {
            return parent;
        }
        boolean right = gold != null && parent.right() && move == parent.state().oracle(gold);
        return new Derivation(parent.state().after(move), parent, move, score, right);
    }
}
