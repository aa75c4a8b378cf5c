package org.chiasma.itg.linear;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.chiasma.align.AlignmentModel;
import org.chiasma.itg.internal.Biterminals;
import org.chiasma.itg.internal.GrammarModel;
import org.chiasma.itg.internal.Lexicon;

/**
 * A weighted linear inversion transduction grammar in normal form, with its conversions from and to an {@link Ltg}
 * (Saers, Nivre and Wu 2010). Both conversions keep the probability of every sentence pair.
 *
 * @param stops for each nonterminal A that has the rule A → ε/ε, its probability
 */
public record Litg(String start, List<Rule> rules, Map<String, Double> stops) {
    public Litg {
        rules = List.copyOf(rules);
        stops = Map.copyOf(stops);
    }

    /** The rule that rewrites {@code head} as a biterminal and the nonterminal {@code child}. */
    public record Rule(String head, Shape shape, Biterminal biterminal, String child, double probability) {}

    /** The grammar that a {@link LitgAligner} learned, with the one nonterminal X. Any other model is refused. */
    public static Litg of(AlignmentModel model) {
        if (!(model instanceof GrammarModel trained && trained.grammar().formalism() instanceof BracketingLitg)) {
            throw new IllegalArgumentException("Only a model of the aligner litg is a linear ITG");
        }
        Lexicon lexicon = trained.grammar().lexicon();
        Biterminals biterminals = lexicon.biterminals();
        List<Rule> rules = new ArrayList<>();
        biterminals.forEach((source, target, slot) -> {
            Biterminal words = new Biterminal(biterminals.sourceWord(source), biterminals.targetWord(target));
            for (Shape shape : Shape.ALL.subList(0, lexicon.shapesOf(slot))) {
                rules.add(new Rule("X", shape, words, "X", lexicon.probability(slot, shape.number())));
            }
        });
        return new Litg("X", rules, Map.of("X", trained.grammar().structural(0)));
    }

    /**
     * Converts each rule into one, if one biterminal can hold its words. Otherwise A → x/p B y/q becomes A → [x/p B′]
     * and, with probability 1, B′ → [B y/q], where B′ is a new nonterminal.
     */
    public static Litg of(Ltg ltg) {
        Set<String> taken = new HashSet<>(ltg.stops().keySet());
        taken.add(ltg.start());
        for (Ltg.Rule rule : ltg.rules()) {
            taken.addAll(List.of(rule.head(), rule.child()));
        }
        List<Rule> rules = new ArrayList<>();
        for (Ltg.Rule rule : ltg.rules()) {
            List<Rule> single = Shape.ALL.stream()
                    .map(shape -> inShape(rule, shape))
                    .filter(candidate -> linear(candidate).equals(rule))
                    .toList();
            if (single.isEmpty()) {
                String fresh = rule.child() + "′" + rules.size();
                while (!taken.add(fresh)) {
                    fresh += "′";
                }
                rules.add(new Rule(rule.head(), Shape.STRAIGHT_BEFORE, rule.before(), fresh, rule.probability()));
                rules.add(new Rule(fresh, Shape.STRAIGHT_AFTER, rule.after(), rule.child(), 1));
            } else {
                rules.add(single.get(0));
            }
        }
        return new Litg(ltg.start(), rules, ltg.stops());
    }

    /** Converts rule by rule: ⟨e/f B⟩ becomes e/ε B ε/f, for one. */
    public Ltg toLtg() {
        return new Ltg(start, rules.stream().map(Litg::linear).toList(), stops);
    }

    private static Ltg.Rule linear(Rule rule) {
        Biterminal words = rule.biterminal();
        boolean sourceFirst = rule.shape().isFirstInSource();
        boolean targetFirst = rule.shape().isFirstInTarget();
        Biterminal before = new Biterminal(sourceFirst ? words.source() : "", targetFirst ? words.target() : "");
        Biterminal after = new Biterminal(sourceFirst ? "" : words.source(), targetFirst ? "" : words.target());
        return new Ltg.Rule(rule.head(), before, rule.child(), after, rule.probability());
    }

    /** The part of a rule that a shape can hold. */
    private static Rule inShape(Ltg.Rule rule, Shape shape) {
        String source = (shape.isFirstInSource() ? rule.before() : rule.after()).source();
        String target = (shape.isFirstInTarget() ? rule.before() : rule.after()).target();
        return new Rule(rule.head(), shape, new Biterminal(source, target), rule.child(), rule.probability());
    }
}
