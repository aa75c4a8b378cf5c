package org.chiasma.project.training;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.chiasma.align.Alignment;
import org.chiasma.align.io.PharaohFile;
import org.chiasma.lm.ArpaWriter;
import org.chiasma.lm.KneserNey;
import org.chiasma.lm.LanguageModel;
import org.chiasma.project.aligning.AlignedCorpus;
import org.chiasma.project.aligning.TrainedAligner;
import org.chiasma.project.aligning.Training;
import org.chiasma.project.induction.InducedRules;
import org.chiasma.project.induction.InductionRecipe;
import org.chiasma.task.Progress;
import org.chiasma.task.Workers;
import org.chiasma.text.AtomicFile;
import org.chiasma.text.Corpus;
import org.chiasma.text.InputException;
import org.chiasma.text.Sentences;
import org.chiasma.text.SentencesFile;
import org.chiasma.text.internal.Wording;
import org.chiasma.translate.extract.Extracted;
import org.chiasma.translate.extract.Extraction;
import org.chiasma.translate.extract.ExtractionSettings;
import org.chiasma.translate.extract.KeyPhrases;
import org.chiasma.translate.extract.Smoothing;
import org.chiasma.translate.internal.order.OrderFeature;
import org.chiasma.translate.internal.order.OrderTraining;
import org.chiasma.translate.rules.ReorderingTable;
import org.chiasma.translate.rules.RuleTable;
import org.chiasma.translate.rules.RuleWriter;
import org.chiasma.translate.rules.Spelling;

/** The steps that make a system's models from its text. */
final class ModelSteps {
    static final String SOURCE = "train.source";
    static final String TARGET = "train.target";
    static final String LINKS = "links";
    static final String TABLE = "table";

    private final StepStore store;
    private final Workers workers;

    ModelSteps(StepStore store, Workers workers) {
        this.store = store;
        this.workers = workers;
    }

    /** Keeps the text that the rules are cut from. */
    StepStore.Done text(Corpus corpus) throws IOException {
        return store.step(
                "text",
                Map.of("source", Digests.of(corpus.source()), "target", Digests.of(corpus.target())),
                folder -> {
                    SentencesFile.write(corpus.source(), folder.resolve(SOURCE));
                    SentencesFile.write(corpus.target(), folder.resolve(TARGET));
                    return List.of(Wording.count(corpus.size(), "training pair") + ".");
                });
    }

    StepStore.Done givenLinks(StepStore.Done text, Alignment links) throws IOException {
        return store.step("align", Map.of("text", text.id(), "links", Digests.of(links)), folder -> {
            PharaohFile.write(links, folder.resolve(LINKS));
            return List.of("Links were given for " + Wording.count(links.coveredCount(), "pair") + ".");
        });
    }

    StepStore.Done align(StepStore.Done text, Corpus corpus, String aligner, Progress progress) throws IOException {
        Training training = Training.of(aligner);
        return store.step("align", Map.of("text", text.id(), "training", training), folder -> {
            TrainedAligner model =
                    training.train(corpus, workers, progress.unplotted().part("Aligning", 0, 0.8));
            AlignedCorpus aligned = model.alignAll(corpus, workers, progress.part("Aligning", 0.8, 1))
                    .get(0);
            PharaohFile.write(aligned.alignment(), folder.resolve(LINKS));
            return aligned.fallbackNote(training).stream().toList();
        });
    }

    /** Gives both the links and the table. */
    StepStore.Done induce(StepStore.Done text, Corpus corpus, InductionRecipe recipe, Progress progress)
            throws IOException {
        return store.step(
                "induce",
                Map.of("text", text.id(), "induction", recipe),
                folder -> InducedRules.write(
                        corpus, recipe, folder.resolve(TABLE), folder.resolve(LINKS), workers, progress));
    }

    StepStore.Done extract(StepStore.Done links, Corpus corpus, Recipe recipe, Progress progress) throws IOException {
        ExtractionSettings settings = recipe.extraction();
        double share = recipe.rules().keptShare();
        return store.step(
                "extract", Map.of("links", links.id(), "extraction", settings, "keptShare", share), folder -> {
                    Extracted extracted = Extraction.extract(
                            corpus,
                            PharaohFile.read(links.file(LINKS)),
                            settings,
                            workers,
                            progress.part("Extracting rules", 0, 0.7));
                    RuleTable table = extracted.table();
                    if (table.size() == 0) {
                        throw new InputException(
                                "",
                                0,
                                "The links give no rule.",
                                "Check that the two sides translate each other, and that the links are theirs.");
                    }
                    List<String> notes =
                            new ArrayList<>(List.of(Wording.count(table.size(), "rule") + ". " + extracted.pruning()));
                    if (share < 1) {
                        KeyPhrases keys = KeyPhrases.of(
                                table, corpus.source(), workers, progress.part("Finding key phrases", 0.7, 0.8));
                        table = keys.filter(keys.thresholdFor(share));
                        notes.add("The key-phrase filter leaves " + Wording.count(table.size(), "rule") + ".");
                    }
                    RuleWriter.write(table, folder.resolve(TABLE), progress.part("Writing rules", 0.8, 0.9));
                    if (table.hasOrientations()) {
                        ReorderingTable.write(
                                table,
                                folder.resolve(Configuration.REORDERING),
                                Spelling.ESCAPED,
                                progress.part("Writing rules", 0.9, 1));
                    }
                    return notes.stream().map(String::strip).toList();
                });
    }

    StepStore.Done orderModel(OrderFeature kind, StepStore.Done links, Corpus corpus, Recipe recipe, Progress progress)
            throws IOException {
        ExtractionSettings cuts = recipe.extraction().withSmoothing(Smoothing.NONE);
        return store.step(
                "order", Map.of("links", links.id(), "feature", kind.option(), "extraction", cuts), folder -> {
                    OrderTraining.Trained trained = OrderTraining.train(
                            kind, corpus, PharaohFile.read(links.file(LINKS)), cuts, workers, progress);
                    trained.model().write(folder.resolve(kind.fileName()));
                    return trained.notes();
                });
    }

    StepStore.Done languageModel(List<Sentences> texts, int order, Progress progress) throws IOException {
        return store.step("lm", Map.of("texts", texts.stream().map(Digests::of).toList(), "order", order), folder -> {
            Sentences.Builder all = new Sentences.Builder();
            texts.forEach(text -> IntStream.range(0, text.size())
                    .filter(line -> text.length(line) > 0)
                    .forEach(line -> all.add(text.words(line))));
            LanguageModel model =
                    KneserNey.train(all.build(), order, progress.part(0, 0.5)).model();
            AtomicFile.writeText(
                    folder.resolve(Configuration.LANGUAGE_MODEL),
                    out -> ArpaWriter.write(model, out, progress.part("Writing the language model", 0.5, 1)));
            return List.of(Wording.count(
                            model.counts().stream()
                                    .mapToLong(Integer::longValue)
                                    .sum(),
                            "n-gram") + ".");
        });
    }
}
