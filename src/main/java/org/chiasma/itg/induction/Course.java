package org.chiasma.itg.induction;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.chiasma.text.ModelInput;
import org.chiasma.text.ModelOutput;

/** What one method did, round by round. Round 0 is the start grammar. */
public final class Course {
    private final InductionMethod method;
    private final RulePool pool;
    private final List<Round> rounds;
    private final List<PhrasalGrammar> grammars;
    private final List<Step> steps;

    private Course(
            InductionMethod method,
            RulePool pool,
            List<Round> rounds,
            List<PhrasalGrammar> grammars,
            List<Step> steps) {
        this.method = method;
        this.pool = pool;
        this.rounds = rounds;
        this.grammars = grammars;
        this.steps = steps;
    }

    static Course empty(InductionMethod method, RulePool pool) {
        return new Course(method, pool, List.of(), List.of(), List.of());
    }

    public InductionMethod method() {
        return method;
    }

    public List<Round> rounds() {
        return rounds;
    }

    /** The lexical rules after a round, most probable first. The list is made anew at each call. */
    public List<InducedRule> rules(int round) {
        return InducedRule.of(grammars.get(round), pool);
    }

    Course with(Round round, PhrasalGrammar grammar, List<Step> made) {
        return new Course(
                method, pool, joined(rounds, List.of(round)), joined(grammars, List.of(grammar)), joined(steps, made));
    }

    boolean hasStartRule(int rule) {
        return grammars.get(0).probabilityOf(rule) > 0;
    }

    /** In the order in which they were made. */
    List<Step> steps() {
        return steps;
    }

    /** The mean of the last rounds' grammars. */
    PhrasalGrammar mixed(int count) {
        List<PhrasalGrammar> last = grammars.subList(Math.max(0, grammars.size() - count), grammars.size());
        double[] weights = new double[last.size()];
        Arrays.fill(weights, 1.0 / last.size());
        return PhrasalGrammar.interpolate(last, weights);
    }

    void write(ModelOutput out) throws IOException {
        out.writeString(method.id());
        out.writeInt(rounds.size());
        for (int round = 0; round < rounds.size(); round++) {
            grammars.get(round).write(out);
            out.writeDouble(rounds.get(round).modelBits());
            out.writeDouble(rounds.get(round).dataBits());
            out.writeInt(rounds.get(round).steps());
        }
        for (Step step : steps) {
            step.write(out);
        }
    }

    static Course read(RulePool pool, ModelInput in) throws IOException {
        InductionMethod method = InductionMethod.named(in.readString()).orElseThrow();
        List<Round> rounds = new ArrayList<>();
        List<PhrasalGrammar> grammars = new ArrayList<>();
        for (int left = in.readInt(); left > 0; left--) {
            PhrasalGrammar grammar = PhrasalGrammar.read(in);
            grammars.add(grammar);
            rounds.add(new Round(grammar.size(), in.readDouble(), in.readDouble(), in.readInt()));
        }
        List<Step> steps = new ArrayList<>();
        for (int left = rounds.stream().mapToInt(Round::steps).sum(); left > 0; left--) {
            steps.add(Step.read(in));
        }
        return new Course(method, pool, List.copyOf(rounds), grammars, steps);
    }

    private static <T> List<T> joined(List<T> first, List<T> second) {
        return Stream.concat(first.stream(), second.stream()).toList();
    }
}
