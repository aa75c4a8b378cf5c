package org.chiasma.figure.export;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.Locale;
import java.util.stream.Collectors;
import org.chiasma.text.InputException;

/** The kinds of file that a figure can be written as. */
public enum ExportFormat {
    SVG("SVG", ".svg"),
    PDF("PDF", ".pdf"),
    PNG("PNG", ".png"),
    TIKZ("TikZ", ".tex");

    private final String title;
    private final String extension;

    ExportFormat(String title, String extension) {
        this.title = title;
        this.extension = extension;
    }

    /** The format that a file's name ends in, in any case, before a {@code .gz} if it has one. */
    public static ExportFormat of(Path file) throws InputException {
        String name = file.toString().toLowerCase(Locale.ROOT);
        for (ExportFormat format : values()) {
            if (name.endsWith(format.extension) || name.endsWith(format.extension + ".gz")) {
                return format;
            }
        }
        String known = Arrays.stream(values()).map(ExportFormat::extension).collect(Collectors.joining(", "));
        throw new InputException(
                file.toString(), 0, "The name does not say which format to write.", "End it in one of " + known + ".");
    }

    public String title() {
        return title;
    }

    /** Whether a file in this format is UTF-8 text. */
    public boolean isText() {
        return this == SVG || this == TIKZ;
    }

    /** With its dot. */
    public String extension() {
        return extension;
    }
}
