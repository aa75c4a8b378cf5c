package org.chiasma.text;

import java.util.List;

/** What a reader made of a file, with its notes and warnings. Errors are thrown as {@link InputException}. */
public record Parsed<T>(T value, List<Diagnostic> diagnostics) {
    public Parsed {
        diagnostics = List.copyOf(diagnostics);
    }
}
