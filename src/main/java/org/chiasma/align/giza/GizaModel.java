package org.chiasma.align.giza;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import org.chiasma.align.AlignedPair;
import org.chiasma.align.AlignmentModel;
import org.chiasma.align.Explanation;
import org.chiasma.text.InputException;
import org.chiasma.text.ModelInput;
import org.chiasma.text.ModelOutput;
import org.chiasma.text.SentencePair;
import org.chiasma.text.Vocabulary;

/**
 * The trained tables that some layers need.
 *
 * @param layers the main output first
 */
record GizaModel(Vocabulary source, Vocabulary target, List<Layer> layers, Map<Layer.Directed, DirectedModel> tables)
        implements AlignmentModel {
    private static final int VERSION = 1;

    /** The stages and directions behind {@code layers}, each once, in the order of first use. */
    static List<Layer.Directed> neededBy(List<Layer> layers) {
        return layers.stream()
                .flatMap(layer -> layer.directions().stream().map(way -> new Layer.Directed(layer.stage(), way)))
                .distinct()
                .toList();
    }

    @Override
    public List<AlignedPair> align(SentencePair pair) {
        if (pair.hasEmptySide()) {
            return Collections.nCopies(layers.size(), AlignedPair.EMPTY);
        }
        Function<Layer, LayerAlignment> alignments = alignments(pair);
        return layers.stream().map(alignments).map(LayerAlignment::alignedPair).toList();
    }

    @Override
    public Explanation explain(SentencePair pair, int output) {
        return pair.hasEmptySide() ? new NoCells() : alignments(pair).apply(layers.get(output));
    }

    @Override
    public void write(ModelOutput out) throws IOException {
        out.writeInt(VERSION);
        out.writeStrings(source.words());
        out.writeStrings(target.words());
        out.writeStrings(layers.stream().map(Layer::key).toList());
        for (Layer.Directed needed : neededBy(layers)) {
            Objects.requireNonNull(tables.get(needed)).write(out);
        }
    }

    static GizaModel read(ModelInput in) throws IOException {
        int version = in.readInt();
        if (version != VERSION) {
            throw unreadable("layout version " + version);
        }
        Vocabulary source = new Vocabulary(in.readStrings());
        Vocabulary target = new Vocabulary(in.readStrings());
        List<Layer> layers = new ArrayList<>();
        for (String key : in.readStrings()) {
            layers.add(Layer.withKey(key).orElseThrow(() -> unreadable("the output \"" + key + "\"")));
        }
        Map<Layer.Directed, DirectedModel> tables = new HashMap<>();
        for (Layer.Directed needed : neededBy(layers)) {
            tables.put(needed, needed.stage().read(in));
        }
        return new GizaModel(source, target, layers, tables);
    }

    /** Aligns the pair for any layer, working out each stage and direction at most once. */
    private Function<Layer, LayerAlignment> alignments(SentencePair pair) {
        int[] sourceIds = source.ids(pair.source());
        int[] targetIds = target.ids(pair.target());
        Function<Layer.Directed, DirectedAlignment> align = needed -> {
            Direction way = needed.direction();
            WordIds ids = new WordIds(way.generating(sourceIds, targetIds), way.generated(sourceIds, targetIds));
            return Objects.requireNonNull(tables.get(needed)).align(ids);
        };
        Map<Layer.Directed, DirectedAlignment> done = new HashMap<>();
        return layer -> new LayerAlignment(
                pair, layer, way -> done.computeIfAbsent(new Layer.Directed(layer.stage(), way), align));
    }

    private static InputException unreadable(String feature) {
        String cause = "The model has " + feature + ", which this release of Chiasma does not know.";
        return new InputException("", 0, cause, "Use a newer release, or train the model again.");
    }

    /** For a pair with an empty side. */
    private record NoCells() implements Explanation {
        @Override
        public double posterior(int source, int target) {
            return 0;
        }

        @Override
        public List<Term> terms(int source, int target) {
            return List.of();
        }
    }
}
