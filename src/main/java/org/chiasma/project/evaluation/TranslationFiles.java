package org.chiasma.project.evaluation;

import com.google.gson.Gson;
import com.google.gson.JsonParseException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.chiasma.text.AtomicFile;
import org.chiasma.text.InputException;
import org.chiasma.text.JsonFile;
import org.chiasma.text.LineReader;
import org.jspecify.annotations.Nullable;

/**
 * The translations in a run's folder: {@code translation-1.txt} and so on, each a line a sentence in UTF-8, and beside
 * each a {@code translation-1.json} with its name, its kind and, unless they are 0, 1, 2..., its pairs.
 */
final class TranslationFiles {
    private static final int VERSION = 1;
    private static final String REMEDY = "Restore the file, or remove its run from the project.";

    private record Header(
            int formatVersion,
            @Nullable String name,
            Translation.@Nullable Kind kind,
            int lines,
            @Nullable List<Integer> pairs) {}

    private TranslationFiles() {}

    static Path add(Translation translation, Path folder) throws IOException {
        int number = count(folder) + 1;
        List<Integer> pairs = translation.pairs();
        Header header = new Header(
                VERSION,
                translation.name(),
                translation.kind(),
                pairs.size(),
                pairs.equals(first(pairs.size())) ? null : pairs);
        Path text = file(folder, number, ".txt");
        AtomicFile.writeText(text, out -> {
            for (String line : translation.lines()) {
                out.append(line).append('\n');
            }
        });
        AtomicFile.writeText(
                file(folder, number, ".json"),
                out -> out.append(new Gson().toJson(header)).append('\n'));
        return text;
    }

    static List<Translation> read(Path folder) throws IOException {
        List<Translation> translations = new ArrayList<>();
        for (int number = 1, count = count(folder); number <= count; number++) {
            translations.add(read(file(folder, number, ".json"), file(folder, number, ".txt")));
        }
        return translations;
    }

    private static Translation read(Path headerFile, Path text) throws IOException {
        try {
            Header header = new Gson().fromJson(JsonFile.readObject(headerFile, REMEDY), Header.class);
            if (header.formatVersion() > VERSION) {
                throw new InputException(
                        headerFile.toString(),
                        0,
                        "It has format version " + header.formatVersion() + ", and this Chiasma reads up to " + VERSION
                                + ".",
                        "Use a newer Chiasma.");
            }
            List<String> lines = lines(text);
            if (lines.size() != header.lines()) {
                String cause = "It has " + lines.size() + " lines, and had " + header.lines() + ".";
                throw new InputException(text.toString(), 0, cause, REMEDY);
            }
            if (header.name() == null
                    || header.kind() == null
                    || (header.pairs() != null && header.pairs().contains(null))) {
                throw new JsonParseException("A field is missing");
            }
            return new Translation(
                    header.name(), header.kind(), header.pairs() == null ? first(lines.size()) : header.pairs(), lines);
        } catch (JsonParseException | IllegalArgumentException damaged) {
            throw new InputException(headerFile.toString(), 0, "It does not describe a translation.", REMEDY);
        }
    }

    private static List<String> lines(Path file) throws InputException {
        List<String> lines = new ArrayList<>();
        try (LineReader reader = LineReader.openExact(file)) {
            for (String line = reader.readLine(); line != null; line = reader.readLine()) {
                lines.add(line);
            }
        }
        return lines;
    }

    private static List<Integer> first(int count) {
        return IntStream.range(0, count).boxed().toList();
    }

    private static int count(Path folder) {
        int count = 0;
        while (Files.exists(file(folder, count + 1, ".json"))) {
            count++;
        }
        return count;
    }

    private static Path file(Path folder, int number, String extension) {
        return folder.resolve("translation-" + number + extension);
    }
}
