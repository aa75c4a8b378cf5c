package org.chiasma.translate.postorder;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import org.chiasma.lm.KneserNey;
import org.chiasma.lm.LanguageModel;
import org.chiasma.reorder.post.LatentParser;
import org.chiasma.reorder.post.ShiftReduceParser;
import org.chiasma.reorder.post.SwapTree;
import org.chiasma.reorder.post.Trees;
import org.chiasma.task.Progress;
import org.chiasma.task.Workers;
import org.chiasma.text.Diagnostic;
import org.chiasma.text.InputException;
import org.chiasma.text.Sentences;
import org.chiasma.text.Tokenization;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PostOrderingTest {
    private static final Path FIXTURES = Path.of("src/test/resources/org/chiasma/format-1/postorder");
    private static final Progress SILENT = Progress.silent();

    /** The parser prefers the straight reading of "owl saw", and the language model knows only the swapped one. */
    private static PostOrdering ambiguous() {
        List<SwapTree> trees =
                new ArrayList<>(Collections.nCopies(12, Trees.of("(S_ST (VP_ST (N owl) (V saw)) (P .))")));
        trees.addAll(Collections.nCopies(11, Trees.of("(S_ST (VP_SW (N owl) (V saw)) (P .))")));
        LanguageModel english = model("saw an owl .");
        return new PostOrdering(
                PostOrderSettings.published(PostOrderMethod.ITG, 0.5),
                new SecondStage.Latent(LatentParser.train(trees, 0, 1, new Workers(1), SILENT), english),
                english,
                model("saw owl ."));
    }

    private static LanguageModel model(String sentence) {
        Sentences.Builder text = new Sentences.Builder();
        Collections.nCopies(5, words(sentence)).forEach(text::add);
        return KneserNey.train(text.build(), 3, SILENT).model();
    }

    private static List<String> words(String text) {
        return Tokenization.SPACES.split(text);
    }

    @Test
    void theLanguageModelWithoutArticlesChoosesAmongTheParses() {
        PostOrdering ordering = ambiguous();
        List<Chain> chains = ordering.reorder(words("owl saw ."), SILENT);
        assertThat(chains).hasSize(2);
        assertThat(chains.get(0).text()).isEqualTo("saw an owl .");
        double log10 = Arrays.stream(model("saw owl .").logProbabilities(words("saw owl .")))
                .sum();
        assertThat(chains.get(0).score()).isCloseTo(0.5 * log10 * Math.log(10), within(1e-9));
        assertThat(ordering.with(ordering.settings().withLists(1, 1)).reorder(words("owl saw ."), SILENT))
                .singleElement()
                .satisfies(
                        chain -> assertThat(chain.restored().withoutInserted()).containsExactly("owl", "saw", "."));
    }

    @Test
    void anUnparsableStringKeepsItsOrderALongOneIsCutAndBothAreCounted() {
        PostOrdering ordering = ambiguous();
        List<String> tooLong = Collections.nCopies(27, "owl saw .").stream()
                .flatMap(text -> words(text).stream())
                .toList();
        List<Chain> lines = Stream.of(words(""), words(". saw _va0"), tooLong)
                .map(words -> ordering.reorder(words, SILENT).get(0))
                .toList();
        assertThat(lines.get(0).text()).isEmpty();
        assertThat(lines.get(1).restored().withoutInserted()).containsExactly(".", "saw");
        assertThat(lines.get(2).restored().english())
                .isEqualTo(lines.get(2).restored().tree().orElseThrow().placed());
        assertThat(lines.get(2).restored().withoutInserted()).isEqualTo(tooLong);
        assertThat(ordering.fallbacks("in", lines))
                .extracting(Diagnostic::message)
                .satisfiesExactly(
                        cut -> assertThat(cut).contains("in:3", "More than 80 tokens", "1 line"),
                        kept -> assertThat(kept).contains("in:2", "No tree", "2 lines"));
    }

    @Test
    void theFilesOfFormatOneOpen() throws IOException {
        List<String> words = words("I _va0 owl _va2 saw");
        assertThat(LatentParser.read(FIXTURES.resolve("itg.model.gz"))
                        .parse(words, List.of(), 1, SILENT)
                        .trees()
                        .get(0)
                        .tree()
                        .english())
                .containsExactly("I", "saw", "owl");
        assertThat(ShiftReduceParser.read(FIXTURES.resolve("shift-reduce.model.gz"))
                        .parse(words, 12, 1, SILENT)
                        .trees()
                        .get(0)
                        .tree()
                        .english())
                .containsExactly("I", "saw", "an", "owl");
        assertThat(PostOrderSettings.read(FIXTURES.resolve(PostOrderSettings.NAME)))
                .isEqualTo(new PostOrderSettings(
                        PostOrderMethod.ITG, 10, 10, 48, 0.8, 0.25, List.of(1.0, 0.5, 0.0, 0.0, 0.0, 0.0, 0.0)));
    }

    @Test
    void aNewerADamagedAndAForeignFileAreRefused(@TempDir Path folder) throws IOException {
        String json = Files.readString(FIXTURES.resolve(PostOrderSettings.NAME));
        Path newer = Files.writeString(
                folder.resolve("newer"), json.replace("\"formatVersion\": 1", "\"formatVersion\": 2"));
        Path damaged = Files.writeString(folder.resolve("damaged"), json.replace("\"kBest\": 10", "\"kBest\": 0"));
        assertThatThrownBy(() -> PostOrderSettings.read(newer))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("version 2");
        assertThatThrownBy(() -> PostOrderSettings.read(damaged))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("wrong value");
        assertThatThrownBy(() -> LatentParser.read(FIXTURES.resolve("shift-reduce.model.gz")))
                .hasMessageContaining("not a Chiasma ITG post-ordering model");
    }
}
