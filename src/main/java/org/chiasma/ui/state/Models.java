package org.chiasma.ui.state;

import java.io.IOException;
import java.lang.ref.SoftReference;
import java.util.HashMap;
import java.util.Map;
import org.chiasma.align.Explanation;
import org.chiasma.project.Layer;
import org.chiasma.project.Project;
import org.chiasma.project.aligning.TrainedAligner;
import org.chiasma.text.SentencePair;
import org.jspecify.annotations.Nullable;

/** The trained models of a project, loaded when first needed and kept while memory allows. Not for the JavaFX thread. */
public final class Models {
    private final Project project;
    private final Map<String, SoftReference<TrainedAligner>> loaded = new HashMap<>();

    Models(Project project) {
        this.project = project;
    }

    /** The model behind a trained layer. */
    public synchronized TrainedAligner of(Layer layer) throws IOException {
        String run = layer.entry().run();
        TrainedAligner model = loaded.containsKey(run) ? loaded.get(run).get() : null;
        if (model == null) {
            model = project.artifacts().model(run);
            loaded.put(run, new SoftReference<>(model));
        }
        return model;
    }

    /** Why a layer links a pair as it does; null if the layer has no model. */
    public @Nullable Explanation explain(Layer layer, SentencePair pair) throws IOException {
        return layer.isTrained() && !pair.hasEmptySide()
                ? of(layer).explain(pair, layer.entry().output())
                : null;
    }
}
