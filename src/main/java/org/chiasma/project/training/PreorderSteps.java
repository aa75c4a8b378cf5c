package org.chiasma.project.training;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.chiasma.align.Alignment;
import org.chiasma.reorder.Origins;
import org.chiasma.reorder.OriginsFile;
import org.chiasma.reorder.Preordering;
import org.chiasma.reorder.Reordered;
import org.chiasma.syntax.Parser;
import org.chiasma.syntax.parser.TrainedParser;
import org.chiasma.task.Progress;
import org.chiasma.task.Workers;
import org.chiasma.text.AtomicFile;
import org.chiasma.text.Corpus;
import org.chiasma.text.Sentences;
import org.chiasma.text.SentencesFile;
import org.jspecify.annotations.Nullable;

/** The steps that reorder the source side of the training pairs and of the dev set. */
final class PreorderSteps {
    private static final String TEXT = "source";
    private static final String ORIGINS = "origins";

    private final Preordering preorder;
    private final Optional<Path> model;
    private final StepStore store;
    private final Workers workers;
    private final Consumer<StepStore.Done> finished;

    PreorderSteps(
            Preordering preorder,
            Optional<Path> model,
            StepStore store,
            Workers workers,
            Consumer<StepStore.Done> finished) {
        this.preorder = preorder;
        this.model = model.filter(any -> preorder.reorderer().needsParse());
        this.store = store;
        this.workers = workers;
        this.finished = finished;
    }

    /** The same data in the new order. Links that were given follow their words. */
    TrainingData apply(TrainingData data, Progress progress) throws IOException {
        Parser parser = model.isPresent() ? TrainedParser.read(model.get()) : null;
        StepStore.Done corpus = reorder(data.corpus().source(), parser, progress.part("Reordering", 0, 0.97));
        StepStore.Done dev = reorder(data.dev().source(), parser, progress.part("Reordering", 0.97, 1));
        TrainingData reordered = data.withText(
                new Corpus(SentencesFile.read(corpus.file(TEXT)), data.corpus().target()),
                new Corpus(SentencesFile.read(dev.file(TEXT)), data.dev().target()));
        if (data.links().isEmpty()) {
            return reordered;
        }
        Alignment links = data.links().get();
        List<Origins> origins = OriginsFile.read(corpus.file(ORIGINS)).value();
        return reordered.withLinks(new Alignment(IntStream.range(0, links.size())
                .mapToObj(pair -> links.covers(pair) ? origins.get(pair).forward(links.links(pair)) : null)
                .toList()));
    }

    private StepStore.Done reorder(Sentences text, @Nullable Parser parser, Progress progress) throws IOException {
        Map<String, Object> settings = Map.of(
                "text",
                Digests.of(text),
                "method",
                preorder,
                "parser",
                model.isPresent() ? Digests.of(model.get()) : "built-in");
        StepStore.Done step = store.step("reorder", settings, folder -> {
            List<Reordered> results = preorder.reorderAll(text.size(), text::words, parser, workers, progress);
            Sentences.Builder words = new Sentences.Builder();
            results.forEach(result -> words.add(result.words()));
            SentencesFile.write(words.build(), folder.resolve(TEXT));
            AtomicFile.writeText(
                    folder.resolve(ORIGINS),
                    out -> OriginsFile.write(
                            results.stream().map(Reordered::origins).toList(), out));
            return Preordering.tooLong(results).stream().toList();
        });
        finished.accept(step);
        return step;
    }
}
