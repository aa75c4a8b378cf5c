package org.chiasma.cli;

import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.chiasma.align.Alignment;
import org.chiasma.align.io.AlignmentReader;
import org.chiasma.align.io.LinkOptions;
import org.chiasma.metrics.LinkCounts;
import org.chiasma.project.aligning.Aligners;
import org.chiasma.task.Progress;
import org.chiasma.text.Corpus;
import org.chiasma.text.CorpusReader;
import org.chiasma.text.CorpusSource;
import org.chiasma.text.InputException;
import org.chiasma.text.internal.Folders;
import org.chiasma.text.internal.ShellWords;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "benchmark",
        description =
                "Runs aligners, and peers that you have installed, each in a process of its own, and prints their AER, time and memory as a Markdown table. Needs a POSIX shell.")
final class BenchmarkCommand implements Callable<Integer> {
    private static final List<String> FILES = List.of("source.txt", "target.txt", "gold.txt");

    @Option(
            names = "--data",
            required = true,
            paramLabel = "FOLDER",
            description =
                    "A set (source.txt, target.txt, and gold.txt for the first pairs), or a folder of sets. Repeatable.")
    List<Path> data = new ArrayList<>();

    @Option(
            names = "--model",
            paramLabel = "NAME",
            description =
                    "An aligner, with more options of align if in quotes; itg, hmm and giza unless any, or a peer, is named. Repeatable.")
    List<String> models = new ArrayList<>();

    @Option(
            names = "--peer",
            paramLabel = "NAME=COMMAND",
            description =
                    "A shell command that aligns {source} with {target} and writes links to {output}. Repeatable.")
    Map<String, String> peers = new LinkedHashMap<>();

    @Option(
            names = "--copies",
            paramLabel = "N",
            description = "Aligns N copies of each set at once, with half of the vocabulary renamed in each.")
    int copies = 1;

    @Option(
            names = "--heap",
            paramLabel = "SIZE",
            description = "Java's heap for Chiasma's aligners; ${DEFAULT-VALUE} by default.")
    String heap = "4g";

    @Mixin
    WorkOptions work = new WorkOptions();

    @Mixin
    Terminal terminal = new Terminal();

    @Override
    public Integer call() throws IOException, InterruptedException {
        if (copies < 1) {
            throw terminal.wrongUsage("--copies must be at least 1.");
        }
        Map<String, String> commands = commands();
        List<Path> sets = sets();
        terminal.out()
                .println(
                        "| Set | Aligner | AER | Precision | Recall | CPU s | Wall s | Peak MB |\n|---|---|--:|--:|--:|--:|--:|--:|");
        terminal.out().flush();
        Path scratch = Files.createTempDirectory("chiasma-benchmark");
        try {
            for (Path set : sets) {
                run(set, commands, scratch);
            }
        } finally {
            Folders.delete(scratch);
        }
        return 0;
    }

    private Map<String, String> commands() throws InputException {
        List<String> java = new ArrayList<>(
                List.of(Path.of(System.getProperty("java.home"), "bin", "java").toString()));
        // The launcher's tuning of the collector and the page size is part of what is measured.
        ManagementFactory.getRuntimeMXBean().getInputArguments().stream()
                .filter(option -> option.startsWith("-XX:"))
                .forEach(java::add);
        java.addAll(List.of("-Xmx" + heap, "-cp", System.getProperty("java.class.path"), "org.chiasma.Main"));
        String chiasma = ShellWords.line(java);
        Map<String, String> commands = new LinkedHashMap<>();
        for (String model : models.isEmpty() && peers.isEmpty() ? List.of("itg", "hmm", "giza") : models) {
            Aligners.named(model.strip().split(" ", -1)[0]);
            commands.put(
                    model,
                    chiasma + " align --quiet --threads "
                            + work.workers(terminal).threads()
                            + " --source {source} --target {target} --output {output} --model " + model);
        }
        commands.putAll(peers);
        return commands;
    }

    private List<Path> sets() throws IOException {
        Predicate<Path> isSet = folder -> FILES.stream().allMatch(name -> Files.isRegularFile(folder.resolve(name)));
        List<Path> sets = new ArrayList<>();
        for (Path folder : data) {
            int before = sets.size();
            if (Files.isDirectory(folder)) {
                try (Stream<Path> found = Files.walk(folder, 1, FileVisitOption.FOLLOW_LINKS)) {
                    found.filter(isSet)
                            .sorted()
                            .forEach(set -> sets.add(set.toAbsolutePath().normalize()));
                }
            }
            if (sets.size() == before) {
                throw new InputException(
                        folder.toString(),
                        0,
                        "There is no set here.",
                        "Name a folder that holds " + String.join(", ", FILES) + ", or a folder of such folders.");
            }
        }
        return sets;
    }

    private void run(Path set, Map<String, String> commands, Path scratch) throws IOException, InterruptedException {
        Corpus corpus = CorpusReader.read(
                        CorpusSource.of(set.resolve(FILES.get(0)), set.resolve(FILES.get(1))), Progress.silent())
                .value()
                .corpus();
        Alignment gold = terminal.accept(
                        AlignmentReader.read(set.resolve(FILES.get(2)), LinkOptions.auto("gold"), corpus))
                .alignment();
        Path source = scratch.resolve(FILES.get(0));
        Path target = scratch.resolve(FILES.get(1));
        Path output = scratch.resolve("output.links");
        ScaledCorpus.write(corpus.source(), copies, source);
        ScaledCorpus.write(corpus.target(), copies, target);
        for (Map.Entry<String, String> command : commands.entrySet()) {
            Files.deleteIfExists(output);
            Measurement cost = Measurement.of(
                    command.getValue()
                            .replace("{source}", ShellWords.quoted(source.toString()))
                            .replace("{target}", ShellWords.quoted(target.toString()))
                            .replace("{output}", ShellWords.quoted(output.toString())),
                    scratch);
            LinkCounts counts = LinkCounts.of(
                    gold,
                    terminal.accept(AlignmentReader.read(
                                    output, LinkOptions.auto("alignment"), copies == 1 ? corpus : null))
                            .alignment());
            terminal.out()
                    .printf(
                            Locale.ROOT,
                            "| %s | %s | %.1f | %.1f | %.1f | %.1f | %.1f | %s |%n",
                            set.getFileName() + (copies > 1 ? " × " + copies : ""),
                            command.getKey(),
                            100 * counts.aer(),
                            100 * counts.precision(),
                            100 * counts.recall(),
                            cost.cpuSeconds(),
                            cost.wallSeconds(),
                            Double.isNaN(cost.peakMegabytes()) ? "–" : Long.toString(Math.round(cost.peakMegabytes())));
            terminal.out().flush();
        }
    }
}
