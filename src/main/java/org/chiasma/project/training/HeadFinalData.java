package org.chiasma.project.training;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.chiasma.reorder.Preordering;
import org.chiasma.syntax.DependencyTree;
import org.chiasma.syntax.Parser;
import org.chiasma.syntax.builtin.BuiltInParser;
import org.chiasma.syntax.format.ConlluWriter;
import org.chiasma.syntax.format.TreebankReader;
import org.chiasma.syntax.parser.TrainedParser;
import org.chiasma.task.Progress;
import org.chiasma.task.Workers;
import org.chiasma.text.AtomicFile;
import org.chiasma.text.Corpus;
import org.chiasma.text.InputException;
import org.chiasma.text.Sentences;
import org.chiasma.text.internal.Wording;

/**
 * Training data with its English parsed and head-finalised.
 *
 * @param steps those that hold the parses
 */
record HeadFinalData(
        TrainingData original,
        HeadFinalText corpus,
        HeadFinalText dev,
        Optional<HeadFinalText> more,
        List<StepStore.Done> steps) {
    private static final String TREES = "trees.conllu";

    /** So many sentences tell a text's language. */
    private static final int SAMPLE = 1000;

    static HeadFinalData of(
            PostOrderRecipe recipe, TrainingData data, StepStore store, Workers workers, Progress progress)
            throws IOException {
        if (language(data.corpus().target()) != BuiltInParser.ENGLISH) {
            throw new InputException(
                    "",
                    0,
                    "Post-ordering is for translation into English, and the target side is not English.",
                    "Swap the sides, or train without it.");
        }
        if (recipe.spanWeight() < 1 && language(data.corpus().source()) != BuiltInParser.JAPANESE) {
            throw new InputException("", 0, "A span weight needs a Japanese source to parse.", "Leave it out.");
        }
        Optional<Path> model = data.targetParser();
        Parser parser =
                model.isPresent() ? TrainedParser.read(model.get()) : BuiltInParser.ENGLISH.load(progress.part(0, 0.1));
        String identity = model.isPresent() ? Digests.of(model.get()) : parser.description();
        List<Sentences> texts = Stream.concat(
                        Stream.of(data.corpus().target(), data.dev().target()), data.moreText().stream())
                .toList();
        double tokens = texts.stream().mapToDouble(Sentences::tokenCount).sum();
        List<StepStore.Done> steps = new ArrayList<>();
        List<HeadFinalText> done = new ArrayList<>();
        double from = 0.1;
        for (Sentences text : texts) {
            double to = from + 0.9 * text.tokenCount() / tokens;
            Progress part = progress.part("Parsing the English", from, to);
            StepStore.Done step = store.step(
                    "parse",
                    Map.of("text", Digests.of(text), "parser", identity),
                    folder -> parse(text, parser, folder, workers, part.part(0, 0.7)));
            steps.add(step);
            done.add(HeadFinalText.of(
                    text,
                    TreebankReader.readExact(step.file(TREES), part.part(0.7, 0.8))
                            .trees(),
                    workers,
                    part.part("Putting heads last", 0.8, 1)));
            from = to;
        }
        return new HeadFinalData(
                data, done.get(0), done.get(1), done.stream().skip(2).findFirst(), steps);
    }

    /** What the first system learns from. */
    TrainingData towardsHeadFinal() {
        TrainingData data = original.withText(
                new Corpus(original.corpus().source(), corpus.headFinal()),
                new Corpus(original.dev().source(), dev.headFinal()));
        data = original.links().map(corpus::carry).map(data::withLinks).orElse(data);
        return more.map(HeadFinalText::headFinal).map(data::withMoreText).orElse(data);
    }

    /** What a second system learns from. */
    TrainingData towardsEnglish() {
        TrainingData data = TrainingData.of(
                        new Corpus(corpus.headFinal(), corpus.english()), new Corpus(dev.headFinal(), dev.english()))
                .withLinks(corpus.links());
        return original.moreText().map(data::withMoreText).orElse(data);
    }

    /** The texts for a language model, each spelled in one way. */
    List<Sentences> texts(Function<HeadFinalText, Sentences> spelling) {
        return Stream.concat(Stream.of(corpus), more.stream()).map(spelling).toList();
    }

    private static List<String> parse(Sentences text, Parser parser, Path folder, Workers workers, Progress progress)
            throws IOException {
        IntPredicate tooLong = line -> text.length(line) > Preordering.MAX_TOKENS;
        List<DependencyTree> trees = parser.parseAll(
                text.size(), line -> tooLong.test(line) ? List.of() : text.words(line), workers, progress);
        AtomicFile.writeText(folder.resolve(TREES), out -> ConlluWriter.write(trees, out));
        long kept = IntStream.range(0, text.size()).filter(tooLong).count();
        String note = Wording.count(text.size(), "English sentence") + " parsed." + doubt(text);
        return kept == 0
                ? List.of(note)
                : List.of(
                        note,
                        "Left in their order for having more than " + Wording.count(Preordering.MAX_TOKENS, "token")
                                + ": " + kept + ".");
    }

    /** Scripts do not tell English from German. In English text, about one word in twenty is "the". */
    private static String doubt(Sentences text) {
        long articles = IntStream.range(0, text.size())
                .boxed()
                .flatMap(line -> text.words(line).stream())
                .filter("the"::equalsIgnoreCase)
                .count();
        return 200 * articles < text.tokenCount()
                ? " Hardly any word is \"the\": if this is not English, post-ordering will spoil it."
                : "";
    }

    private static BuiltInParser language(Sentences text) {
        return BuiltInParser.suggest(IntStream.range(0, Math.min(SAMPLE, text.size()))
                .boxed()
                .flatMap(line -> text.words(line).stream())
                .toList());
    }
}
