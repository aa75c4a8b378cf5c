package org.chiasma.project.experiment;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.stream.IntStream;
import org.chiasma.project.training.Recipe;
import org.chiasma.reorder.Preordering;
import org.chiasma.text.InputException;
import org.chiasma.translate.DecoderKind;
import org.chiasma.translate.Search;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class DesignTest {
    private static final Design GRID =
            Design.usual().withReorderings(List.of("none", "rev")).withLimits(List.of(0, Search.UNLIMITED));

    @Test
    void everyCombinationIsTestedAgainstOneThatDiffersInOneChoice() throws InputException {
        assertThat(GRID.trials())
                .extracting(trial -> trial.label() + " < " + trial.baseline().orElse(""))
                .containsExactly(
                        "No reordering, limit 0 < ",
                        "No reordering, no limit < No reordering, limit 0",
                        "REV, limit 0 < No reordering, limit 0",
                        "REV, no limit < No reordering, no limit");
        Recipe usual = Recipe.of(DecoderKind.PHRASE);
        assertThat(GRID.trials().get(2).recipe())
                .isEqualTo(usual.withPreorder(Preordering.of("rev"))
                        .with(usual.search().withReorderingLimit(0)));
    }

    @Test
    void aChartDecoderIsTrainedOnceWhateverTheDistortionLimits() throws InputException {
        List<Trial> trials = Design.usual()
                .withAligners(List.of("giza+litg"))
                .withDecoders(List.of(DecoderKind.PHRASE, DecoderKind.HIERO))
                .withLimits(List.of(0, 6))
                .trials();
        assertThat(trials)
                .extracting(Trial::label)
                .containsExactly("Phrase-based, limit 0", "Phrase-based, limit 6", "Hiero");
        assertThat(trials.get(2).recipe())
                .isEqualTo(Recipe.of(DecoderKind.HIERO).withAligners("giza", "litg"));
    }

    @Test
    void aFeatureGoesOnlyToItsDecoderAndIsTestedAgainstThatDecoderWithoutIt() throws InputException {
        Design design = Design.usual().withExtras(List.of("none", "dependencies"));
        List<Trial> trials = design.withDecoders(List.of(DecoderKind.HIERO, DecoderKind.PHRASE))
                .trials();
        assertThat(trials)
                .extracting(trial -> trial.recipe().features())
                .containsExactly(List.of(), List.of(), List.of("dependencies"));
        assertThat(trials.get(2).baseline()).contains("Phrase-based, no extra");
        assertThatThrownBy(design.withDecoders(List.of(DecoderKind.HIERO))::trials)
                .hasMessageContaining("None of the chosen decoders");
    }

    @Test
    void theUsualDesignIsTheDefaultSystem() throws InputException {
        assertThat(Design.usual().trials()).extracting(Trial::recipe).containsExactly(Recipe.of(DecoderKind.PHRASE));
        assertThat(Design.usual().options()).isEmpty();
        assertThat(GRID.options()).containsExactly("--reorderings", "none,rev", "--distortion-limits", "0,unlimited");
    }

    @ParameterizedTest
    @EnumSource
    void aPresetHasDistinctSystemsAndIsKnownHoweverItIsTuned(Preset preset) throws InputException {
        assertThat(preset.design().trials())
                .hasSizeGreaterThan(2)
                .extracting(Trial::label)
                .doesNotHaveDuplicates();
        assertThat(Preset.like(preset.design().withTuning("ribes", 2, 9))).contains(preset);
    }

    @Test
    void wrongChoicesAreNamed() {
        assertThatThrownBy(GRID.withAligners(List.of())::trials).hasMessageContaining("No aligner");
        assertThatThrownBy(GRID.withAligners(List.of("giza+"))::trials).hasMessageContaining("There is no aligner");
        assertThatThrownBy(GRID.withReorderings(List.of("rev", "rev"))::trials).hasMessageContaining("twice");
        assertThatThrownBy(GRID.withReorderings(List.of("ver"))::trials).isInstanceOf(InputException.class);
        assertThatThrownBy(GRID.withKeptShares(List.of(1.0, Double.NaN))::trials)
                .hasMessageContaining("share");
        assertThatThrownBy(GRID.withLimits(IntStream.range(0, 101).boxed().toList())::trials)
                .hasMessageContaining("202 combinations");
        assertThatThrownBy(() -> Design.limitOf("far")).hasMessageContaining("not a distortion limit");
    }
}
