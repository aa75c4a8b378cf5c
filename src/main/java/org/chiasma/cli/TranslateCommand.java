package org.chiasma.cli;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.chiasma.task.Progress;
import org.chiasma.task.Workers;
import org.chiasma.text.Diagnostic;
import org.chiasma.text.InputException;
import org.chiasma.text.Sentences;
import org.chiasma.text.internal.Wording;
import org.chiasma.translate.Weights;
import org.chiasma.translate.postorder.Chain;
import org.chiasma.translate.postorder.PostOrdering;
import org.chiasma.translate.system.Candidate;
import org.chiasma.translate.system.Decoder;
import org.chiasma.translate.system.NBestList;
import org.chiasma.translate.system.TranslationSystem;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(name = "translate", description = "Translates a text, one line out for each line in.")
final class TranslateCommand implements Callable<Integer> {
    /** So many lines' n-best lists are held at a time. */
    private static final int BATCH = 500;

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
        TranslationSystem system = TranslationSystem.at(path);
        Sentences sentences = text.read(system.preparation().tokenization(), terminal);
        List<List<String>> lines = terminal.watching(progress -> system.prepare(
                IntStream.range(0, sentences.size()).mapToObj(sentences::words).toList(), workers, progress));
        warnOfLongLines(lines);
        Decoder decoder = adjusted(terminal.accept(terminal.watching(progress -> system.decoderFor(lines, progress))));
        List<String> best = new ArrayList<>();
        if (lists == null) {
            translate(decoder, lines, 1, best, Writer.nullWriter());
        } else {
            terminal.write(lists, out -> translate(decoder, lines, Integer.parseInt(nBest.get(0)), best, out));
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

    private void translate(Decoder decoder, List<List<String>> lines, int count, List<String> best, Writer lists)
            throws IOException {
        Workers workers = work.workers(terminal);
        Optional<PostOrdering> ordering = terminal.watching(
                progress -> PostOrdering.beside(TranslationSystem.at(path).ini(), progress));
        Weights weights = ordering.map(PostOrdering::weights).orElse(decoder.weights());
        List<Chain> chains = new ArrayList<>();
        terminal.watching(progress -> {
            for (int from = 0; from < lines.size(); from += BATCH) {
                int to = Math.min(lines.size(), from + BATCH);
                Progress part = progress.part("Translating", from / (double) lines.size(), to / (double) lines.size());
                List<List<String>> batch = lines.subList(from, to);
                List<List<Candidate>> found = ordering.isEmpty()
                        ? decoder.translateAll(batch, count, workers, part)
                        : candidates(ordering.get().translateAll(decoder, batch, count, workers, part), chains);
                for (List<Candidate> candidates : found) {
                    NBestList.write(best.size(), candidates, weights, lists);
                    best.add(candidates.get(0).text());
                }
            }
            return best;
        });
        ordering.ifPresent(post -> terminal.report(post.fallbacks(text.input.toString(), chains)));
    }

    /** The lists as n-best lists; the best chain of each is added to {@code best}. */
    private static List<List<Candidate>> candidates(List<List<Chain>> lists, List<Chain> best) {
        lists.forEach(list -> best.add(list.get(0)));
        return lists.stream()
                .map(list -> list.stream().map(Chain::candidate).toList())
                .toList();
    }

    private void warnOfLongLines(List<List<String>> lines) {
        int[] cut = IntStream.range(0, lines.size())
                .filter(line -> lines.get(line).size() > Decoder.MAX_TOKENS)
                .toArray();
        if (cut.length > 0) {
            terminal.report(List.of(Diagnostic.warning(
                    text.input.toString(),
                    cut[0] + 1,
                    "More than " + Decoder.MAX_TOKENS + " tokens in " + Wording.count(cut.length, "line")
                            + ", first here. Such a line is translated in pieces, and has one n-best entry.",
                    "Split the text into sentences.")));
        }
    }
}
