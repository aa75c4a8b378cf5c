package org.chiasma.translate.rules;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.chiasma.task.Progress;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RuleBrowserTest {
    private final RuleTable table = RuleTable.builder(List.of("p"))
            .add("das Haus", "the house", 0.5)
            .add("das", "the", 0.75)
            .add("[X,1] de [X,2]", "[X,2] of [X,1]", 0.25)
            .add("[X,1] de [X,2]", "[X,1] 's [X,2]", 0.75)
            .add("ja", "", 0.125)
            .add("[X] *", "star", 1)
            .add("das [X,1]", "the [X,1]", 0.5)
            .build();

    private final RuleBrowser browser = new RuleBrowser(table, Progress.silent());

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            das;        ;          0 1 6
            "das";      ;          1
            haus;       ;          0
            HAUS;       ;
            d*;         of;        2
            *a*s;       ;          0 1 6
            [X];        ;          2 3 6
            \\[X] \\*;  ;          5
            ;           [X,2] *;   2
            ;           "";        4
            Haus das;   ;
            """)
    void findsSidesByTheirSymbols(@Nullable String source, @Nullable String target, @Nullable String expected) {
        RuleQuery query = new RuleQuery(
                Objects.toString(source, ""), Objects.toString(target, ""), "", Optional.empty(), List.of());

        assertThat(select(query)).isEqualTo(Objects.toString(expected, ""));
    }

    @Test
    void theExactSearchOfASideFindsItsRivalsAndNoOthers() {
        for (int rule = 0; rule < table.size(); rule++) {
            RuleQuery query =
                    new RuleQuery(RuleQuery.exactly(table.rule(rule).source()), "", "", Optional.empty(), List.of());

            assertThat(browser.select(query, any -> true, Progress.silent()))
                    .isEqualTo(IntStream.range(table.firstRule(table.node(rule)), table.endRule(table.node(rule)))
                            .toArray());
        }
    }

    @Test
    void rivalsDoNotIncludeTheSameWordWithACapital() {
        RuleTable cased =
                RuleTable.builder(List.of()).add("Die", "The").add("die", "the").build();
        RuleQuery query = new RuleQuery(RuleQuery.exactly(cased.rule(1).source()), "", "", Optional.empty(), List.of());

        assertThat(new RuleBrowser(cased, Progress.silent()).select(query, any -> true, Progress.silent()))
                .containsExactly(1);
    }

    @Test
    void filtersByPatternShapeAndScore() {
        RuleQuery.Range middling = new RuleQuery.Range(browser.measures().get(0), 0.25f, 0.5f);

        assertThat(browser.patterns())
                .containsEntry("w → w", 3)
                .containsEntry("X1 w X2 → X2 w X1", 1)
                .hasSize(5);
        assertThat(select(new RuleQuery("", "", "X1 w X2 -> X1 w X2", Optional.empty(), List.of())))
                .isEqualTo("3");
        assertThat(Stream.of(RuleShape.values())
                        .map(shape -> select(new RuleQuery("", "", "", Optional.of(shape), List.of()))))
                .containsExactly("1", "0 5", "6", "3", "2", "4");
        assertThat(select(new RuleQuery("", "", "", Optional.empty(), List.of(middling))))
                .isEqualTo("0 2 6");
    }

    @Test
    void sortsNumbersOfEitherSignWithMissingOnesLast() {
        double[] values = {1, Double.NaN, -2, 0, -0.5, 1};
        Measure measure = new Measure("m", rule -> values[rule]);
        int[] all = IntStream.range(0, values.length).toArray();

        assertThat(RuleBrowser.sortedBy(measure, all, false)).containsExactly(2, 4, 3, 0, 5, 1);
        assertThat(RuleBrowser.sortedBy(measure, all, true)).containsExactly(0, 5, 3, 4, 2, 1);
    }

    @Property(tries = 20, seed = "5")
    void sortsSidesAsTheirTextSorts(@ForAll long seed) {
        Random random = new Random(seed);
        Supplier<String> side = () -> "a ".repeat(random.nextInt(14))
                + random.ints(random.nextInt(3), 0, 3)
                        .mapToObj(word -> "cab".charAt(word) + " ")
                        .collect(Collectors.joining());
        RuleTableBuilder builder = RuleTable.builder(List.of());
        IntStream.range(0, 200).forEach(rule -> builder.add(side.get(), side.get()));
        RuleTable many = builder.build();
        RuleBrowser sorter = new RuleBrowser(many, Progress.silent());
        int[] odd = IntStream.range(0, 200).filter(rule -> rule % 2 == 1).toArray();

        assertThat(Arrays.stream(sorter.sortedBySource(odd, false, Progress.silent()))
                        .mapToObj(rule -> many.rule(rule).sourceText()))
                .hasSize(100)
                .isSorted();
        assertThat(Arrays.stream(sorter.sortedByTarget(odd, true, Progress.silent()))
                        .mapToObj(rule -> many.rule(rule).targetText()))
                .hasSize(100)
                .isSortedAccordingTo(Comparator.reverseOrder());
        assertThat(sorter.sortedBySource(new int[0], false, Progress.silent())).isEmpty();
    }

    @Test
    void findsWhatTwoTablesShareWhateverTheirWordIds() {
        RuleTable other = RuleTable.builder(List.of())
                .add("neu", "the")
                .add("[X,1] de [X,2]", "[X,1] of [X,2]")
                .add("[X,1] de [X,2]", "[X,2] of [X,1]")
                .add("das", "the")
                .add("das", "the")
                .build();
        TableOverlap overlap = new TableOverlap(table, other, Progress.silent());

        assertThat(IntStream.range(0, table.size()).map(overlap::partner)).containsExactly(-1, 3, 2, -1, -1, -1, -1);
        assertThat(List.of(overlap.shared(), overlap.onlyHere(), overlap.onlyInOther()))
                .containsExactly(2, 5, 2);
    }

    private String select(RuleQuery query) {
        return Arrays.stream(browser.select(query, rule -> true, Progress.silent()))
                .mapToObj(String::valueOf)
                .collect(Collectors.joining(" "));
    }
}
