package org.chiasma.align.io;

import org.chiasma.text.InputException;

/** A file of links that can be read in several ways. It can be read once its base and order are chosen. */
public final class AmbiguousLinksException extends InputException {
    private static final long serialVersionUID = 1;

    public AmbiguousLinksException(String file, String cause, String remedy) {
        super(file, 0, cause, remedy);
    }
}
