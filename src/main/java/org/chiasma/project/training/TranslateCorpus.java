package org.chiasma.project.training;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.chiasma.project.Draft;
import org.chiasma.project.Operation;
import org.chiasma.project.Project;
import org.chiasma.project.Run;
import org.chiasma.project.RunFolder;
import org.chiasma.project.evaluation.Translation;
import org.chiasma.project.rules.SwitchedOff;
import org.chiasma.task.Progress;
import org.chiasma.task.Workers;
import org.chiasma.text.Corpus;
import org.chiasma.text.InputException;
import org.chiasma.text.Parsed;
import org.chiasma.text.Sentences;
import org.chiasma.text.SentencesFile;
import org.chiasma.text.internal.Wording;
import org.chiasma.translate.pipeline.TextTranslation;
import org.chiasma.translate.system.TranslationSystem;

/**
 * Translates the source side of a corpus, for the Metrics view. Of the corpus from which the system held pairs out, only
 * the test pairs are translated. Rules that are switched off are not used. Untokenised text that the system was not trained on
 * is cut into its words.
 *
 * @param system the id of its run
 */
public record TranslateCorpus(String corpus, String system) implements Operation {
    @Override
    public String kind() {
        return "translate";
    }

    @Override
    public String title() {
        return "Translating a test set";
    }

    @Override
    public Outcome run(Project project, Draft draft, Workers workers, Progress progress) throws IOException {
        Run made = project.manifest()
                .run(system)
                .orElseThrow(() -> new InputException("", 0, "The system was removed meanwhile.", "Train it again."));
        Corpus text = project.artifacts().corpus(corpus);
        Optional<HoldOut> split = TrainSystem.heldOut(made, corpus, text.size());
        List<Integer> pairs = split.isPresent()
                ? split.get().test()
                : IntStream.range(0, text.size()).boxed().toList();
        Path input = draft.folder().path().resolve("input.txt");
        TranslationSystem translator = new ProjectSystems(project).system(system);
        Sentences given = HoldOut.part(text, pairs).source();
        boolean raw = !TrainSystem.trainedOn(made, corpus) && RawText.is(given);
        Sentences source = raw ? RawText.cut(given, translator, progress.part(0, 0.1)) : given;
        SentencesFile.write(source, input);
        SwitchedOff off = SwitchedOff.read(project, system);
        Parsed<List<String>> best = TextTranslation.of(translator, source.lines(), workers, progress.part(0.1, 0.25))
                .value()
                .with(decoder -> ProjectSystems.without(off, system, decoder))
                .best(input.getFileName().toString(), progress.part(0.25, 1));
        int unused = ProjectSystems.countOff(off, system);
        boolean seen = split.isEmpty() && TrainSystem.trainedOn(made, corpus);
        String name = made.name()
                + (unused == 0 ? "" : ", " + Wording.count(unused, "rule") + " off")
                + (seen ? ", on its training text" : "");
        Translation.of(name, pairs, best.value()).addTo(draft);
        List<String> command = List.of(
                "translate",
                "--system",
                ProjectSystems.folder(new RunFolder(Path.of(system))).toString(),
                "--input",
                Path.of(draft.id()).resolve(input.getFileName()).toString(),
                "--output",
                "translation.txt");
        List<String> notes = new ArrayList<>();
        notes.add(Wording.count(pairs.size(), split.isPresent() ? "held-out sentence" : "sentence") + ".");
        if (raw) {
            notes.add("The source is not tokenised, so it was cut into the words that the system knows.");
        }
        best.diagnostics().forEach(diagnostic -> notes.add(diagnostic.message()));
        return new Outcome("Translation by " + name, corpus, unused == 0 ? command : List.of(), List.copyOf(notes));
    }
}
