package org.chiasma.ui.state;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import org.chiasma.align.Alignment;
import org.chiasma.metrics.LinkCounts;
import org.chiasma.project.Layer;

/** Every layer's score against the reference gold, kept up to date as the gold is edited. */
public final class CorpusScores {
    /**
     * A layer's score.
     *
     * @param caveats sentences on why the score is not to be taken at face value
     */
    public record Score(LinkCounts counts, List<String> caveats) {}

    private final ObjectProperty<Map<String, Score>> scores = new SimpleObjectProperty<>(Map.of());

    public CorpusScores(Session session) {
        Latest latest = new Latest(failure -> session.messages().error("The layers could not be scored", failure));
        Changes.on(
                () -> {
                    Layer gold = session.compared().gold();
                    Contents contents = session.contents();
                    latest.compute(
                            progress -> gold == null ? Map.<String, Score>of() : score(contents, gold), scores::set);
                },
                session.state());
    }

    /** By layer id; empty if no gold pair is done. */
    public ReadOnlyObjectProperty<Map<String, Score>> scores() {
        return scores;
    }

    private static Map<String, Score> score(Contents contents, Layer reference) {
        Alignment gold = reference.alignment();
        Map<String, Score> scores = new HashMap<>();
        for (Layer layer : contents.layers()) {
            if (!layer.id().equals(reference.id()) && gold.coveredCount() > 0) {
                List<String> caveats =
                        new ArrayList<>(requireNonNull(reference.gold()).biases(contents.kinOf(layer)::contains));
                long missing = IntStream.range(0, gold.size())
                        .filter(pair -> gold.covers(pair) && !layer.alignment().covers(pair))
                        .count();
                if (missing > 0) {
                    caveats.add("It lacks " + missing + " of the gold pairs, which count as having no links.");
                }
                if (!layer.entry().caveat().isEmpty()) {
                    caveats.add(layer.entry().caveat());
                }
                scores.put(layer.id(), new Score(LinkCounts.of(gold, layer.alignment()), caveats));
            }
        }
        return scores;
    }
}
