package org.chiasma.translate.system;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.chiasma.task.Progress;
import org.chiasma.text.internal.Stretches;
import org.chiasma.translate.Beam;
import org.chiasma.translate.DecoderKind;
import org.chiasma.translate.Derivation;
import org.chiasma.translate.Hypothesis;
import org.chiasma.translate.Inspection;
import org.chiasma.translate.Search;
import org.chiasma.translate.Verdict;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class DecoderTest {
    private static final int SYSTEMS = 40;
    private static final int NO_PRUNING = 1_000_000;

    @TempDir
    Path folder;

    @ParameterizedTest
    @EnumSource
    void withoutPruningTheListIsThatOfBruteForceAndTheValuesSumToEachScore(DecoderKind kind) throws IOException {
        for (int seed = 0; seed < SYSTEMS; seed++) {
            RandomSystem system = new RandomSystem(kind, seed, folder);
            Search search = new Search(NO_PRUNING, seed % 5 - 1);
            Map<List<String>, Double> expected = system.translations(search);
            List<Derivation> found =
                    system.decoder.with(search).translate(system.sentence, NO_PRUNING, Progress.silent());
            assertThat(found.stream().map(Derivation::words))
                    .as("seed " + seed)
                    .doesNotHaveDuplicates()
                    .hasSize(expected.size());
            double above = Double.POSITIVE_INFINITY;
            for (Derivation derivation : found) {
                assertThat(derivation.score())
                        .as("seed " + seed)
                        .isCloseTo(expected.get(derivation.words()), within(1e-4))
                        .isLessThan(above + 1e-9);
                assertThat(derivation.steps().stream()
                                .mapToDouble(step -> system.decoder.weights().score(step.values()))
                                .sum())
                        .isCloseTo(derivation.score(), within(1e-9));
                above = derivation.score();
            }
        }
    }

    @ParameterizedTest
    @EnumSource
    void aVerdictAgreesWithBruteForce(DecoderKind kind) throws IOException {
        Set<String> met = new HashSet<>();
        for (int seed = 0; seed < SYSTEMS; seed++) {
            RandomSystem system = new RandomSystem(kind, seed, folder);
            Search search = new Search(1, 2);
            Decoder decoder = system.decoder.with(search);
            Derivation best =
                    decoder.translate(system.sentence, 1, Progress.silent()).get(0);
            Map<List<String>, Double> allowed = system.translations(search);
            Map<List<String>, Double> possible = system.translations(search.withReorderingLimit(Search.UNLIMITED));
            List<List<String>> wishes = new ArrayList<>(possible.keySet().stream()
                    .sorted(Comparator.comparing(words -> -possible.get(words)))
                    .limit(8)
                    .toList());
            wishes.add(List.of("b", "a"));
            for (List<String> wanted : wishes) {
                Verdict verdict = decoder.force(system.sentence, wanted, Progress.silent());
                met.add(verdict.getClass().getSimpleName());
                if (wanted.equals(best.words())) {
                    assertThat(verdict).isEqualTo(new Verdict.Chosen(best));
                } else if (allowed.containsKey(wanted)) {
                    assertThat(verdict)
                            .isInstanceOf(
                                    verdict.evidence().score() > best.score() + 1e-6
                                            ? Verdict.Pruned.class
                                            : Verdict.Outscored.class);
                    assertThat(verdict.evidence().score()).isCloseTo(allowed.get(wanted), within(1e-4));
                    assertThat(verdict.evidence().words()).isEqualTo(wanted);
                } else if (possible.containsKey(wanted)) {
                    int needed = ((Verdict.BeyondLimit) verdict).needed();
                    assertThat(system.translations(search.withReorderingLimit(needed)))
                            .containsKey(wanted);
                    assertThat(system.translations(search.withReorderingLimit(needed - 1)))
                            .doesNotContainKey(wanted);
                } else {
                    assertThat(((Verdict.Unreachable) verdict).certain()).isTrue();
                }
            }
        }
        assertThat(met).containsExactlyInAnyOrder("Chosen", "Outscored", "Pruned", "BeyondLimit", "Unreachable");
    }

    @ParameterizedTest
    @EnumSource
    void recordingChangesNothingAndAccountsForEveryHypothesis(DecoderKind kind) throws IOException {
        Set<Hypothesis.Fate> met = new HashSet<>();
        for (int seed = 0; seed < SYSTEMS; seed++) {
            RandomSystem system = new RandomSystem(kind, seed, folder);
            Decoder decoder = system.decoder.with(new Search(2 + seed % 5, 4));
            Inspection inspection = decoder.inspect(system.sentence, 5, Progress.silent());
            assertThat(inspection.best()).isEqualTo(decoder.translate(system.sentence, 5, Progress.silent()));
            long lit = 0;
            for (Beam beam : inspection.beams()) {
                List<Hypothesis> hypotheses = beam.hypotheses();
                for (Hypothesis.Fate fate : Hypothesis.Fate.values()) {
                    assertThat(hypotheses.stream().filter(each -> each.fate() == fate))
                            .hasSize(beam.count(fate));
                }
                for (Hypothesis hypothesis : hypotheses) {
                    met.add(hypothesis.fate());
                    lit += hypothesis.onBestPath() ? 1 : 0;
                    if (hypothesis.fate() == Hypothesis.Fate.RECOMBINED) {
                        assertThat(hypotheses.get(hypothesis.winner()).fate()).isEqualTo(Hypothesis.Fate.KEPT);
                        assertThat(hypotheses
                                        .get(hypothesis.winner())
                                        .derivation()
                                        .score())
                                .isGreaterThanOrEqualTo(hypothesis.derivation().score());
                    }
                }
            }
            assertThat(lit).isEqualTo(inspection.best().get(0).steps().size() - (kind == DecoderKind.PHRASE ? 0 : 2));
        }
        assertThat(met).hasSize(3);
    }

    @ParameterizedTest
    @EnumSource
    void anEmptySentenceStaysEmptyAndUnknownWordsAreCopied(DecoderKind kind) throws IOException {
        Decoder decoder = new RandomSystem(kind, 1, folder).decoder;
        assertThat(decoder.translate(List.of(), 3, Progress.silent()))
                .singleElement()
                .matches(found -> found.words().isEmpty());
        List<String> odd = List.of("<s>", "[X,1]", "|||");
        Derivation copied = decoder.with(new Search(10, 0))
                .translate(odd, 1, Progress.silent())
                .get(0);
        assertThat(copied.words()).isEqualTo(odd);
        assertThat(decoder.links(copied)).hasToString("0-0 1-1 2-2");
    }

    @Test
    void aLineOverTheLimitIsCutAtItsLastFullStopAndLosesNothing() throws IOException {
        List<String> line = IntStream.range(0, 600)
                .mapToObj(word -> word == 99 ? "." : word == 199 ? "," : "w" + word)
                .toList();
        assertThat(Stretches.cut(line, Decoder.MAX_TOKENS).stream().map(List::size))
                .containsExactly(100, 100, 250, 150);
        Decoder decoder = new RandomSystem(DecoderKind.PHRASE, 1, folder).decoder.with(new Search(1, 0));
        assertThat(Pieces.translate(decoder, line, 5, Progress.silent()))
                .singleElement()
                .matches(found -> found.words().equals(line));
    }
}
