package org.chiasma.cli;

import com.google.gson.Gson;
import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.chiasma.reorder.pronouns.PronounCounts;
import org.chiasma.reorder.pronouns.ZeroPronouns;
import org.chiasma.task.Progress;
import org.chiasma.text.Corpus;
import org.chiasma.text.InputException;
import org.chiasma.text.MonolingualReader;
import org.chiasma.text.Sentences;
import org.chiasma.text.Tokenization;
import org.chiasma.text.internal.Wording;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "pronouns",
        description = "Restores the omitted subjects of Japanese, and scores how they are translated.",
        subcommands = {PronounsCommand.Insert.class, PronounsCommand.Score.class})
final class PronounsCommand {
    @Command(name = "insert", description = "Writes each sentence with the subject that the rules give it, if any.")
    static final class Insert implements Callable<Integer> {
        @Mixin
        TextOptions text = new TextOptions();

        @Option(names = "--output", paramLabel = "FILE", description = "Standard output by default.")
        @Nullable
        Path output;

        @Mixin
        Terminal terminal = new Terminal();

        @Override
        public Integer call() throws IOException {
            terminal.checkOutputs(Stream.of(output));
            Sentences sentences = text.read(Tokenization.SPACES, terminal);
            terminal.write(output, out -> {
                for (int line = 0; line < sentences.size(); line++) {
                    out.write(String.join(" ", ZeroPronouns.complete(sentences.words(line))) + "\n");
                }
            });
            return 0;
        }
    }

    @Command(
            name = "score",
            description =
                    "Gives the pronoun F-measure of a translation, in percent. The corpus is the Japanese as it was, with its reference.")
    static final class Score implements Callable<Integer> {
        @Mixin
        CorpusOptions corpusOptions = new CorpusOptions();

        @Option(
                names = "--hypothesis",
                required = true,
                paramLabel = "FILE",
                description = "The translation, tokenised as the target is.")
        Path hypothesis = Path.of("");

        @Option(
                names = "--gold",
                paramLabel = "FILE",
                description =
                        "For each sentence, the English pronouns that the Japanese leaves out. By default they are told from the reference.")
        @Nullable
        Path gold;

        @Option(names = "--json", description = "Print one JSON object.")
        boolean json;

        @Mixin
        Terminal terminal = new Terminal();

        @Override
        public Integer call() throws IOException {
            Corpus corpus = corpusOptions.read(terminal).corpus();
            Sentences output = read(hypothesis, corpus);
            Sentences given = gold == null ? null : read(gold, corpus);
            Map<String, PronounCounts> counts = new LinkedHashMap<>(Map.of("all", PronounCounts.NONE));
            for (int line = 0; line < corpus.size(); line++) {
                List<String> omitted = given != null
                        ? given.words(line)
                        : PronounCounts.omitted(
                                corpus.source().words(line), corpus.target().words(line));
                for (String form : PronounCounts.forms()) {
                    PronounCounts own = PronounCounts.of(form, omitted, output.words(line));
                    counts.merge("all", own, PronounCounts::plus);
                    counts.merge(form, own, PronounCounts::plus);
                }
            }
            counts.entrySet()
                    .removeIf(
                            row -> !row.getKey().equals("all") && row.getValue().equals(PronounCounts.NONE));
            print(counts);
            return 0;
        }

        private Sentences read(Path file, Corpus corpus) throws InputException {
            Sentences text = terminal.accept(MonolingualReader.read(
                    file, corpusOptions.encoding, corpusOptions.targetTokenization, Progress.silent()));
            if (text.size() != corpus.size()) {
                throw new InputException(
                        file.toString(),
                        0,
                        "It has " + Wording.count(text.size(), "line") + ", but the corpus has " + corpus.size() + ".",
                        "Give one line for each sentence.");
            }
            return text;
        }

        private void print(Map<String, PronounCounts> counts) {
            JsonObject all = new JsonObject();
            StringBuilder table = new StringBuilder("pronoun     matched  output    gold       P       R       F");
            counts.forEach((form, own) -> {
                JsonObject row = new Gson().toJsonTree(own).getAsJsonObject();
                row.addProperty("precision", 100 * own.precision());
                row.addProperty("recall", 100 * own.recall());
                row.addProperty("f1", 100 * own.f1());
                all.add(form, row);
                table.append(String.format(
                        Locale.ROOT,
                        "%n%-11s %7d %7d %7d %7.1f %7.1f %7.1f",
                        form,
                        own.matched(),
                        own.output(),
                        own.gold(),
                        100 * own.precision(),
                        100 * own.recall(),
                        100 * own.f1()));
            });
            terminal.out().println(json ? all : table);
        }
    }
}
