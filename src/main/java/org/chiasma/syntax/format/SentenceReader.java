package org.chiasma.syntax.format;

import org.chiasma.text.InputException;

/** Makes sentences of the lines of one format, and adds each to the collector as it ends. */
interface SentenceReader {
    void read(String line, TreeCollector trees) throws InputException;

    /** Called after the last line. */
    default void finish(TreeCollector trees) throws InputException {}
}
