package org.chiasma.project;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.NoSuchFileException;
import java.util.Objects;
import org.chiasma.text.Diagnostic;
import org.chiasma.text.InputException;
import org.jspecify.annotations.Nullable;

/**
 * What went wrong, in words for the user.
 *
 * @param unexpected whether it is a fault in Chiasma, so that the stack trace is worth showing
 */
public record Failure(Diagnostic diagnostic, boolean unexpected) {
    public static Failure of(Throwable thrown) {
        if (thrown instanceof InputException input) {
            return new Failure(input.diagnostic(), false);
        }
        if (thrown instanceof UncheckedIOException wrapper) {
            return of(requireNonNull(wrapper.getCause()));
        }
        if (thrown instanceof OutOfMemoryError) {
            long megabytes = Runtime.getRuntime().maxMemory() >> 20;
            long twice = Math.max(1, (2 * megabytes + 1023) / 1024);
            return expected(
                    "",
                    "The job needs more than the " + megabytes + " MB of memory that Java may use.",
                    "Allow it more: in the window under Edit > Memory, or for a command by setting CHIASMA_HEAP="
                            + twice + "g or Java's -Xmx.");
        }
        if (thrown instanceof NoSuchFileException missing) {
            return expected(
                    missing.getFile(),
                    "There is no such file or folder.",
                    "Check that it has not been moved or deleted.");
        }
        if (thrown instanceof AccessDeniedException denied) {
            return expected(
                    denied.getFile(), "Access is not permitted.", "Change its permissions, or choose another place.");
        }
        if (thrown instanceof IOException) {
            return expected(
                    "",
                    "Reading or writing failed: " + thrown.getMessage() + ".",
                    "Check the disk and its free space.");
        }
        String cause = "Something went wrong inside Chiasma: " + thrown + ".";
        return new Failure(
                new Diagnostic(Diagnostic.Severity.ERROR, "", 0, cause, "Please report it with the details."), true);
    }

    private static Failure expected(@Nullable String file, String cause, String remedy) {
        return new Failure(
                new Diagnostic(Diagnostic.Severity.ERROR, Objects.requireNonNullElse(file, ""), 0, cause, remedy),
                false);
    }
}
