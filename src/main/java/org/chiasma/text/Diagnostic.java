package org.chiasma.text;

/**
 * What a reader has to tell about a file.
 *
 * @param line counts from 1; 0 when the whole file is meant
 * @param cause a sentence that says what was found
 * @param remedy a sentence that says what to do; empty when nothing needs doing
 */
public record Diagnostic(Severity severity, String file, int line, String cause, String remedy) {
    /** A note reports a decision, a warning something doubtful, and an error why the file cannot be used. */
    public enum Severity {
        NOTE,
        WARNING,
        ERROR
    }

    public static Diagnostic note(String file, int line, String cause, String remedy) {
        return new Diagnostic(Severity.NOTE, file, line, cause, remedy);
    }

    public static Diagnostic warning(String file, int line, String cause, String remedy) {
        return new Diagnostic(Severity.WARNING, file, line, cause, remedy);
    }

    /** File, line, cause and remedy on one line. */
    public String message() {
        String place = file.isEmpty() ? "" : file + (line > 0 ? ":" + line : "") + ": ";
        return place + cause + (remedy.isEmpty() ? "" : " " + remedy);
    }
}
