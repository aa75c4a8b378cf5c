package org.chiasma.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.chiasma.task.Workers;
import org.chiasma.text.InputException;
import org.chiasma.text.Sentences;
import org.chiasma.translate.pipeline.TextTranslation;
import org.chiasma.translate.system.Decoder;
import org.chiasma.translate.system.TranslationSystem;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(name = "translate", description = "Translates a text, one line out for each line in.")
final class TranslateCommand implements Callable<Integer> {
    @Option(
            names = "--system",
            required = true,
            paramLabel = "PATH",
            description = "A folder that train wrote, or a moses.ini.")
    Path path = Path.of("");

    @Mixin
    TextOptions text = new TextOptions();

    @Option(names = "--output", paramLabel = "FILE", description = "Standard output by default.")
    @Nullable
    Path output;

    @Option(
            names = "--n-best",
            arity = "2",
            paramLabel = "N FILE",
            hideParamSyntax = true,
            description = "Also write up to N different translations of each line, in Moses' format.")
    List<String> nBest = new ArrayList<>();

    @Option(
            names = "--table-limit",
            order = 702,
            paramLabel = "N",
            description = "How many rules are tried for one source side; 0 for all.")
    @Nullable
    Integer tableLimit;

    @Mixin
    SearchOptions search = new SearchOptions();

    @Mixin
    WorkOptions work = new WorkOptions();

    @Mixin
    ModelEncoding modelEncoding = new ModelEncoding();

    @Mixin
    Terminal terminal = new Terminal();

    @Override
    public Integer call() throws IOException {
        search.check(terminal);
        Workers workers = work.workers(terminal);
        Path lists = listFile();
        if (tableLimit != null && tableLimit < 0) {
            throw terminal.wrongUsage("--table-limit must be 0 or more, not " + tableLimit + ".");
        }
        terminal.checkOutputs(Stream.of(output));
        TranslationSystem system = TranslationSystem.at(path).withEncoding(modelEncoding.name);
        Sentences sentences = text.read(system.preparation().tokenization(), terminal);
        List<List<String>> lines = sentences.lines();
        TextTranslation translation = terminal.accept(
                        terminal.watching(progress -> TextTranslation.of(system, lines, workers, progress)))
                .with(this::adjusted);
        String name = text.input.toString();
        List<String> best = new ArrayList<>();
        if (lists == null) {
            best.addAll(terminal.accept(terminal.watching(progress -> translation.best(name, progress))));
        } else {
            int count = Integer.parseInt(nBest.get(0));
            terminal.write(
                    lists,
                    out -> best.addAll(terminal.accept(
                            terminal.watching(progress -> translation.best(name, count, out, progress)))));
        }
        terminal.write(output, out -> {
            for (String line : best) {
                out.write(line + "\n");
            }
        });
        return 0;
    }

    private @Nullable Path listFile() throws InputException {
        if (nBest.isEmpty()) {
            return null;
        }
        if (nBest.size() > 2 || !nBest.get(0).matches("0*[1-9][0-9]{0,5}")) {
            throw terminal.wrongUsage("--n-best takes a number from 1 to 999999, and then a file.");
        }
        Path file = Path.of(nBest.get(1));
        terminal.checkUnnamedOutput(file);
        return file;
    }

    private Decoder adjusted(Decoder loaded) {
        Decoder decoder = loaded.with(search.over(loaded.search()));
        return tableLimit == null ? decoder : decoder.withTableLimit(tableLimit);
    }
}
