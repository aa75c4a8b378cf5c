package org.chiasma.translate.extract;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.chiasma.task.Progress;
import org.chiasma.task.Workers;
import org.chiasma.text.Corpus;
import org.chiasma.text.SentencePair;
import org.chiasma.translate.rules.RuleTable;
import org.chiasma.translate.rules.RuleTableBuilder;
import org.junit.jupiter.api.Test;

class KeyPhrasesTest {
    private final RuleTable flat = table("a b c", "a b d", "a b", "b c", "b d", "a");
    private final KeyPhrases phrases = score(flat, "a b c", "a b c", "a b c", "a b d", "a b d", "a b");

    @Test
    void discountsASideByItsShareOfTheLongerOnes() {
        assertThat(values(phrases, 5)).containsExactly(6f, 4f, 3.5f, 0f, 0f);
        assertThat(List.of(phrases.frequency(2), phrases.nestedFrequency(2), phrases.containerCount(2)))
                .containsExactly(6, 5, 2);
    }

    @Test
    void countsAnOccurrenceAtOneLevelOfNestingOnly() {
        KeyPhrases nested =
                score(table("a b c d", "a b c", "b c d", "a b", "b c", "c d"), "a b c d", "a b c d", "a b c");

        assertThat(values(nested, 6)).containsExactly(6f, 2f, 0f, 1.5f, 2f, 1f);
    }

    @Test
    void keepsARareKeyPhraseAndEveryWordButNotAFrequentPart() {
        RuleTable kept = phrases.filter(4);

        assertThat(IntStream.range(0, kept.size())
                        .mapToObj(rule -> kept.rule(rule).sourceText()))
                .containsExactly("a b c", "a b d", "a");
        assertThat(phrases.sizeAt(4)).isEqualTo(3);
        assertThat(phrases.thresholdFor(0.5)).isEqualTo(4);
        assertThat(phrases.sizeAt(phrases.thresholdFor(1))).isEqualTo(6);
        assertThat(phrases.sizeAt(phrases.thresholdFor(0))).isEqualTo(1);
    }

    @Test
    void countsAPatternOnceForEachPlacementOfItsWords() {
        RuleTable gapped = table("a [X,1]", "[X,1] b", "a [X,1] b", "[X,1] [X,2]");
        KeyPhrases scored = score(gapped, "a c b new b", "a b", "b a");

        assertThat(IntStream.range(0, 3).map(scored::frequency)).containsExactly(2, 3, 2);
        assertThat(scored.isAlwaysKept(3)).isTrue();
    }

    private static List<Float> values(KeyPhrases scored, int count) {
        return IntStream.range(0, count).mapToObj(scored::cValue).toList();
    }

    private static RuleTable table(String... sides) {
        RuleTableBuilder table = RuleTable.builder(List.of());
        Stream.of(sides).forEach(side -> table.add(side, side));
        return table.build();
    }

    private static KeyPhrases score(RuleTable table, String... text) {
        Corpus corpus =
                Corpus.of(Stream.of(text).map(line -> SentencePair.of(line, "")).toList());
        return KeyPhrases.of(table, corpus.source(), new Workers(1), Progress.silent());
    }
}
