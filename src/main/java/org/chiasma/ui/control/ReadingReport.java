package org.chiasma.ui.control;

import atlantafx.base.theme.Styles;
import java.io.File;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import org.chiasma.project.Failure;
import org.chiasma.text.Diagnostic;

/** The foot of an import dialog: what is still needed, what was understood of the files, or why they cannot be read. */
public final class ReadingReport extends ScrollPane {
    private static final Pattern OPTIONS = Pattern.compile(" \\(--[a-z][a-z ,_-]*\\)(?=\\.$)");

    private final Label text = Labels.wrapped("");

    public ReadingReport(double height) {
        text.setId("understood");
        setContent(text);
        setFitToWidth(true);
        setHbarPolicy(ScrollBarPolicy.NEVER);
        setPrefHeight(height);
        setMinHeight(height);
    }

    /** A reader's message without the command-line options that its remedy ends with. */
    public static String worded(String message) {
        return OPTIONS.matcher(message).replaceFirst("");
    }

    public void hint(String hint) {
        show(hint, "hint");
    }

    /** Shows a summary, unless it is empty, and then the diagnostics; as a warning if any is more than a note. */
    public void understood(String summary, List<Diagnostic> diagnostics) {
        boolean doubtful = diagnostics.stream().anyMatch(each -> each.severity() != Diagnostic.Severity.NOTE);
        show(
                Stream.concat(Stream.of(summary), diagnostics.stream().map(ReadingReport::brief))
                        .filter(line -> !line.isEmpty())
                        .collect(Collectors.joining("\n")),
                doubtful ? Styles.WARNING : "hint");
    }

    public void fail(Throwable failure) {
        show(brief(Failure.of(failure).diagnostic()), Styles.DANGER);
    }

    /** The file's folder is in the field above. */
    private static String brief(Diagnostic said) {
        return worded(new Diagnostic(
                        said.severity(), new File(said.file()).getName(), said.line(), said.cause(), said.remedy())
                .message());
    }

    private void show(String report, String style) {
        text.setText(report);
        text.getStyleClass().setAll("label", style);
    }
}
