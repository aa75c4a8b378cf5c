package org.chiasma.project.internal.data;

import org.chiasma.text.InputException;

/** Files could not be downloaded. The remedy has several lines, which name those to fetch by hand. */
public final class FetchException extends InputException {
    private static final long serialVersionUID = 1;

    FetchException(String cause, String remedy) {
        super("", 0, cause, remedy);
    }
}
