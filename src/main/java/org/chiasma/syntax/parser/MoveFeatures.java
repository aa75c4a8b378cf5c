package org.chiasma.syntax.parser;

import org.chiasma.learn.internal.FeatureKeys;

/**
 * The features of a configuration. They are those of Zhang and Nivre (2011), with the tags and function words of
 * dependents in place of their labels, and a longer look ahead. Saved models depend on their order.
 */
final class MoveFeatures {
    private MoveFeatures() {}

    static void extract(Sentence sentence, Configuration state, FeatureKeys keys) {
        Subtree top = state.top();
        Subtree next = state.next();
        int attached = (top.isAttached() ? 1 : 0) + (next.isAttached() ? 2 : 0) + 4 * state.obstacles();
        keys.clear();
        ofWords(sentence, top, next, attached, keys);
        ofDependents(top, next.token(), keys);
        ofDependents(next, top.token(), keys);
        ofBothSubtrees(top, next, keys);
        ofSpans(sentence, top, next, keys);
        ofStack(state, attached, keys);
        ofInput(sentence, top, next, state.unread(), keys);
    }

    private static void ofWords(Sentence sentence, Subtree topTree, Subtree nextTree, int attached, FeatureKeys keys) {
        Token top = topTree.token();
        Token next = nextTree.token();
        int distance =
                topTree.exists() && nextTree.exists() ? Sentence.band(nextTree.position() - topTree.position()) : 0;
        int between = sentence.between(topTree.position(), nextTree.position());
        Token beforeTop = sentence.token(topTree.position() - 1);
        Token afterTop = sentence.token(topTree.position() + 1);
        Token beforeNext = sentence.token(nextTree.position() - 1);
        keys.add(top.form(), top.coarse(), attached);
        keys.add(top.tag(), attached);
        keys.add(next.form(), next.coarse());
        keys.add(next.tag(), attached);
        keys.add(top.form(), next.form());
        keys.add(top.stem(), top.coarse(), next.coarse(), nextTree.markers());
        keys.add(next.stem(), next.coarse(), top.coarse());
        keys.add(top.shape(), next.shape(), top.coarse(), next.coarse());
        keys.add(top.form(), top.coarse(), next.tag());
        keys.add(top.tag(), next.form(), next.coarse());
        keys.add(top.tag(), next.tag(), attached);
        keys.add(top.coarse(), next.coarse(), attached);
        keys.add(top.form(), next.coarse(), distance);
        keys.add(next.form(), top.coarse(), distance);
        keys.add(top.tag(), next.tag(), distance);
        keys.add(top.coarse(), distance, attached);
        keys.add(top.coarse(), next.coarse(), between);
        keys.add(
                top.form() == next.form() ? 2 : top.tag() == next.tag() ? 1 : 0,
                nextTree.left().outer().cue());
        keys.add(beforeTop.cue(), top.tag(), next.coarse());
        keys.add(afterTop.cue(), top.tag(), next.coarse());
        keys.add(beforeNext.cue(), top.coarse(), next.tag());
        keys.add(top.coarse(), afterTop.coarse(), beforeNext.coarse(), next.coarse());
    }

    private static void ofDependents(Subtree tree, Token other, FeatureKeys keys) {
        Token word = tree.token();
        Subtree.Side left = tree.left();
        Subtree.Side right = tree.right();
        keys.add(word.form(), left.tags());
        keys.add(word.form(), right.tags());
        keys.add(word.tag(), left.tags(), left.count());
        keys.add(word.tag(), right.tags(), right.count());
        keys.add(word.coarse(), left.tags(), other.coarse());
        keys.add(word.coarse(), right.tags(), other.coarse());
        keys.add(left.outer().form(), word.coarse());
        keys.add(right.outer().form(), word.coarse());
        keys.add(word.tag(), left.outer().cue(), other.tag());
        keys.add(word.tag(), right.outer().cue(), other.tag());
        keys.add(word.coarse(), left.outer().cue(), left.inner().cue(), other.coarse());
        keys.add(word.coarse(), right.outer().cue(), right.inner().cue(), other.coarse());
        keys.add(word.coarse(), left.outer().cue(), right.outer().cue());
        keys.add(tree.markers(), word.coarse(), other.form());
        keys.add(tree.markers(), word.form(), other.coarse());
        keys.add(word.coarse(), left.outerMarker(), right.outerMarker(), other.coarse());
    }

