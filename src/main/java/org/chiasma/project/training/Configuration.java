package org.chiasma.project.training;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.chiasma.project.induction.InducedRules;
import org.chiasma.project.operation.OptionWords;
import org.chiasma.translate.DecoderKind;
import org.chiasma.translate.internal.ini.FeatureLine;
import org.chiasma.translate.internal.ini.FeatureType;
import org.chiasma.translate.internal.ini.SystemFile;
import org.chiasma.translate.internal.order.OrderFeature;
import org.chiasma.translate.system.Preparation;

/** The names of a trained system's files, and its features with the weights from which tuning starts. */
final class Configuration {
    static final String LANGUAGE_MODEL = "lm.arpa";
    static final String REORDERING = "reordering-table";
    static final String GLUE = "glue-grammar";

    private Configuration() {}

    /** The file of the table of a path, from 0. */
    static String table(DecoderKind decoder, int path) {
        return (decoder == DecoderKind.HIERO ? "rule-table" : "phrase-table") + (path == 0 ? "" : "-" + (path + 1));
    }

    /** The file of the links that the table of a path was cut from. */
    static String links(int path) {
        return path == 0 ? "train.links" : "train-" + (path + 1) + ".links";
    }

    static SystemFile untuned(Recipe recipe, Preparation preparation) {
        List<FeatureLine> features = new ArrayList<>();
        features.add(FeatureLine.of(FeatureType.UNKNOWN_WORD_PENALTY, "UnknownWordPenalty0", List.of(1.0)));
        features.add(FeatureLine.of(FeatureType.WORD_PENALTY, "WordPenalty0", List.of(-0.3)));
        features.add(FeatureLine.of(FeatureType.PHRASE_PENALTY, "PhrasePenalty0", List.of(0.0)));
        int paths = recipe.rules().aligners().size();
        for (int path = 0; path < paths; path++) {
            List<Double> weights =
                    recipe.rules().induction() == null ? List.of(0.06, 0.06, 0.08, 0.03) : InducedRules.START_WEIGHTS;
            features.add(table(path, weights, table(recipe.decoder(), path)));
        }
        if (recipe.decoder() == DecoderKind.PHRASE) {
            features.add(FeatureLine.of(
                    FeatureType.LEXICAL_REORDERING,
                    "LexicalReordering0",
                    Collections.nCopies(6, 0.05),
                    "num-features=6",
                    "type=wbe-msd-bidirectional-fe-allff",
                    "input-factor=0",
                    "output-factor=0",
                    "path=" + REORDERING));
            features.add(FeatureLine.of(FeatureType.DISTORTION, "Distortion0", List.of(0.02)));
        } else {
            features.add(table(paths, List.of(0.0), GLUE));
        }
        if (recipe.decoder() == DecoderKind.ITG) {
            features.add(FeatureLine.of(FeatureType.INVERSIONS, "InversionTransduction0", List.of(0.0, -0.05, 0.0)));
        }
        if (recipe.usesDependencies()) {
            String parser =
                    preparation.ownParser() ? Preparation.SOURCE_PARSER : OptionWords.of(preparation.language());
            features.add(FeatureLine.of(
                    FeatureType.DEPENDENCIES,
                    ExtraFeature.DEPENDENCY_GROUP,
                    List.of(0.0, 0.0, 0.0, 0.0, 0.0, -0.05),
                    "parser=" + parser));
        }
        for (OrderFeature model : recipe.orderFeatures()) {
            features.add(FeatureLine.of(
                    FeatureType.ORDER_MODEL, model.groupName(), model.startWeights(), "path=" + model.fileName()));
        }
        features.add(FeatureLine.of(
                FeatureType.LANGUAGE_MODEL,
                "LM0",
                List.of(0.15),
                "factor=0",
                "path=" + LANGUAGE_MODEL,
                "order=" + recipe.order()));
        return new SystemFile(recipe.decoder(), features, recipe.search());
    }

    private static FeatureLine table(int path, List<Double> weights, String file) {
        return FeatureLine.of(
                FeatureType.TABLE,
                "TranslationModel" + path,
                weights,
                "num-features=" + weights.size(),
                "input-factor=0",
                "output-factor=0",
                "path=" + file);
    }
}
