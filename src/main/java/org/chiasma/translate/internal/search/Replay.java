package org.chiasma.translate.internal.search;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.chiasma.translate.DecoderKind;
import org.chiasma.translate.Derivation;
import org.chiasma.translate.FeatureValues;
import org.chiasma.translate.Span;
import org.chiasma.translate.Step;
import org.chiasma.translate.internal.Item;
import org.chiasma.translate.internal.Option;
import org.chiasma.translate.internal.Scorer;
import org.chiasma.translate.rules.Label;
import org.chiasma.translate.rules.Symbol;

/** Turns items into derivations, with the feature values of every step. Safe to use from several threads. */
final class Replay {
    private final Scorer scorer;
    private final boolean phrases;

    /** An item's values do not depend on which of its tails' alternatives is taken, since their states are equal. */
    private final Map<Item, Step> childless = new HashMap<>();

    Replay(Scorer scorer) {
        this.scorer = scorer;
        this.phrases = scorer.grammar().kind() == DecoderKind.PHRASE;
    }

    /** An item and all below it, in the order of a derivation's steps. */
    List<Item> items(Item top) {
        List<Item> items = new ArrayList<>();
        collect(top, items);
        return items;
    }

    Derivation of(Item top) {
        return of(items(top), top.score());
    }

    /** The derivation whose steps are these items, each after those that it has, or could have, as its tails. */
    synchronized Derivation of(List<Item> items, double score) {
        List<Step> steps = new ArrayList<>();
        IntArrayList open = new IntArrayList();
        for (Item item : items) {
            Step step = childless.computeIfAbsent(item, this::step);
            if (!phrases && item.tails.length > 0) {
                IntList children = open.subList(open.size() - item.tails.length, open.size());
                step = new Step(
                        step.kind(), step.table(), step.rule(), step.span(), children, step.target(), step.values());
                children.clear();
            }
            open.add(steps.size());
            steps.add(step);
        }
        return new Derivation(
                scorer.grammar().kind(),
                scorer.input().source(),
                steps,
                FeatureValues.sum(steps, scorer.featureCount()),
                score);
    }

    /** Whether an item is a step: all are but the empty start of a phrase-based search. */
    boolean isStep(Item item) {
        return !phrases || item.tails.length > 0;
    }

    private void collect(Item item, List<Item> items) {
        for (Item tail : item.tails) {
            collect(tail, items);
        }
        if (isStep(item)) {
            items.add(item);
        }
    }

    private Step step(Item item) {
        Option option = item.option;
        List<Symbol> target = new ArrayList<>();
        for (int symbol : option.target) {
            target.add(
                    symbol < 0
                            ? new Symbol.Gap(-1 - symbol, Label.X)
                            : new Symbol.Word(scorer.input().word(symbol)));
        }
        return new Step(
                option.kind,
                option.table,
                option.rule,
                new Span(item.start, item.end),
                List.of(),
                target,
                scorer.replay(item));
    }
}
