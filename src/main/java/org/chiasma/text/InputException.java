package org.chiasma.text;

import java.io.IOException;

/** Input that cannot be used, with the file, line, cause and remedy to show to the user. */
public class InputException extends IOException {
    private static final long serialVersionUID = 1;

    private final transient Diagnostic diagnostic;

    public InputException(String file, int line, String cause, String remedy) {
        this.diagnostic = new Diagnostic(Diagnostic.Severity.ERROR, file, line, cause, remedy);
    }

    public Diagnostic diagnostic() {
        return diagnostic;
    }

    @Override
    public String getMessage() {
        return diagnostic.message();
    }
}
