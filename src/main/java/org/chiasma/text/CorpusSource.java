package org.chiasma.text;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;

/**
 * Where a corpus is and how to read it. An empty string leaves that choice to detection.
 *
 * @param files one file, or the source and the target file
 * @param encoding the name of an encoding; for two files, also two names with a comma between them
 * @param sourceField a table's column, by header name or by number from 1, or a TMX language code
 */
public record CorpusSource(
        List<String> files,
        CorpusFormat format,
        String encoding,
        Tokenization sourceTokenization,
        Tokenization targetTokenization,
        String sourceField,
        String targetField,
        Header header) {
    /** Whether the first row of a table names its columns. */
    public enum Header {
        AUTO,
        YES,
        NO
    }

    public CorpusSource {
        files = List.copyOf(files);
    }

    /** Tokenised text, with everything else detected. */
    public static CorpusSource of(Path... files) {
        return new CorpusSource(
                Arrays.stream(files).map(Path::toString).toList(),
                CorpusFormat.AUTO,
                "",
                Tokenization.SPACES,
                Tokenization.SPACES,
                "",
                "",
                Header.AUTO);
    }
}
