package org.chiasma.reorder;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.chiasma.align.Links;
import org.chiasma.syntax.DependencyTree;
import org.chiasma.syntax.Word;
import org.chiasma.task.Progress;
import org.chiasma.task.Workers;
import org.junit.jupiter.api.Test;

/** What every method in {@link Reorderers} promises, on trees of any shape, crossing arcs and several roots included. */
class ReordererContractTest {
    private static final List<String> FORMS =
            List.of("は", "が", "を", "、", "the", "not", "who", "不", "了", "的", "等", "被", "是", "va1", "x", "y", "」");
    private static final List<String> TAGS = List.of(
            "VERB", "VERB", "NOUN", "NOUN", "ADP", "AUX", "PART", "DET", "PUNCT", "ADJ", "ADV", "CCONJ", "SCONJ", "_");
    private static final List<String> LABELS = List.of(
            "nsubj",
            "obj",
            "case",
            "aux",
            "cop",
            "mark",
            "conj",
            "cc",
            "det",
            "punct",
            "acl",
            "flat",
            "compound",
            "nummod",
            "_");

    static DependencyTree randomTree(Random random) {
        int size = 1 + random.nextInt(14);
        List<Integer> order = new ArrayList<>(Moves.range(0, size));
        Collections.shuffle(order, random);
        Word[] words = new Word[size];
        for (int index = 0; index < size; index++) {
            int head = index == 0 || random.nextInt(20) == 0 ? Word.ROOT : order.get(random.nextInt(index));
            words[order.get(index)] = Word.of(pick(FORMS, random), pick(TAGS, random), head, pick(LABELS, random));
        }
        return DependencyTree.of(List.of(words));
    }

    @Provide
    Arbitrary<DependencyTree> trees() {
        return Arbitraries.longs().map(seed -> randomTree(new Random(seed)));
    }

    @Provide
    Arbitrary<Preordering> methods() {
        return Arbitraries.of(Reorderers.all())
                .flatMap(method -> Arbitraries.subsetOf(method.switches())
                        .map(on -> new Preordering(
                                method.name(), on.stream().map(Switch::name).toList())));
    }

    @Property(seed = "1", tries = 1500)
    void everyWordIsKeptOnceOrNamedAsDropped(
            @ForAll("methods") Preordering method, @ForAll("trees") DependencyTree tree) {
        Reordering result = method.reorder(Parse.of(tree));
        List<Integer> accounted = new ArrayList<>(result.dropped());
        Arrays.stream(result.origins().permutation()).forEach(accounted::add);
        assertThat(accounted).containsExactlyInAnyOrderElementsOf(Moves.range(0, tree.size()));
        assertThat(result.tokens())
                .doesNotHaveDuplicates()
                .allMatch(token -> token.added()
                        || token.word().equals(tree.word(token.position()).form()));
        assertThat(result.words())
                .hasSize(tree.size() + result.added().size() - result.dropped().size());
    }

    @Property(seed = "2", tries = 1500)
    void aStepDoesOnlyWhatItsRuleSays(@ForAll("methods") Preordering method, @ForAll("trees") DependencyTree tree) {
        Reordering result = method.reorder(Parse.of(tree));
        for (int index = 0; index < result.steps().size(); index++) {
            Step step = result.steps().get(index);
            List<Token> before = result.after(index);
            assertThat(step.explanation()).endsWith(".");
            switch (step.rule().effect()) {
                case KEEP -> assertThat(step.tokens()).isEqualTo(before);
                case ADD -> assertThat(step.tokens()).hasSize(before.size() + 1).containsSubsequence(before);
                case DROP -> assertThat(step.tokens()).isEqualTo(without(before, step.words()));
                case MOVE -> assertThat(step.tokens()).containsExactlyInAnyOrderElementsOf(before);
            }
        }
    }

    @Property(seed = "3", tries = 300)
    void linksComeBackButForThoseOfDroppedWords(
            @ForAll("methods") Preordering method, @ForAll("trees") DependencyTree tree) {
        Reordering result = method.reorder(Parse.of(tree));
        Links.Builder diagonal = new Links.Builder();
        IntStream.range(0, tree.size()).forEach(word -> diagonal.add(word, word, word % 2 == 0));
        Links links = diagonal.build();
        Links moved = result.origins().forward(links);
        for (int link = 0; link < moved.size(); link++) {
            assertThat(result.words().get(moved.source(link)))
                    .isEqualTo(tree.word(moved.target(link)).form());
        }
        assertThat(result.origins().back(moved))
                .isEqualTo(links.filter(link -> !result.dropped().contains(link)));
    }

    @Property(seed = "4", tries = 12)
    void theResultIsTheSameOnAnyNumberOfThreads(@ForAll("methods") Preordering method) {
        IntFunction<Parse> parses = index -> Parse.of(randomTree(new Random(index)));
        assertThat(method.reorderParses(100, parses, new Workers(3), Progress.silent()))
                .isEqualTo(method.reorderParses(100, parses, new Workers(1), Progress.silent()));
    }

    @Test
    void anEmptySentenceStaysEmptyAndOneOverTheLimitKeepsItsOrder() {
        for (Reorderer reorderer : Reorderers.all()) {
            Preordering method = Preordering.of(reorderer.name());
            assertThat(method.reorder(Parse.of(DependencyTree.of(List.of()))).words())
                    .isEmpty();
            List<Reordered> results = Stream.of(Preordering.MAX_TOKENS, Preordering.MAX_TOKENS + 1)
                    .map(size -> method.reorder(Parse.of(chain(size))).result())
                    .toList();
            assertThat(results.get(1).origins().permutation()).isSorted().hasSize(Preordering.MAX_TOKENS + 1);
            assertThat(Preordering.tooLong(results).orElseThrow()).contains("1 sentence,", "number 2");
        }
    }

    @Test
    void unknownMethodsAndSwitchesAreRefusedWithTheChoices() {
        assertThatThrownBy(() -> Preordering.of("final")).hasMessageContaining("head-final-zh");
        assertThatThrownBy(() -> Preordering.of("rev").with("seeds", true))
                .hasMessage("rev has no switch \"seeds\". It has topic.");
        assertThat(Preordering.of("head-final")
                        .with("seeds", false)
                        .with("drop-articles", true)
                        .options())
                .containsExactly("--method", "head-final", "--without", "seeds", "--with", "drop-articles");
    }

    /** The deepest tree there is: each word is the object of the one before. */
    private static DependencyTree chain(int size) {
        return DependencyTree.of(IntStream.range(0, size)
                .mapToObj(word -> Word.of("w", "NOUN", word - 1, "nmod"))
                .toList());
    }

    private static List<Token> without(List<Token> tokens, List<Integer> words) {
        return tokens.stream()
                .filter(token -> token.added() || !words.contains(token.position()))
                .toList();
    }

    private static String pick(List<String> choices, Random random) {
        return choices.get(random.nextInt(choices.size()));
    }
}
