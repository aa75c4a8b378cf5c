package org.chiasma.project.training;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.chiasma.reorder.clauses.ClauseAlignment;
import org.chiasma.reorder.clauses.Clauses;
import org.chiasma.reorder.pronouns.ZeroPronouns;
import org.chiasma.syntax.Parser;
import org.chiasma.syntax.builtin.BuiltInParser;
import org.chiasma.syntax.parser.TrainedParser;
import org.chiasma.task.Progress;
import org.chiasma.task.Workers;
import org.chiasma.text.Corpus;
import org.chiasma.text.InputException;
import org.chiasma.text.SentencePair;
import org.chiasma.text.SentencesFile;
import org.chiasma.text.internal.Wording;
import org.chiasma.translate.system.Preparation;

/** Restores the pronouns of the dev set, and adds clause pairs to the training text. */
final class RewritingSteps {
    private static final int SHARD = 32;
    private static final String DEV_SOURCE = "dev.source";
    private static final String DEV_TARGET = "dev.target";

    private final Preparation preparation;
    private final StepStore store;
    private final Workers workers;
    private final Consumer<StepStore.Done> finished;

    RewritingSteps(Preparation preparation, StepStore store, Workers workers, Consumer<StepStore.Done> finished) {
        this.preparation = preparation;
        this.store = store;
        this.workers = workers;
        this.finished = finished;
    }

    /** What tells the source's parser from any other. */
    static String parserOf(Preparation preparation, TrainingData data) throws IOException {
        return preparation.ownParser()
                ? Digests.of(data.sourceParser().orElseThrow())
                : preparation.language().name();
    }

    TrainingData apply(TrainingData given, Progress progress) throws IOException {
        TrainingData data = preparation.rewriting().zeroPronouns() ? withPronouns(given) : given;
        ClauseAlignment.Mode mode = preparation.rewriting().clauses();
        if (mode == null) {
            return data;
        }
        List<String> texts = Stream.of(data.corpus(), data.dev())
                .flatMap(corpus -> Stream.of(corpus.source(), corpus.target()))
                .map(Digests::of)
                .toList();
        StepStore.Done step = store.step(
                "divide",
                Map.of("texts", texts, "mode", mode, "parser", parserOf(preparation, data)),
                folder -> divide(data, mode, folder, progress));
        finished.accept(step);
        return data.withText(read(step, ModelSteps.SOURCE, ModelSteps.TARGET), read(step, DEV_SOURCE, DEV_TARGET));
    }

    private TrainingData withPronouns(TrainingData data) throws InputException {
        if (preparation.language() != BuiltInParser.JAPANESE) {
            throw new InputException(
                    "",
                    0,
                    "Pronouns are restored in Japanese only, and the source is not Japanese.",
                    "Leave out --zero-pronouns.");
        }
        Corpus dev = data.dev();
        return data.withText(
                data.corpus(),
                Corpus.of(IntStream.range(0, dev.size())
                        .mapToObj(pair -> new SentencePair(
                                ZeroPronouns.complete(dev.source().words(pair)),
                                dev.target().words(pair)))
                        .toList()));
    }

    /** Training has the sentences and their clauses. Tuning has the clauses, and the sentences that gave none. */
    private List<String> divide(TrainingData data, ClauseAlignment.Mode mode, Path folder, Progress progress)
            throws IOException {
        Parser parser = preparation.ownParser()
                ? TrainedParser.read(data.sourceParser().orElseThrow())
                : preparation.language().load();
        ClauseAlignment alignment =
                ClauseAlignment.train(data.corpus(), mode, workers, progress.part("Aligning clauses", 0, 0.2));
        List<List<SentencePair>> training =
                clauses(data.corpus(), parser, alignment, progress.part("Finding clauses", 0.2, 0.97));
        List<List<SentencePair>> dev =
                clauses(data.dev(), parser, alignment, progress.part("Finding clauses", 0.97, 1));
        Stream<SentencePair> sentences = IntStream.range(0, training.size()).mapToObj(data.corpus()::pair);
        write(
                Stream.concat(sentences, training.stream().flatMap(List::stream)),
                folder.resolve(ModelSteps.SOURCE),
                folder.resolve(ModelSteps.TARGET));
        write(
                IntStream.range(0, dev.size())
                        .boxed()
                        .flatMap(pair ->
                                dev.get(pair).isEmpty() ? Stream.of(data.dev().pair(pair)) : dev.get(pair).stream()),
                folder.resolve(DEV_SOURCE),
                folder.resolve(DEV_TARGET));
        return List.of(Wording.count(
                        training.stream().filter(pairs -> !pairs.isEmpty()).count(), "sentence") + " gave "
                + Wording.count(training.stream().mapToLong(List::size).sum(), "clause pair") + ".");
    }

    private List<List<SentencePair>> clauses(
            Corpus corpus, Parser parser, ClauseAlignment alignment, Progress progress) {
        return workers.map(
                corpus.size(),
                SHARD,
                pair -> alignment.pairs(
                        Clauses.of(corpus.source().words(pair), parser),
                        corpus.target().words(pair)),
                progress);
    }

    private static void write(Stream<SentencePair> pairs, Path source, Path target) throws IOException {
        Corpus corpus = Corpus.of(pairs.toList());
        SentencesFile.write(corpus.source(), source);
        SentencesFile.write(corpus.target(), target);
    }

    private static Corpus read(StepStore.Done step, String source, String target) throws InputException {
        return new Corpus(SentencesFile.read(step.file(source)), SentencesFile.read(step.file(target)));
    }
}
