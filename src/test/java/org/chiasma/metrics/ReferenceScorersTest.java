package org.chiasma.metrics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.chiasma.RealData;
import org.chiasma.task.Progress;
import org.chiasma.task.Workers;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Every corpus and sentence score that sacreBLEU 2.6.0 and RIBES 1.03.1 gave on three public test sets. */
class ReferenceScorersTest {
    @ParameterizedTest
    @ValueSource(strings = {"edge", "tanaka-ja-en", "wmt22-en-ja"})
    void scoresAndSignaturesAreThoseOfTheReferenceScorers(String set) throws IOException {
        Path folder = RealData.path("evaluation/" + set);
        JsonArray cases = JsonParser.parseString(Files.readString(folder.resolve("expected.json")))
                .getAsJsonObject()
                .getAsJsonArray("cases");
        assertThat(cases).isNotEmpty();
        for (JsonElement each : cases) {
            JsonObject expected = each.getAsJsonObject();
            List<String> hypotheses =
                    Files.readAllLines(folder.resolve(expected.get("hyp").getAsString()));
            References references = References.of(
                    Files.readAllLines(folder.resolve(expected.get("refs").getAsString())));
            expected.getAsJsonObject("metrics")
                    .asMap()
                    .forEach((name, values) -> compare(
                            Scores.of(metric(name), references, hypotheses, new Workers(2), Progress.silent()),
                            values.getAsJsonObject()));
        }
    }

    private static void compare(Scores scores, JsonObject expected) {
        String signature = expected.get("signature").getAsString();
        double[] sentences = expected.getAsJsonArray("sentence").asList().stream()
                .mapToDouble(JsonElement::getAsDouble)
                .toArray();
        assertThat(scores.sentences()).as(signature).containsExactly(sentences, within(1e-6));
        assertThat(scores.corpus())
                .isCloseTo(expected.getAsJsonObject("corpus").get("score").getAsDouble(), within(1e-6));
        if (!signature.startsWith("RIBES")) {
            assertThat(scores.metric().signature(1)).isEqualTo(signature.replace("2.6.0", "chiasma-1"));
        }
    }

    private static Metric metric(String name) {
        if (name.startsWith("bleu_")) {
            return MetricOptions.of(
                            Tokenizer.named(name.substring("bleu_".length())).orElseThrow())
                    .bleu();
        }
        return name.equals("ribes_cased")
                ? new Ribes(Ribes.Variant.RIBES, 0.25, 0.1, new Words(Tokenizer.NONE, false))
                : Metrics.named(name, MetricOptions.STANDARD).orElseThrow();
    }
}
