package org.chiasma.translate.internal.order;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.chiasma.learn.internal.HashedWeights;
import org.chiasma.task.Progress;
import org.chiasma.text.InputException;
import org.chiasma.text.ModelContainer;
import org.chiasma.text.ModelInput;
import org.chiasma.text.internal.Wording;
import org.chiasma.translate.internal.Feature;
import org.chiasma.translate.rules.RuleTable;

/** A trained reordering model and its file, which names the model and its tagger and then has the weights. */
public final class OrderModel {
    private static final String REMEDY = "Name a model that chiasma train --feature has made.";
    private static final ModelContainer FILE = new ModelContainer("CHIASMA REORDERING", 1, "reordering model", REMEDY);

    private final OrderFeature kind;
    private final SourceTagger tagger;
    private final Parameters parameters;

    OrderModel(OrderFeature kind, SourceTagger tagger, Parameters parameters) {
        this.kind = kind;
        this.tagger = tagger;
        this.parameters = parameters;
    }

    /** Gets the model's tagger ready too. */
    public static OrderModel read(Path file, Progress progress) throws IOException {
        OrderModel model = FILE.read(file, in -> {
            String name = in.readString();
            OrderFeature kind = OrderFeature.named(name)
                    .orElseThrow(() -> new InputException(
                            file.toString(),
                            0,
                            "This Chiasma has no reordering model " + Wording.quote(name) + ".",
                            "Load it with a newer Chiasma."));
            return new OrderModel(kind, SourceTagger.valueOf(in.readString()), parameters(kind, in));
        });
        model.tagger.prepare(progress);
        return model;
    }

    public void write(Path file) throws IOException {
        FILE.write(file, out -> {
            out.writeString(kind.option());
            out.writeString(tagger.name());
            parameters.write(out);
        });
    }

    /** The feature of a chart decoder that has these tables, in this order. */
    public Feature feature(List<RuleTable> tables) {
        return parameters.feature(tagger, List.copyOf(tables));
    }

    private static Parameters parameters(OrderFeature kind, ModelInput in) throws IOException {
        return switch (kind) {
            case WORD_ORDER, WORD_ORDER_FRONT -> new Parameters.OfWordPairs(HashedWeights.read(in), kind.unaligned());
            case PHRASE_BOUNDARIES -> new Parameters.OfBoundaries(BoundaryTagger.read(in));
            case MAXENT_RULES, MAXENT_RULES_RAW -> new Parameters.OfRules(PatternClassifiers.read(in), kind.value());
            case MAXENT_GLUE, MAXENT_GLUE_RAW -> new Parameters.OfGlue(PatternClassifiers.read(in), kind.value());
        };
    }
}
