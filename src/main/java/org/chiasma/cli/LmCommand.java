package org.chiasma.cli;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.chiasma.lm.ArpaReader;
import org.chiasma.lm.ArpaWriter;
import org.chiasma.lm.Discounts;
import org.chiasma.lm.KneserNey;
import org.chiasma.lm.LanguageModel;
import org.chiasma.lm.Perplexity;
import org.chiasma.task.Progress;
import org.chiasma.text.Sentences;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "lm",
        description = "Trains and tests n-gram language models.",
        subcommands = {LmCommand.Train.class, LmCommand.Test.class})
final class LmCommand {
    @Command(
            name = "train",
            description = "Estimates an interpolated modified Kneser-Ney model, and writes it as ARPA.")
    static final class Train implements Callable<Integer> {
        @Mixin
        TextOptions text = new TextOptions();

        @Option(names = "--order", paramLabel = "N", description = "The longest n-gram; 5 by default.")
        int order = 5;

        @Option(names = "--output", paramLabel = "FILE", description = "Standard output by default.")
        @Nullable
        Path output;

        @Mixin
        Terminal terminal = new Terminal();

        @Override
        public Integer call() throws IOException {
            if (order < 1 || order > LanguageModel.MAX_ORDER) {
                throw terminal.wrongUsage(
                        "--order must be from 1 to " + LanguageModel.MAX_ORDER + ", not " + order + ".");
            }
            terminal.checkOutputs(Stream.of(output));
            Sentences sentences = text.readSome(terminal);
            KneserNey trained = terminal.watching(progress -> KneserNey.train(sentences, order, progress));
            terminal.write(output, out -> ArpaWriter.write(trained.model(), out, Progress.silent()));
            List<Integer> counts = trained.model().counts();
            for (int length = 1; length <= order; length++) {
                Discounts discounts = trained.discounts().get(length - 1);
                terminal.note(String.format(
                        Locale.ROOT,
                        "%d-grams: %d, discounts %.6f %.6f %.6f%s",
                        length,
                        counts.get(length - 1),
                        discounts.one(),
                        discounts.two(),
                        discounts.more(),
                        discounts.estimated() ? "" : " (fixed: the text is too small to estimate them)"));
            }
            return 0;
        }
    }

    @Command(name = "perplexity", description = "Says how well a model predicts a text.")
    static final class Test implements Callable<Integer> {
        @Option(names = "--model", required = true, paramLabel = "FILE", description = "An ARPA file.")
        Path model = Path.of("");

        @Mixin
        TextOptions text = new TextOptions();

        @Mixin
        ModelEncoding modelEncoding = new ModelEncoding();

        @Option(names = "--json", description = "Print one JSON object.")
        boolean json;

        @Option(
                names = "--words",
                paramLabel = "FILE",
                description =
                        "Also write, a line for each sentence, the log10 probability of each word and of the end.")
        @Nullable
        Path words;

        @Mixin
        Terminal terminal = new Terminal();

        @Override
        public Integer call() throws IOException {
            terminal.checkOutputs(Stream.of(words));
            Sentences sentences = text.readSome(terminal);
            LanguageModel read = terminal.accept(terminal.watching(
                    progress -> ArpaReader.read(model, modelEncoding.name, progress.part("Reading the model", 0, 1))));
            if (words != null) {
                terminal.write(words, out -> {
                    for (int sentence = 0; sentence < sentences.size(); sentence++) {
                        out.write(Arrays.stream(read.logProbabilities(sentences.words(sentence)))
                                .mapToObj(score -> Float.toString((float) score))
                                .collect(Collectors.joining(" ", "", "\n")));
                    }
                });
            }
            print(Perplexity.of(read, sentences));
            return 0;
        }

        private void print(Perplexity perplexity) {
            if (json) {
                JsonObject object = new JsonObject();
                object.addProperty("perplexity", Math.min(Double.MAX_VALUE, perplexity.withUnknown()));
                object.addProperty("perplexityWithoutOov", Math.min(Double.MAX_VALUE, perplexity.withoutUnknown()));
                object.addProperty("oov", perplexity.unknown());
                object.addProperty("tokens", perplexity.tokens());
                terminal.out().println(object);
            } else {
                terminal.out()
                        .printf(
                                Locale.ROOT,
                                "Perplexity %.3f; %.3f without the unknown words, which are %,d of %,d tokens%n",
                                perplexity.withUnknown(),
                                perplexity.withoutUnknown(),
                                perplexity.unknown(),
                                perplexity.tokens());
            }
        }
    }
}
