package org.chiasma.cli;

import com.google.gson.GsonBuilder;
import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.concurrent.CancellationException;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.chiasma.align.io.PharaohFile;
import org.chiasma.itg.induction.Course;
import org.chiasma.itg.induction.InductionMethod;
import org.chiasma.itg.induction.Round;
import org.chiasma.project.aligning.AlignedCorpus;
import org.chiasma.project.induction.InductionRecipe;
import org.chiasma.project.induction.InductionResult;
import org.chiasma.task.Workers;
import org.chiasma.text.Corpus;
import org.chiasma.translate.induced.InducedTable;
import org.chiasma.translate.rules.RuleTable;
import org.chiasma.translate.rules.RuleWriter;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "induce",
        description =
                "Learns a phrasal ITG from sentence pairs by minimum description length. Ctrl-C keeps the last finished round.",
        modelTransformer = InduceHelp.class)
final class InduceCommand implements Callable<Integer> {
    /** As a shell reports a process that Ctrl-C ended. */
    private static final int INTERRUPTED = 130;

    @Option(
            names = "--method",
            paramLabel = "METHOD",
            description = "ternary (default), mdl, affix, chunk or token; two, as in affix+chunk, are interpolated.")
    @Nullable
    String methods;

    @Mixin
    CorpusOptions corpusOptions = new CorpusOptions();

    @Option(names = "--output", paramLabel = "FILE", description = "The grammar, as a Moses rule table.")
    @Nullable
    Path output;

    @Option(names = "--json", description = "Prints the rounds as JSON instead of a table.")
    boolean json;

    @Option(names = "--set", order = 200, paramLabel = "NAME=VALUE", description = "A setting; see below.")
    Map<String, String> parameters = new LinkedHashMap<>();

    @Option(
            names = "--links",
            order = 201,
            paramLabel = "FILE",
            description = "The corpus' word links under the grammar.")
    @Nullable
    Path links;

    @Option(
            names = "--save-model",
            order = 202,
            paramLabel = "FILE",
            description = "Keeps every round and cut, for --load-model here and in align.")
    @Nullable
    Path saveModel;

    @Option(
            names = "--load-model",
            order = 203,
            paramLabel = "FILE",
            description = "Takes a saved induction instead of running one.")
    @Nullable
    Path loadModel;

    @Mixin
    InduceReports reports = new InduceReports();

    @Mixin
    WorkOptions work = new WorkOptions();

    @Mixin
    Terminal terminal = new Terminal();

    @Override
    public Integer call() throws IOException {
        List<Path> reported = reports.check(terminal);
        if (reported.isEmpty() && !json && Stream.of(output, links, saveModel).allMatch(Objects::isNull)) {
            throw terminal.wrongUsage("Say where the grammar goes, with --output.");
        }
        terminal.checkOutputs(Stream.concat(Stream.of(output, links, saveModel), reported.stream()));
        if (json && writesToStandardOutput()) {
            throw terminal.wrongUsage("--json takes standard output, so give --output and --links files.");
        }
        Workers workers = work.workers(terminal);
        if (loadModel != null) {
            if (methods != null || !parameters.isEmpty()) {
                throw terminal.wrongUsage("--load-model takes neither --method nor --set.");
            }
            if (links == null && corpusOptions.readIfNamed(terminal) != null) {
                throw terminal.wrongUsage("--load-model takes a corpus only for --links.");
            }
            Corpus corpus = links == null
                    ? Corpus.of(List.of())
                    : corpusOptions.read(terminal).corpus();
            write(InductionResult.load(loadModel), corpus, workers);
            return 0;
        }
        InductionRecipe recipe =
                new InductionRecipe(methods == null ? InductionMethod.TERNARY.id() : methods, parameters);
        recipe.training();
        Corpus corpus = corpusOptions.read(terminal).corpus();
        reports.checkLine(corpus);
        try (Interruption interruption = new Interruption()) {
            InductionResult result = terminal.watching(progress -> InductionResult.induce(
                    corpus, recipe, workers, (method, round) -> {}, interruption.over(progress)));
            write(result, corpus, workers);
            return result.stopped() ? INTERRUPTED : 0;
        } catch (CancellationException early) {
            terminal.warn("The induction was stopped before it had a start grammar, so nothing was written.");
            return INTERRUPTED;
        }
    }

    private void write(InductionResult result, Corpus corpus, Workers workers) throws IOException {
        result.warnings().forEach(terminal::warn);

        if (output != null) {
            Path file = output;
            terminal.watching(progress -> {
                RuleTable table =
                        new InducedTable(result.grammar()).whole(workers, progress.part("Scoring the rules", 0, 0.7));
                RuleWriter.write(table, file, progress.part("Writing", 0.7, 1));
                return table;
            });
        }
        if (saveModel != null) {
            result.model().save(saveModel);
        }
        if (links != null) {
            List<AlignedCorpus> aligned = terminal.watching(
                    progress -> result.model().alignAll(corpus, workers, progress.part("Aligning", 0, 1)));
            PharaohFile.write(aligned.get(0).alignment(), links);
        }
        result.summary().forEach(terminal::note);
        // A file that goes to standard output is not to be mixed with the rounds.
        if (!writesToStandardOutput()) {
            List<Course> courses = result.grammar().courses();
            terminal.out()
                    .print(
                            json
                                    ? json(courses)
                                    : courses.stream().map(InduceCommand::table).collect(Collectors.joining("\n")));
            terminal.out().flush();
        }
        // Last, so that a rule which the grammar lacks does not cost the induction.
        reports.write(result.grammar(), terminal);
    }

    private boolean writesToStandardOutput() {
        return Stream.of(output, links)
                .anyMatch(file -> file != null && Set.of("-", "/dev/stdout").contains(file.toString()));
    }

    private static String json(List<Course> courses) {
        JsonObject all = new JsonObject();
        for (Course course : courses) {
            JsonArray rounds = new JsonArray();
            for (Round round : course.rounds()) {
                JsonObject sizes = new JsonObject();
                sizes.addProperty("rules", round.rules());
                sizes.addProperty("modelBits", round.modelBits());
                sizes.addProperty("dataBits", round.dataBits());
                sizes.addProperty("descriptionLength", round.descriptionLength());
                rounds.add(sizes);
            }
            all.add(all.isEmpty() ? "rounds" : "secondRounds", rounds);
        }
        return new GsonBuilder().setPrettyPrinting().create().toJson(all) + "\n";
    }

    private static String table(Course course) {
        StringBuilder text = new StringBuilder("%-8s %10s %14s %14s %14s\n"
                .formatted(course.method().id(), "rules", "model bits", "data bits", "description"));
        for (int number = 0; number < course.rounds().size(); number++) {
            Round round = course.rounds().get(number);
            text.append(String.format(
                    Locale.ROOT,
                    "round %-2d %10d %14.0f %14.0f %14.0f\n",
                    number,
                    round.rules(),
                    round.modelBits(),
                    round.dataBits(),
                    round.descriptionLength()));
        }
        return text.toString();
    }
}
