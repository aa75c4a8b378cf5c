package org.chiasma.project.evaluation;

import com.google.gson.JsonElement;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.chiasma.metrics.human.HumanScores;
import org.chiasma.metrics.human.HumanScoresReader;
import org.chiasma.project.Draft;
import org.chiasma.project.Operation;
import org.chiasma.project.Project;
import org.chiasma.task.Progress;
import org.chiasma.task.Workers;
import org.chiasma.text.Diagnostic;
import org.chiasma.text.InputException;
import org.chiasma.text.Parsed;
import org.chiasma.text.internal.Wording;

/**
 * Reads human scores of a corpus' translations. A judged system is found by its name in the project or by the name of
 * the file that it came from, and its lines are those of its own output.
 *
 * @param file a table, or a folder with WMT's files
 * @param column the header of the scores; the likeliest if empty
 * @param encoding detected if empty
 */
public record ImportHumanScores(String corpus, String file, String column, String encoding) implements Operation {
    static final String KIND = "human";

    @Override
    public String kind() {
        return KIND;
    }

    @Override
    public String title() {
        return "Importing human scores";
    }

    @Override
    public Outcome run(Project project, Draft draft, Workers workers, Progress progress) throws IOException {
        Parsed<HumanScores> read = read(project, progress);
        HumanScoresFile.write(read.value(), draft.folder().path());
        return new Outcome(
                "Human scores",
                corpus,
                List.of(),
                read.diagnostics().stream().map(Diagnostic::message).toList());
    }

    /** What an import would say, beginning with what it found. */
    public List<Diagnostic> preview(Project project, Progress progress) throws IOException {
        return read(project, progress).diagnostics();
    }

    private Parsed<HumanScores> read(Project project, Progress progress) throws IOException {
        Parsed<HumanScores> read = HumanScoresReader.read(List.of(Path.of(file)), column, encoding);
        Map<String, CorpusTranslations.Entry> byAlias = new LinkedHashMap<>();
        CorpusTranslations.load(project, corpus, project.artifacts().corpus(corpus), progress)
                .systems()
                .forEach(system -> byAlias.put(alias(system), system));
        HumanScores matched = read.value()
                .forFiles(List.copyOf(byAlias.keySet()), Integer.MAX_VALUE)
                .value();
        Map<String, Double> ofSystems = new HashMap<>();
        Map<String, Map<Integer, Double>> ofSentences = new HashMap<>();
        List<String> unjudged = new ArrayList<>();
        for (Map.Entry<String, CorpusTranslations.Entry> each : byAlias.entrySet()) {
            CorpusTranslations.Entry system = each.getValue();
            if (matched.system(each.getKey()).isEmpty()) {
                unjudged.add(system.name());
            }
            // Not the mean of its sentences, which would replace a score of its own from an earlier import.
            Optional.ofNullable(matched.systems().get(each.getKey()))
                    .ifPresent(score -> ofSystems.put(system.id(), score));
            if (!matched.judged(each.getKey()).isEmpty()) {
                ofSentences.put(system.id(), byPair(matched.judged(each.getKey()), system));
            }
        }
        int sentences = ofSentences.values().stream().mapToInt(Map::size).sum();
        List<Diagnostic> diagnostics = new ArrayList<>(List.of(Diagnostic.note(
                "",
                0,
                "Scores for " + Wording.count(byAlias.size() - unjudged.size(), "system") + " and "
                        + Wording.count(sentences, "sentence") + ".",
                "")));
        diagnostics.addAll(read.diagnostics());
        if (!unjudged.isEmpty()) {
            diagnostics.add(Diagnostic.warning("", 0, "There are none for " + Wording.list(unjudged) + ".", ""));
        }
        return new Parsed<>(new HumanScores(ofSystems, ofSentences), diagnostics);
    }

    private Map<Integer, Double> byPair(Map<Integer, Double> byLine, CorpusTranslations.Entry system)
            throws InputException {
        List<Integer> pairs = system.translation().pairs();
        int last = Collections.max(byLine.keySet()) + 1;
        if (last > pairs.size()) {
            throw new InputException(
                    file,
                    0,
                    "The scores of " + system.name() + " reach to line " + last + ", but its output has "
                            + Wording.count(pairs.size(), "line") + ".",
                    "Check that they belong to this test set.");
        }
        return byLine.entrySet().stream()
                .collect(Collectors.toMap(judged -> pairs.get(judged.getKey()), Map.Entry::getValue));
    }

    /** A path that ends in the system's name, and has the name of the file that it came from before that. */
    private static String alias(CorpusTranslations.Entry system) {
        JsonElement origin = system.run().settings().get("file");
        return origin != null && origin.isJsonPrimitive() ? origin.getAsString() + "/" + system.name() : system.name();
    }
}
