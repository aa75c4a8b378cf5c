package org.chiasma.syntax.parser;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.chiasma.syntax.DependencyTree;
import org.chiasma.syntax.Trees;
import org.chiasma.syntax.Word;
import org.junit.jupiter.api.Test;

class TransitionSystemTest {
    private static Derivation run(TransitionSystem system, int size, Function<Configuration, Move> choice) {
        Derivation derivation = Derivation.start(system.start(new Sentence(Collections.nCopies(size, Token.NONE))));
        while (!derivation.state().isFinal()) {
            Move move = choice.apply(derivation.state());
            assertThat(derivation.state().permits(move)).isTrue();
            derivation = new Derivation(derivation.state().after(move), derivation, move, 0, true);
        }
        return derivation;
    }

    @Test
    void arcEagerParsesSheSawHim() {
        GoldTree gold = new GoldTree(new int[] {1, Word.ROOT, 1});
        assertThat(run(TransitionSystem.ARC_EAGER, 3, state -> state.oracle(gold))
                        .steps())
                .extracting(Derivation.Step::move)
                .containsExactly(Move.SHIFT, Move.LEFT, Move.SHIFT, Move.RIGHT, Move.REDUCE);
    }

    @Property(seed = "1", tries = 200)
    void theOracleRebuildsEveryTreeThatItsSystemCanBuild(
            @ForAll @IntRange(min = 1, max = 10) int size, @ForAll long seed) {
        DependencyTree tree = Trees.random(size, new Random(seed));
        for (Strategy strategy : Strategy.all()) {
            int[] heads = (strategy.system().isProjective() ? tree.projective() : tree).heads();
            GoldTree gold = new GoldTree(strategy.oriented(heads));
            assertThat(strategy.oriented(run(strategy.system(), size, state -> state.oracle(gold))
                            .heads(size)))
                    .isEqualTo(heads);
        }
    }

    @Property(seed = "2", tries = 200)
    void anyPermittedMovesEndInOneTree(@ForAll @IntRange(min = 1, max = 10) int size, @ForAll long seed) {
        Random random = new Random(seed);
        for (TransitionSystem system : TransitionSystem.values()) {
            Derivation derivation = run(system, size, state -> {
                List<Move> permitted = Move.ALL.stream().filter(state::permits).toList();
                return permitted.get(random.nextInt(permitted.size()));
            });
            DependencyTree tree =
                    Trees.random(size, random).withArcs(derivation.heads(size), Collections.nCopies(size, "dep"));
            assertThat(tree.dependents(Word.ROOT)).hasSize(1);
            if (system.isProjective()) {
                assertThat(tree.isProjective()).isTrue();
                assertThat(derivation.steps()).hasSize(2 * size - (system == TransitionSystem.ARC_EAGER ? 1 : 2));
            }
        }
    }

    @Test
    void aLiftedArcFindsItsHeadAgain() {
        DependencyTree tree =
                Trees.of("A/DET/2/det man/NOUN/3/nsubj came/VERB/0/root who/PRON/5/nsubj sang/VERB/2/acl");
        DependencyTree lifted = PseudoProjective.lift(tree);
        assertThat(lifted.head(4)).isEqualTo(2);
        assertThat(PseudoProjective.lower(lifted)).isEqualTo(tree);
    }
}
