package org.chiasma.project.evaluation;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.chiasma.figure.internal.metrics.TestBed;
import org.chiasma.metrics.References;
import org.chiasma.metrics.human.HumanScores;
import org.chiasma.project.Failure;
import org.chiasma.project.Project;
import org.chiasma.project.Run;
import org.chiasma.task.Progress;
import org.chiasma.text.Corpus;
import org.chiasma.text.InputException;
import org.chiasma.text.Sentences;
import org.chiasma.text.internal.Wording;

/**
 * All that the runs on a corpus have left of translations and human scores.
 *
 * @param systems oldest first, each under a name of its own
 * @param beds one for each set of pairs that some system translates, the newest first; each has all systems that cover it
 * @param damage why some runs are left out
 */
public record CorpusTranslations(List<Entry> systems, List<TestBed> beds, List<String> damage) {
    /**
     * One system's output.
     *
     * @param id unique in the project
     */
    public record Entry(String id, String name, Run run, Translation translation) {}

    public static CorpusTranslations load(Project project, String corpusId, Corpus corpus, Progress progress) {
        List<Entry> systems = new ArrayList<>();
        List<Translation> references = new ArrayList<>();
        List<String> damage = new ArrayList<>();
        HumanScores human = HumanScores.NONE;
        for (Run run : project.manifest().runs()) {
            progress.checkCancelled();
            if (!run.corpus().equals(corpusId)) {
                continue;
            }
            try {
                List<Translation> left = fitting(Translation.leftBy(project, run), corpus, run);
                human = human.with(HumanScoresFile.read(
                        project.artifacts().folderOf(run.id()).path()));
                for (int number = 0; number < left.size(); number++) {
                    Translation translation = left.get(number);
                    if (translation.kind() == Translation.Kind.REFERENCE) {
                        references.add(translation);
                    } else {
                        systems.add(new Entry(
                                run.id() + "/" + (number + 1),
                                freeName(translation.name(), systems),
                                run,
                                translation));
                    }
                }
            } catch (IOException damaged) {
                damage.add(run.name() + " is left out. "
                        + Failure.of(damaged).diagnostic().message());
            }
        }
        List<TestBed> beds = new ArrayList<>();
        for (int index = systems.size() - 1; index >= 0; index--) {
            List<Integer> pairs = systems.get(index).translation().pairs();
            if (!pairs.isEmpty() && beds.stream().noneMatch(bed -> bed.pairs().equals(pairs))) {
                progress.checkCancelled();
                beds.add(bed(pairs, corpus, systems, references, human));
            }
        }
        return new CorpusTranslations(List.copyOf(systems), List.copyOf(beds), List.copyOf(damage));
    }

    /** A side's sentences, each with a space between its words. */
    static List<String> lines(Sentences side, IntStream pairs) {
        return pairs.mapToObj(pair -> String.join(" ", side.words(pair))).toList();
    }

    private static List<Translation> fitting(List<Translation> left, Corpus corpus, Run run) throws InputException {
        if (left.stream().flatMap(each -> each.pairs().stream()).anyMatch(pair -> pair >= corpus.size())) {
            throw new InputException(
                    run.id(), 0, "It translates more pairs than the corpus has.", "Remove it from the project.");
        }
        return left;
    }

    private static String freeName(String wanted, List<Entry> systems) {
        Set<String> taken = systems.stream().map(Entry::name).collect(Collectors.toSet());
        return Wording.numbered(wanted, name -> !taken.contains(name));
    }

    private static TestBed bed(
            List<Integer> pairs, Corpus corpus, List<Entry> systems, List<Translation> further, HumanScores human) {
        List<List<String>> references = new ArrayList<>();
        references.add(lines(corpus.target(), pairs.stream().mapToInt(Integer::intValue)));
        further.forEach(reference -> linesOn(pairs, reference).ifPresent(references::add));
        Map<String, List<String>> outputs = new LinkedHashMap<>();
        Map<String, Double> ofSystems = new HashMap<>();
        Map<String, Map<Integer, Double>> ofSentences = new HashMap<>();
        for (Entry system : systems) {
            linesOn(pairs, system.translation()).ifPresent(lines -> {
                outputs.put(system.name(), lines);
                human.system(system.id()).ifPresent(score -> ofSystems.put(system.name(), score));
                ofSentences.put(system.name(), byPlace(human.judged(system.id()), pairs));
            });
        }
        return new TestBed(
                pairs,
                lines(corpus.source(), pairs.stream().mapToInt(Integer::intValue)),
                References.ofFiles(references),
                outputs,
                new HumanScores(ofSystems, ofSentences),
                lines(
                        corpus.target(),
                        IntStream.range(0, corpus.size()).filter(pair -> Collections.binarySearch(pairs, pair) < 0)));
    }

    /** None unless it covers all the pairs. */
    private static Optional<List<String>> linesOn(List<Integer> pairs, Translation translation) {
        int[] places = pairs.stream()
                .mapToInt(pair -> Collections.binarySearch(translation.pairs(), pair))
                .toArray();
        return Arrays.stream(places).anyMatch(place -> place < 0)
                ? Optional.empty()
                : Optional.of(
                        Arrays.stream(places).mapToObj(translation.lines()::get).toList());
    }

    private static Map<Integer, Double> byPlace(Map<Integer, Double> byPair, List<Integer> pairs) {
        return IntStream.range(0, pairs.size())
                .filter(place -> byPair.containsKey(pairs.get(place)))
                .boxed()
                .collect(Collectors.toMap(place -> place, place -> byPair.get(pairs.get(place))));
    }
}
