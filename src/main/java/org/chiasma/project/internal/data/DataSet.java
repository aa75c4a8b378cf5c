package org.chiasma.project.internal.data;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import com.google.gson.Gson;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;

/**
 * A public corpus or treebank.
 *
 * @param id its name on the command line, and its folder's
 * @param files in the order that the layout gives
 */
public record DataSet(
        String id,
        String title,
        Layout layout,
        List<String> languages,
        String description,
        String licence,
        String credit,
        List<DataFile> files) {
    /** What a set's files are. */
    public enum Layout {
        /** Source and target text of the training part, then of the dev part, then of the test part. */
        SPLIT_TEXT,
        /** Pairs with {@code |||} between the sides, and their gold links, which count from 1. */
        TEXT_AND_LINKS,
        /** Training, dev and test tables of source, target and links from 0. Those of the first are not gold. */
        LINKED_TABLES,
        /** Trees of the same sentences, a file for each language. */
        PARALLEL_TREES,
        /** Training, dev and test trees. */
        TREEBANK
    }

    public DataSet {
        languages = List.copyOf(languages);
        files = List.copyOf(files);
    }

    /** The sets that Chiasma knows. */
    public static List<DataSet> catalogue() {
        try (InputStream in =
                requireNonNull(DataSet.class.getResourceAsStream("/org/chiasma/project/public-data.json"))) {
            return List.of(new Gson().fromJson(new String(in.readAllBytes(), UTF_8), DataSet[].class));
        } catch (IOException unreadable) {
            throw new UncheckedIOException(unreadable);
        }
    }

    /** Whether it becomes a parser, and not a project. */
    public boolean makesParser() {
        return layout == Layout.TREEBANK;
    }

    /** "parser" or "project". */
    public String makes() {
        return makesParser() ? "parser" : "project";
    }

    public long bytes() {
        return files.stream().mapToLong(DataFile::bytes).sum();
    }

    /** Such as "4.6 MB". */
    public String size() {
        return megabytes(bytes()) + " MB";
    }

    /** The repositories that the files come from. */
    public String source() {
        return files.stream()
                .map(file -> "github.com/" + file.repository())
                .distinct()
                .collect(Collectors.joining(", "));
    }

    /** Licence, credit and source, a line each. */
    public List<String> terms() {
        return List.of("Licence: " + licence, "Credit: " + credit, "Source: " + source());
    }

    static String megabytes(long bytes) {
        return String.format(Locale.ROOT, "%.1f", bytes / 1e6);
    }
}
