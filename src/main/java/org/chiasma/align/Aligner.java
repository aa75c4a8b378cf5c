package org.chiasma.align;

import java.io.IOException;
import java.util.List;
import org.chiasma.task.Progress;
import org.chiasma.task.Workers;
import org.chiasma.text.Corpus;
import org.chiasma.text.ModelInput;

/** A method of word alignment. Implementations hold no state. */
public interface Aligner {
    /** The name on the command line and in files, such as {@code giza}. */
    String name();

    /** The name in the window, such as "GIZA-style". */
    String title();

    /** One sentence on what the method does, for a user choosing between aligners. */
    String description();

    /** The settings that the method takes. */
    List<Parameter> parameters();

    /** The alignments that a model can give besides its main one, such as a single stage or direction. */
    default List<Output> extraOutputs() {
        return List.of();
    }

    /** A pair with more tokens than this on a side is left out of training and aligned by a fallback. */
    int lengthLimit();

    /**
     * Trains a model that gives the main alignment and the extra outputs that {@code settings} names. Pairs with an
     * empty side are left out. The model is the same at any number of threads.
     */
    AlignmentModel train(Corpus corpus, AlignerSettings settings, Workers workers, Progress progress);

    /** Reads what {@link AlignmentModel#write} wrote. */
    AlignmentModel read(ModelInput in) throws IOException;

    /**
     * An extra alignment.
     *
     * @param name as on the command line: {@code ibm3.forward}
     * @param title as in the window: "IBM 3 forward"
     */
    record Output(String name, String title) {}
}
