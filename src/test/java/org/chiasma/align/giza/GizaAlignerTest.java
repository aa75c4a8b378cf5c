package org.chiasma.align.giza;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.chiasma.Examples;
import org.chiasma.RealData;
import org.chiasma.align.AlignedPair;
import org.chiasma.align.Aligner;
import org.chiasma.align.AlignerContract;
import org.chiasma.align.AlignerSettings;
import org.chiasma.align.AlignmentModel;
import org.chiasma.align.Explanation;
import org.chiasma.align.Links;
import org.chiasma.task.Progress;
import org.chiasma.task.Workers;
import org.chiasma.text.Corpus;
import org.chiasma.text.InputException;
import org.chiasma.text.ModelInput;
import org.chiasma.text.SentencePair;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class GizaAlignerTest extends AlignerContract {
    private final GizaAligner aligner = new GizaAligner();

    @Override
    protected Aligner aligner() {
        return aligner;
    }

    @ParameterizedTest
    @CsvSource({"xlwa-es, 28.3", "xlwa-hu, 50.4"})
    void isWithinOneAndAHalfPointsOfGizaPlusPlus(String set, double limit) throws IOException {
        Corpus corpus = RealData.corpus(set);
        AlignmentModel model = aligner.train(corpus, AlignerSettings.DEFAULTS, new Workers(2), Progress.silent());
        assertThat(RealData.aer(model, 0, corpus, RealData.gold(set))).isLessThanOrEqualTo(limit);
    }

    @Test
    void theMainOutputJoinsTheTwoDirectionsByTheChosenMethod() {
        AlignmentModel model = train(Map.of("symmetrization", "union"), "ibm4.forward", "ibm4.reverse", "intersect");
        List<AlignedPair> aligned = model.align(Examples.pair("a b c / β α γ γ"));
        Links forward = Examples.links("0-1 1-0 2-2 2-3");
        Links reverse = aligned.get(2).links();
        assertThat(aligned.get(1).links()).isEqualTo(forward);
        assertThat(reverse.size()).isEqualTo(3);
        assertThat(aligned.get(0).links()).isEqualTo(forward);
        assertThat(aligned.get(3).links()).isEqualTo(reverse);
    }

    @Test
    void keepsOnlyTheTablesThatItsOutputsNeed() {
        GizaModel model = (GizaModel) train(Map.of(), "hmm.reverse", "union");
        assertThat(model.tables().keySet())
                .map(Layer::key)
                .containsExactlyInAnyOrder("ibm4.forward", "ibm4.reverse", "hmm.reverse");
    }

    @Test
    void explainsALinkByTheTermsOfBothDirections() {
        Explanation explanation = train(Map.of()).explain(Examples.pair("a b c / β α γ"), 0);
        Map<String, String> terms = terms(explanation, 0, 1);
        assertThat(terms)
                .containsEntry("symmetrisation", "intersection")
                .containsEntry("forward choice", "this link")
                .containsEntry("reverse choice", "this link")
                .containsEntry("t(target | source)", "1.000")
                .containsEntry("t(source | target)", "1.000")
                .containsKeys("forward distortion", "reverse distortion", "n(1 | source)", "n(1 | target)");
        assertThat(explanation.posterior(0, 1)).isGreaterThan(0.99);
    }

    @Test
    void explainsAMissingLinkByWhatWasChosenInstead() {
        Explanation explanation = train(Map.of()).explain(Examples.pair("a b c / β α γ"), 0);
        assertThat(terms(explanation, 0, 2))
                .containsEntry("symmetrisation", "not added")
                .containsEntry("forward choice", "c (2)")
                .containsEntry("reverse choice", "α (1)")
                .containsKeys("n(2 | source)", "n(2 | target)");
        assertThat(explanation.posterior(0, 2)).isLessThan(0.01);
    }

    @Test
    void anImpossibleLengthRatioFallsBackInThatDirectionOnly() {
        AlignmentModel model = train(Map.of(), "ibm4.forward", "ibm4.reverse");
        List<AlignedPair> aligned = model.align(Examples.pair("a /" + " α".repeat(12)));
        assertThat(aligned).map(AlignedPair::fallback).containsExactly(true, true, false);
        assertThat(aligned.get(1).links().size()).isEqualTo(12);
    }

    @Test
    void anOverfullStartIsMadeFeasible() {
        SentencePair pair = Examples.pair("a b /" + " α".repeat(18));
        AlignmentModel model = train(Map.of(), "ibm4.forward");
        Links links = model.align(pair).get(1).links();
        assertThat(links.filter(link -> links.source(link) == 0).size()).isEqualTo(Fertilities.MAX);
        assertThat(terms(model.explain(pair, 1), 0, 17).keySet()).anyMatch(label -> label.startsWith("n("));
    }

    @Test
    void trainsBesidePairsThatItCannotUse() {
        Corpus corpus = Examples.corpus("a b / x y", "a / x", "c /" + " z".repeat(12), "d ".repeat(300) + "/ w");
        AlignmentModel model = train(corpus, 2);
        assertThat(model.align(corpus.pair(0)).get(0).links()).isEqualTo(Examples.links("0-0 1-1"));
        assertThat(model.align(corpus.pair(2)).get(0).fallback()).isTrue();
        assertThat(model.align(corpus.pair(3)).get(0).fallback()).isTrue();
    }

    @Test
    void plotsEveryIterationOfBothDirectionsAndNeverGoesBack() {
        List<String> series = new ArrayList<>();
        List<String> stages = new ArrayList<>();
        List<Double> fractions = new ArrayList<>();
        Progress progress = Progress.of(new Progress.Listener() {
            @Override
            public void progressed(String stage, double fraction) {
                stages.add(stage);
                fractions.add(Math.rint(fraction * 1e9) / 1e9);
            }

            @Override
            public void plotted(String name, double value) {
                series.add(name);
            }
        });
        aligner.train(toyCorpus(), AlignerSettings.DEFAULTS.with("hmm-iterations", "2"), new Workers(1), progress);
        assertThat(series).hasSize(26).containsOnly("forward", "reverse");
        assertThat(stages).contains("HMM reverse, iteration 2 of 2", "IBM 4 forward, iteration 2 of 3");
        assertThat(fractions).isSorted().endsWith(1.0);
    }

    @Test
    void refusesALayoutOfALaterRelease() {
        ModelInput in = new ModelInput(new ByteArrayInputStream(new byte[] {0, 0, 0, 2}));
        assertThatThrownBy(() -> aligner.read(in))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("layout version 2");
    }

    private AlignmentModel train(Map<String, String> values, String... extras) {
        AlignerSettings settings = new AlignerSettings(values, List.of(extras), 1);
        return aligner.train(toyCorpus(), settings, new Workers(1), Progress.silent());
    }

    private static Map<String, String> terms(Explanation explanation, int source, int target) {
        return explanation.terms(source, target).stream()
                .collect(Collectors.toMap(Explanation.Term::label, Explanation.Term::value));
    }
}
