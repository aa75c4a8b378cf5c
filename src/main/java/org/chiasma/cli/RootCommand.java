package org.chiasma.cli;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.Callable;
import org.chiasma.project.Project;
import org.chiasma.text.InputException;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.ScopeType;
import picocli.CommandLine.Spec;

@Command(
        name = "chiasma",
        description =
                "A workbench for word alignment, parsing and statistical translation. With no command, opens the window.",
        mixinStandardHelpOptions = true,
        versionProvider = RootCommand.Version.class,
        scope = ScopeType.INHERIT,
        sortOptions = false,
        abbreviateSynopsis = true)
final class RootCommand implements Callable<Integer> {
    private static final List<Class<?>> COMMANDS = List.of(
            AlignCommand.class,
            SymmetrizeCommand.class,
            ScoreCommand.class,
            FigureCommand.class,
            ParserCommand.class,
            ReorderCommand.class,
            RestoreLinksCommand.class,
            RulesCommand.class,
            InduceCommand.class,
            LmCommand.class,
            TrainCommand.class,
            TranslateCommand.class,
            PostorderCommand.class,
            ExplainCommand.class,
            PronounsCommand.class,
            EvaluateCommand.class,
            ReportCommand.class,
            ConvertCorpusCommand.class,
            ConvertLinksCommand.class,
            ExperimentCommand.class,
            TuningCommand.class,
            DataCommand.class,
            SampleCommand.class,
            BenchmarkCommand.class,
            LicencesCommand.class);

    private final Cli.Display display;

    @Spec
    @Nullable
    CommandSpec spec;

    private RootCommand(Cli.Display display) {
        this.display = display;
    }

    /** Reading the options of every command takes a second, so only those that the first word can lead to are added. */
    static CommandLine line(Cli.Display display, String... arguments) {
        String first = arguments.length == 0 ? "sample" : arguments[0];
        List<Class<?>> named = COMMANDS.stream()
                .filter(type -> type.getAnnotation(Command.class).name().equals(first))
                .toList();
        CommandLine line = new CommandLine(new RootCommand(display));
        (named.isEmpty() && !first.equals("open") ? COMMANDS : named)
                .forEach(type -> line.addSubcommand(new CommandLine(type)));
        return line;
    }

    @Override
    public Integer call() throws IOException {
        if (display.openWindow(null)) {
            return 0;
        }
        CommandLine line = requireNonNull(spec).commandLine();
        line.getErr().println("There is no display to open the window on, so the sample is aligned here instead.");
        boolean writable = Files.isWritable(Path.of("").toAbsolutePath());
        return writable
                ? line.execute("sample")
                : line.execute(
                        "sample",
                        "--output",
                        Files.createTempFile("chiasma-comparison", ".svg").toString());
    }

    @Command(name = "open", description = "Opens a project in the window.")
    void open(@Parameters(paramLabel = "PROJECT", description = "The project's folder.") Path project)
            throws IOException {
        Project.open(project).close();
        if (!display.openWindow(project)) {
            throw new InputException(
                    "",
                    0,
                    "There is no display to open the window on.",
                    "Set DISPLAY, or use the commands of 'chiasma --help'.");
        }
    }

    static final class Version implements CommandLine.IVersionProvider {
        @Override
        public String[] getVersion() {
            return new String[] {
                "Chiasma "
                        + Objects.requireNonNullElse(
                                Cli.class.getPackage().getImplementationVersion(), "(not built as a jar)")
            };
        }
    }
}
