package org.chiasma.align.hmm.internal;

import java.io.IOException;
import org.chiasma.text.InputException;
import org.chiasma.text.ModelInput;

/** The version with which the body of an {@code hmm} or {@code itg} model begins. */
public final class Layout {
    public static final int VERSION = 1;

    private Layout() {}

    /** Reads the version and refuses any but this program's. */
    public static void check(ModelInput in, String aligner) throws IOException {
        int version = in.readInt();
        if (version != VERSION) {
            String cause =
                    "The " + aligner + " model has layout " + version + ", and this Chiasma reads " + VERSION + ".";
            throw new InputException("", 0, cause, "Use the Chiasma that saved it, or train the model again.");
        }
    }
}
