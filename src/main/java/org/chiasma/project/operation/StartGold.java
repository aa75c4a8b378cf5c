package org.chiasma.project.operation;

import static java.util.Objects.requireNonNull;

import com.google.gson.Gson;
import com.google.gson.JsonElement;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.TreeMap;
import org.chiasma.align.gold.Adjudication;
import org.chiasma.align.gold.Gold;
import org.chiasma.project.Draft;
import org.chiasma.project.LayerEntry;
import org.chiasma.project.Operation;
import org.chiasma.project.Project;
import org.chiasma.project.Run;
import org.chiasma.task.Progress;
import org.chiasma.task.Workers;
import org.chiasma.text.Corpus;

/**
 * Adds a gold layer for an annotator.
 *
 * @param adjudicates no layer for an empty gold, or the two gold layers whose differences this one is to settle
 */
public record StartGold(String corpus, String annotator, List<LayerEntry> adjudicates) implements Operation {
    @Override
    public String kind() {
        return "gold";
    }

    @Override
    public String title() {
        return "Adding " + annotator;
    }

    /** The ids of the two layers that a run was started to settle; none if it is any other run. */
    public static List<String> adjudicatedBy(Run run) {
        JsonElement layers = run.settings().get("adjudicates");
        return layers == null
                ? List.of()
                : Arrays.stream(new Gson().fromJson(layers, LayerEntry[].class))
                        .map(LayerEntry::id)
                        .toList();
    }

    @Override
    public Outcome run(Project project, Draft draft, Workers workers, Progress progress) throws IOException {
        if (adjudicates.isEmpty()) {
            draft.addGold(new Gold(annotator, new TreeMap<>()));
            return new Outcome(annotator, corpus, List.of(), List.of());
        }
        Corpus text = project.artifacts().corpus(corpus);
        Gold first = requireNonNull(
                project.artifacts().layer(adjudicates.get(0), text).gold());
        Gold second = requireNonNull(
                project.artifacts().layer(adjudicates.get(1), text).gold());
        draft.addGold(Adjudication.start(
                annotator,
                new Gold(adjudicates.get(0).name(), first.pairs()),
                new Gold(adjudicates.get(1).name(), second.pairs())));
        String note = "Settles the differences between " + adjudicates.get(0).name() + " and "
                + adjudicates.get(1).name() + ".";
        return new Outcome(annotator, corpus, List.of(), List.of(note));
    }
}
