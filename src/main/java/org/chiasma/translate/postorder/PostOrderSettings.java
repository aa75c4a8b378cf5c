package org.chiasma.translate.postorder;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.chiasma.text.InputException;
import org.chiasma.text.VersionedJson;
import org.chiasma.translate.FeatureGroup;

/**
 * The file {@code postorder.json}, which says that a system's decoder writes head-final English, and what follows.
 *
 * @param nBest how many strings of head-final English are taken from the decoder
 * @param kBest how many parses of each
 * @param beam of the shift-reduce parser
 * @param spanWeight the w of {@link LatentParser#withSpanWeight}; with 1, the source is not parsed
 * @param articleBonus as {@link ArticleLattice} takes it
 * @param weights one for each of {@link #FEATURES}
 */
public record PostOrderSettings(
        PostOrderMethod method,
        int nBest,
        int kBest,
        int beam,
        double spanWeight,
        double articleBonus,
        List<Double> weights) {
    public static final String NAME = "postorder.json";

    /** What a candidate is scored by. Logs are natural. */
    public static final FeatureGroup FEATURES = new FeatureGroup(
            "PostOrder0", List.of("decoder", "bare LM", "full LM", "parser", "string", "words", "unparsed"), true);

    private static final VersionedJson FILE = new VersionedJson(1, "Restore the file, or train the system again.");

    public PostOrderSettings {
        Objects.requireNonNull(method, "method");
        weights = List.copyOf(weights);
        if (nBest < 1
                || kBest < 1
                || beam < 1
                || !(spanWeight > 0 && spanWeight <= 1)
                || weights.size() != FEATURES.size()) {
            throw new IllegalArgumentException("A setting of post-ordering is out of range");
        }
    }

    /**
     * The papers' settings. For ITG parsing that is ten parses of each of ten strings, chosen by the decoder's score and
     * the language model without articles; the other two take the best of the best string.
     *
     * @param languageModelWeight that of the decoder's own language model
     */
    public static PostOrderSettings published(PostOrderMethod method, double languageModelWeight) {
        int count = method == PostOrderMethod.ITG ? 10 : 1;
        return new PostOrderSettings(
                method, count, count, 48, 1, 0, List.of(1.0, languageModelWeight, 0.0, 0.0, 0.0, 0.0, 0.0));
    }

    public static PostOrderSettings read(Path file) throws InputException {
        return FILE.read(file, PostOrderSettings.class);
    }

    public void write(Path file) throws IOException {
        FILE.write(this, file);
    }

    public PostOrderSettings withLists(int strings, int parses) {
        return new PostOrderSettings(method, strings, parses, beam, spanWeight, articleBonus, weights);
    }

    public PostOrderSettings withSpanWeight(double other) {
        return new PostOrderSettings(method, nBest, kBest, beam, other, articleBonus, weights);
    }

    public PostOrderSettings withArticleBonus(double other) {
        return new PostOrderSettings(method, nBest, kBest, beam, spanWeight, other, weights);
    }

    public PostOrderSettings withWeights(double... others) {
        return new PostOrderSettings(
                method,
                nBest,
                kBest,
                beam,
                spanWeight,
                articleBonus,
                Arrays.stream(others).boxed().toList());
    }
}
