package org.chiasma.translate.internal.order;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.chiasma.translate.internal.order.TinyHiero.rule;
import static org.chiasma.translate.internal.order.TinyHiero.words;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.chiasma.align.Links;
import org.chiasma.learn.internal.FeatureKeys;
import org.chiasma.translate.Derivation;
import org.chiasma.translate.Step;
import org.chiasma.translate.rules.Rule;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PhraseBoundariesTest {
    private static final List<String> SENTENCE = words("ta jiang chengwei yindu youshiyilai de shouwei nü zongtong");

    @ParameterizedTest
    @CsvSource({
        "the paper's, 0-0 1-1 2-2 3-8 4-9 5-7 6-3 6-4 7-5 8-6, bmebesbme",
        "a span whose beginning is none, 0-0 0-2 1-1 2-2, bme",
        "a diagonal, 0-0 1-1 2-2 3-3, bmme",
        "reversed, 0-3 1-2 2-1 3-0, ssss",
        "unaligned words join the left or at the start the right, 1-2 3-0 5-1, bmebme"
    })
    void linksGiveTags(String name, String links, String expected) {
        int[] positions = Arrays.stream(links.split("[ -]", -1))
                .mapToInt(Integer::parseInt)
                .toArray();
        assertThat(tags(expected.length(), Links.of(positions))).as(name).isEqualTo(expected);
    }

    @Test
    void anyLinksGiveWellFormedTags() {
        Random random = new Random(1);
        for (int trial = 0; trial < 300; trial++) {
            assertThat(tags(
                            6,
                            Links.of(random.ints(2L * random.nextInt(9), 0, 6).toArray())))
                    .matches("(s|bm*e)+");
        }
    }

    @Test
    void theFeaturesAreTheWordsAndTagsOfAWindow() {
        TaggedSentence sentence = new TaggedSentence(SENTENCE, words("r d v ns l u m b n"));
        List<String> expected = words("ta r jiang d chengwei v yindu ns youshiyilai l");
        assertThat(BoundaryTagger.features(sentence, 2, 2))
                .containsExactly(IntStream.rangeClosed(0, expected.size())
                        .map(slot ->
                                slot == 0 ? 0 : FeatureKeys.combine(slot, FeatureKeys.valueOf(expected.get(slot - 1))))
                        .toArray());
    }

    @Test
    void thePapersUpdateTurnsABeginningIntoAMiddle() {
        TinyHiero decoder = new TinyHiero(
                List.of(rule("ta [X,1]", "She [X,1]", 0, 0), rule("jiang chengwei", "will become", 0, 0, 1, 1)));
        double[][] matrix = {{0.78, 6.4e-8, 2.1e-8, 0.22}, {0.10, 0.75, 0.11, 0.04}, {1.2e-5, 5.4e-5, 0.87, 0.13}};
        Derivation derivation = find("She will become", decoder, SENTENCE.subList(0, 3), matrix);
        assertThat(derivation.steps().stream()
                        .filter(step -> step.kind() == Step.Kind.RULE)
                        .mapToDouble(step -> step.values().get(1))
                        .toArray())
                .containsExactly(new double[] {-2.441847, -0.248461 + 2.014903}, within(1e-5));
        assertThat(derivation.values().get(1)).isCloseTo(-0.675405, within(1e-6));
    }

    @Test
    void ofTheFifteenMatchesOfThePapersRuleTheTagsChooseTheRightOne() {
        List<Rule> rules = new ArrayList<>(List.of(rule("[X,1] de [X,2]", "[X,2] in [X,1]", 1, 1)));
        for (int start = 0; start < SENTENCE.size(); start++) {
            for (int end = start + 1; end <= SENTENCE.size() && (start > 5 || end <= 5); end++) {
                String phrase = String.join(" ", SENTENCE.subList(start, end));
                rules.add(rule(
                        phrase,
                        phrase,
                        IntStream.range(0, 2 * (end - start))
                                .map(place -> place / 2)
                                .toArray()));
            }
        }
        double[][] matrix = "bmebesbme"
                .chars()
                .mapToObj(tag -> "bmes"
                        .chars()
                        .mapToDouble(each -> each == tag ? 0.7 : 0.1)
                        .toArray())
                .toArray(double[][]::new);
        TinyHiero decoder = new TinyHiero(rules);
        assertThat(decoder.all(SENTENCE, feature(decoder, matrix)).stream().map(Derivation::text))
                .filteredOn(text -> text.contains(" in "))
                .hasSize(15)
                .startsWith("ta jiang chengwei shouwei nü zongtong in yindu youshiyilai");
    }

    private static Derivation find(String text, TinyHiero decoder, List<String> sentence, double[][] matrix) {
        return decoder.all(sentence, feature(decoder, matrix)).stream()
                .filter(found -> found.text().equals(text))
                .findFirst()
                .orElseThrow();
    }

    private static BoundaryScore feature(TinyHiero decoder, double[][] matrix) {
        double[][] logs = Arrays.stream(matrix)
                .map(row -> Arrays.stream(row).map(Math::log).toArray())
                .toArray(double[][]::new);
        return new BoundaryScore(logs, new RuleShapes<>(decoder.tables, TranslationSpans::new));
    }

    private static String tags(int length, Links links) {
        TranslationSpans spans = new TranslationSpans(length, links);
        return IntStream.range(0, length)
                .mapToObj(word -> "" + "bmes".charAt(spans.tag(word).label()))
                .collect(Collectors.joining());
    }
}
