package org.chiasma.cli;

import com.google.gson.GsonBuilder;
import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.util.Arrays;
import org.chiasma.metrics.Interval;
import org.chiasma.metrics.Scores;
import org.jspecify.annotations.Nullable;

/** The result of {@code evaluate} as JSON: a list of systems, inside an object if there are correlations too. */
final class EvaluateJson {
    private EvaluateJson() {}

    static String of(EvaluateResult result, boolean sentences) {
        JsonArray systems = new JsonArray();
        for (int system = 0; system < result.systems().size(); system++) {
            systems.add(system(result, system, sentences));
        }
        JsonElement all = result.hasHumanScores() ? withCorrelations(systems, result) : systems;
        return new GsonBuilder()
                        .setPrettyPrinting()
                        .disableHtmlEscaping()
                        .serializeNulls()
                        .create()
                        .toJson(all) + "\n";
    }

    private static JsonObject system(EvaluateResult result, int system, boolean sentences) {
        JsonObject entry = new JsonObject();
        String file = result.systems().get(system);
        entry.addProperty("hypothesis", file);
        for (EvaluateResult.Column column : result.columns()) {
            String metric = column.metric().name();
            Scores scores = column.scores().get(system);
            EvaluateSignificance.Estimate estimate = column.estimates().get(system);
            child(entry, "scores").addProperty(metric, scores.corpus());
            child(entry, "signatures").addProperty(metric, column.signature());
            estimate.interval().ifPresent(interval -> put(interval, child(child(entry, "intervals"), metric)));
            estimate.difference().ifPresent(difference -> {
                JsonObject test = child(child(entry, "paired"), metric);
                test.addProperty("difference", difference.value());
                put(difference.interval(), test);
                test.addProperty("p", difference.p());
            });
            if (sentences) {
                JsonArray values = new JsonArray();
                Arrays.stream(scores.sentences()).forEach(values::add);
                child(entry, "sentenceSignatures").addProperty(metric, column.sentenceSignature());
                child(entry, "sentences").add(metric, values);
            }
        }
        result.human().system(file).ifPresent(score -> entry.addProperty("human", score));
        return entry;
    }

    private static JsonObject withCorrelations(JsonArray systems, EvaluateResult result) {
        JsonObject all = new JsonObject();
        all.add("systems", systems);
        for (EvaluateResult.Column column : result.columns()) {
            result.correlations(column).forEach((level, correlation) -> {
                JsonObject entry = child(
                        child(child(all, "correlations"), level),
                        column.metric().name());
                entry.addProperty("pearson", orNull(correlation.pearson()));
                entry.addProperty("spearman", orNull(correlation.spearman()));
                entry.addProperty("kendall", orNull(correlation.kendall()));
                entry.addProperty("points", correlation.points());
            });
        }
        return all;
    }

    private static void put(Interval interval, JsonObject entry) {
        entry.addProperty("low", interval.low());
        entry.addProperty("high", interval.high());
    }

    private static @Nullable Double orNull(double value) {
        return Double.isNaN(value) ? null : value;
    }

    private static JsonObject child(JsonObject parent, String name) {
        if (!parent.has(name)) {
            parent.add(name, new JsonObject());
        }
        return parent.getAsJsonObject(name);
    }
}
