package org.chiasma.translate.internal;

import java.util.List;
import org.chiasma.lm.Fragment;
import org.chiasma.lm.LanguageModel;
import org.chiasma.translate.Step;

/** The natural log of the translation's probability under an n-gram model. */
public final class Fluency implements Feature.OfPrefix, Feature.OfTree {
    private static final double LN_10 = Math.log(10);

    private final LanguageModel model;

    /** The model's id for each target word of the tables. */
    private final int[] ids;

    public Fluency(LanguageModel model, TargetWords words) {
        this.model = model;
        this.ids = words.vocabulary().words().stream().mapToInt(model::id).toArray();
    }

    @Override
    public List<String> labels() {
        return List.of("language model");
    }

    @Override
    public void estimate(Option option, Input input, Scores scores) {
        int state = LanguageModel.NO_CONTEXT;
        double sum = 0;
        for (int symbol : option.target) {
            if (symbol < 0) {
                state = LanguageModel.NO_CONTEXT;
            } else {
                long next = model.advance(state, id(symbol, input));
                sum += LanguageModel.logProbability(next);
                state = LanguageModel.state(next);
            }
        }
        scores.add(0, LN_10 * sum);
    }

    @Override
    public long startState() {
        return model.begin();
    }

    @Override
    public long extend(long before, Item item, Input input, Scores scores) {
        int state = (int) before;
        double sum = 0;
        for (int word : item.option.target) {
            long next = model.advance(state, id(word, input));
            sum += LanguageModel.logProbability(next);
            state = LanguageModel.state(next);
        }
        if (item.completes) {
            sum += LanguageModel.logProbability(model.advance(state, LanguageModel.END));
        }
        scores.add(0, LN_10 * sum);
        return state;
    }

    @Override
    public long combine(Item item, int slot, Input input, Scores scores) {
        Fragment fragment = new Fragment(model);
        if (item.option.kind == Step.Kind.BEGIN) {
            fragment.begin();
        }
        for (int symbol : item.option.target) {
            if (symbol < 0) {
                fragment.addPiece(item.tails[-1 - symbol].states[slot]);
            } else {
                fragment.addWord(id(symbol, input));
            }
        }
        if (item.option.kind == Step.Kind.END) {
            fragment.addWord(LanguageModel.END);
        }
        scores.add(0, LN_10 * fragment.logProbability());
        return fragment.finish();
    }

    private int id(int word, Input input) {
        return word < ids.length ? ids[word] : model.id(input.word(word));
    }
}
