package org.chiasma.figure.table;

import java.io.IOException;
import java.nio.file.Path;
import org.chiasma.text.AtomicFile;

/** The kinds of file that a table can be written as. */
public enum TableFormat {
    CSV("CSV", ".csv"),
    LATEX("LaTeX", ".tex");

    /** Without it, Excel reads a CSV file in the system's legacy encoding. */
    private static final String BYTE_ORDER_MARK = "\uFEFF";

    private final String title;
    private final String extension;

    TableFormat(String title, String extension) {
        this.title = title;
        this.extension = extension;
    }

    public String title() {
        return title;
    }

    /** With its dot. */
    public String extension() {
        return extension;
    }

    /** The table as text, to show or to copy. */
    public String source(Table table) {
        return switch (this) {
            case CSV -> CsvTable.source(table);
            case LATEX -> LatexTable.source(table);
        };
    }

    /** Writes the file whole or not at all, in UTF-8. */
    public void write(Table table, Path file) throws IOException {
        AtomicFile.writeText(
                file, out -> out.append(this == CSV ? BYTE_ORDER_MARK : "").append(source(table)));
    }
}
