package org.chiasma.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.chiasma.align.Symmetrization;
import org.chiasma.align.io.LinkFormat;
import org.chiasma.align.io.LinkOptions;
import org.chiasma.figure.syntax.TreeForm;
import org.chiasma.project.Failure;
import org.chiasma.project.operation.OptionWords;
import org.chiasma.project.syntax.CorpusSide;
import org.chiasma.reorder.clauses.ClauseAlignment;
import org.chiasma.syntax.format.TreebankFormat;
import org.chiasma.text.CorpusFormat;
import org.chiasma.text.CorpusSource;
import org.chiasma.text.InputException;
import org.chiasma.text.Tokenization;
import org.chiasma.translate.DecoderKind;
import org.chiasma.translate.extract.Smoothing;
import org.chiasma.translate.postorder.PostOrderMethod;
import org.chiasma.translate.tuning.TuningMethod;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;

/** Parses a command line, runs it, and turns the outcome into an exit code and at most one error message. */
public final class Cli {
    /** The screen that the workbench opens on. */
    public interface Display {

        /** Shows the workbench, with a project or with the one last used, and returns when it is closed; returns false at once if there is no screen. */
        boolean openWindow(@Nullable Path project);
    }

    private static final int FAILED = 1;
    private static final int UNUSABLE = 2;

    private Cli() {}

    /** Returns 0 on success, 2 for wrong usage or unusable input, and 1 for any other failure. */
    public static int run(String[] arguments, PrintWriter out, PrintWriter err, Display display) {
        CommandLine line = RootCommand.line(display, arguments)
                .setOut(out)
                .setErr(err)
                .setExpandAtFiles(false)
                .setUsageHelpAutoWidth(true)
                .setUsageHelpLongOptionsMaxWidth(28)
                .setParameterExceptionHandler((wrong, given) -> refuseUsage(wrong, err))
                .setExecutionExceptionHandler((failure, command, parsed) -> report(failure, err));
        Stream.of(
                        CorpusFormat.class,
                        Tokenization.class,
                        CorpusSource.Header.class,
                        LinkOptions.Base.class,
                        LinkOptions.Order.class,
                        LinkFormat.class,
                        FigureLayers.Kind.class,
                        CorpusSide.class,
                        TreeForm.class,
                        DecoderKind.class,
                        ClauseAlignment.Mode.class,
                        TreebankFormat.class,
                        ParserOutput.Format.class,
                        ParserTrainCommand.Direction.class,
                        PostOrderMethod.class,
                        PostorderCommand.From.class,
                        TuningMethod.class,
                        Smoothing.class,
                        Symmetrization.class)
                .forEach(choices -> spell(line, choices));
        try {
            int code = line.execute(arguments);
            return out.checkError() && code == 0
                    ? report(new IOException("Standard output could not be written"), err)
                    : code;
        } catch (OutOfMemoryError tooLarge) {
            return report(tooLarge, err);
        } finally {
            out.flush();
            err.flush();
        }
    }

    private static <E extends Enum<?>> void spell(CommandLine line, Class<E> choices) {
        List<E> all = List.of(choices.getEnumConstants());
        line.registerConverter(
                choices,
                word -> all.stream()
                        .filter(choice -> OptionWords.of(choice).equalsIgnoreCase(word))
                        .findFirst()
                        .orElseThrow(() -> new CommandLine.TypeConversionException("'" + word + "' is not one of "
                                + all.stream().map(OptionWords::of).collect(Collectors.joining(", ")))));
    }

    private static int refuseUsage(CommandLine.ParameterException wrong, PrintWriter err) {
        err.println("chiasma: " + wrong.getMessage());
        err.println("See '" + wrong.getCommandLine().getCommandSpec().qualifiedName() + " --help'.");
        return UNUSABLE;
    }

    /** Prints a failure, and returns the exit code for it. */
    public static int report(Throwable failure, PrintWriter err) {
        Failure described = Failure.of(failure);
        err.println("chiasma: " + described.diagnostic().message());
        if (described.unexpected()) {
            failure.printStackTrace(err);
        }
        err.flush();
        return failure instanceof InputException ? UNUSABLE : FAILED;
    }
}