    private static void ofBothSubtrees(Subtree top, Subtree next, FeatureKeys keys) {
        int tags = top.token().coarse() * Integer.SIZE + next.token().coarse();
        keys.add(tags, top.markers(), next.markers());
        keys.add(tags, top.left().tags(), next.left().tags());
        keys.add(tags, top.right().tags(), next.right().tags());
        keys.add(tags, top.left().outer().cue(), next.left().outer().cue());
        keys.add(tags, top.right().outer().cue(), next.left().outer().cue());
        keys.add(tags, top.right().outer().cue(), next.right().outer().cue());
        keys.add(tags, top.markers(), next.left().outerMarker());
        keys.add(tags, top.right().outerMarker(), next.markers());
        keys.add(top.token().form(), next.left().outer().cue(), next.token().coarse());
        keys.add(next.token().form(), top.right().outer().cue(), top.token().coarse());
    }

    private static void ofSpans(Sentence sentence, Subtree top, Subtree next, FeatureKeys keys) {
        int tags = top.token().coarse() * Integer.SIZE + next.token().coarse();
        int beforeTop = sentence.token(top.first() - 1).cue();
        int startOfTop = sentence.token(top.first()).cue();
        int endOfTop = sentence.token(top.last()).cue();
        int startOfNext = sentence.token(next.first()).cue();
        keys.add(tags, beforeTop, startOfTop);
        keys.add(tags, endOfTop, startOfNext);
        keys.add(tags, startOfTop, sentence.token(next.last() + 1).cue());
        keys.add(tags, startOfNext, sentence.token(next.first() + 1).cue());
        keys.add(tags, Sentence.band(top.last() - top.first()), Sentence.band(next.last() - next.first()));
    }

    private static void ofStack(Configuration state, int attached, FeatureKeys keys) {
        Token top = state.top().token();
        Token next = state.next().token();
        Subtree below = state.second();
        Token second = below.token();
        Token third = state.third().token();
        keys.add(second.form(), attached);
        keys.add(second.tag(), top.tag(), attached);
        keys.add(second.tag(), top.tag(), next.tag(), attached);
        keys.add(second.coarse(), top.coarse(), next.cue(), attached);
        keys.add(second.form(), top.coarse(), next.coarse());
        keys.add(second.form(), top.coarse(), state.next().markers());
        keys.add(second.coarse(), top.form(), next.coarse());
        keys.add(third.coarse(), second.coarse(), top.coarse(), next.coarse());
        keys.add(third.tag(), top.coarse(), next.coarse(), attached);
        keys.add(second.coarse(), below.markers(), top.coarse(), next.coarse());
        keys.add(second.coarse(), below.left().tags(), top.coarse(), attached);
        keys.add(
                second.coarse(),
                top.coarse(),
                state.top().markers(),
                state.next().markers());
    }

    private static void ofInput(Sentence sentence, Subtree topTree, Subtree nextTree, int unread, FeatureKeys keys) {
        Token top = topTree.token();
        Token next = nextTree.token();
        Token first = sentence.token(unread);
        Token second = sentence.token(unread + 1);
        Token third = sentence.token(unread + 2);
        int phraseEnd = sentence.phraseEnd(unread);
        Token afterPhrase = sentence.token(phraseEnd);
        int verb = sentence.nextVerb(unread);
        keys.add(first.form(), next.coarse());
        keys.add(second.form(), first.coarse());
        keys.add(next.form(), first.form());
        keys.add(next.form(), first.tag(), top.coarse());
        keys.add(next.tag(), first.tag(), second.tag());
        keys.add(top.tag(), next.tag(), first.cue());
        keys.add(top.form(), next.coarse(), first.cue());
        keys.add(top.coarse(), next.coarse(), first.cue(), second.cue());
        keys.add(next.coarse(), first.coarse(), second.coarse(), third.coarse());
        keys.add(topTree.markers(), next.coarse(), first.cue());
        keys.add(topTree.markers(), first.cue(), second.cue());
        keys.add(topTree.right().outer().cue(), top.coarse(), next.coarse(), first.cue());
        keys.add(nextTree.markers(), next.coarse(), first.cue());
        keys.add(top.coarse(), next.cue(), afterPhrase.cue(), Math.min(2, phraseEnd - unread));
        keys.add(
                topTree.markers(),
                next.coarse(),
                afterPhrase.cue(),
                sentence.token(phraseEnd + 1).cue());
        keys.add(top.coarse(), next.coarse(), sentence.token(verb).tag(), Sentence.band(verb - unread));
    }
}
