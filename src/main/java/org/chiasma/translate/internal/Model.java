package org.chiasma.translate.internal;

import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.chiasma.translate.Weights;

/** A grammar with features and their weights. Safe to use from several threads, each with its own {@link Scorer}. */
public final class Model {
    /** Beyond this many source sides, the options are forgotten and worked out again. */
    private static final int MOST_REMEMBERED = 300_000;

    private final Grammar grammar;
    private final List<Feature> features;
    private final Weights weights;
    private final Map<Long, Option[]> options = new ConcurrentHashMap<>();

    /** {@code weights} has one group for each feature. */
    public Model(Grammar grammar, List<Feature> features, Weights weights) {
        this.grammar = grammar;
        this.features = List.copyOf(features);
        this.weights = weights;
    }

    public Grammar grammar() {
        return grammar;
    }

    public Weights weights() {
        return weights;
    }

    public Model with(Weights others) {
        return new Model(grammar, features, others);
    }

    public Model with(Grammar other) {
        return new Model(other, features, weights);
    }

    public Scorer scorer(List<String> source) {
        return new Scorer(this, new Input(source, grammar.tables(), grammar.words()));
    }

    List<Feature> features() {
        return features;
    }

    /** The options for a source side that are within the table limit, best first. They depend on no sentence. */
    Option[] options(int table, int node, Scorer scorer) {
        long key = (long) table << 32 | node;
        Option[] known = options.get(key);
        if (known == null) {
            int limit = grammar.limits().get(table);
            known = grammar.rules(table, node)
                    .mapToObj(rule -> scorer.option(table, rule))
                    .sorted(Option.BEST_FIRST)
                    .limit(limit == 0 ? Long.MAX_VALUE : limit)
                    .toArray(Option[]::new);
            if (options.size() > MOST_REMEMBERED) {
                options.clear();
            }
            options.put(key, known);
        }
        return known;
    }
}
