package org.chiasma.project.evaluation;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.chiasma.project.internal.RunFiles;
import org.chiasma.text.AtomicFile;
import org.chiasma.text.InputException;
import org.chiasma.text.LineReader;
import org.chiasma.text.internal.Wording;
import org.jspecify.annotations.Nullable;

/**
 * The translations in a run's folder: {@code translation-1.txt} and so on, each a line a sentence in UTF-8, and beside
 * each a {@code translation-1.json} with its name, its kind and, unless they are 0, 1, 2..., its pairs.
 */
final class TranslationFiles {
    /** The ids of the runs that always leave one. */
    private static final Pattern TRANSLATING = Pattern.compile("(translate|output|reference)-[0-9]+");

    private record Header(
            String name,
            Translation.Kind kind,
            int lines,
            @Nullable List<Integer> pairs) {
        private Header {
            requireNonNull(name);
            requireNonNull(kind);
            pairs = pairs == null ? null : List.copyOf(pairs);
        }
    }

    private TranslationFiles() {}

    static Path add(Translation translation, Path folder) throws IOException {
        int number = count(folder) + 1;
        List<Integer> pairs = translation.pairs();
        Path text = file(folder, number, ".txt");
        AtomicFile.writeText(text, out -> {
            for (String line : translation.lines()) {
                out.append(line).append('\n');
            }
        });
        RunFiles.JSON.write(
                new Header(
                        translation.name(),
                        translation.kind(),
                        pairs.size(),
                        pairs.equals(first(pairs.size())) ? null : pairs),
                file(folder, number, ".json"));
        return text;
    }

    static List<Translation> read(Path folder) throws IOException {
        List<Translation> translations = new ArrayList<>();
        int count = Math.max(
                count(folder),
                TRANSLATING.matcher(String.valueOf(folder.getFileName())).matches() ? 1 : 0);
        for (int number = 1; number <= count; number++) {
            translations.add(read(file(folder, number, ".json"), file(folder, number, ".txt")));
        }
        return translations;
    }

    static List<Integer> first(int count) {
        return IntStream.range(0, count).boxed().toList();
    }

    private static Translation read(Path headerFile, Path text) throws IOException {
        Header header = RunFiles.JSON.read(headerFile, Header.class);
        List<String> lines = new ArrayList<>();
        try (LineReader reader = LineReader.openExact(text)) {
            for (String line = reader.readLine(); line != null; line = reader.readLine()) {
                lines.add(line);
            }
        }
        if (lines.size() != header.lines()) {
            String cause = "It has " + Wording.count(lines.size(), "line") + ", and had " + header.lines() + ".";
            throw new InputException(text.toString(), 0, cause, RunFiles.REMEDY);
        }
        try {
            return new Translation(
                    header.name(), header.kind(), header.pairs() == null ? first(lines.size()) : header.pairs(), lines);
        } catch (IllegalArgumentException damaged) {
            throw new InputException(headerFile.toString(), 0, damaged.getMessage() + ".", RunFiles.REMEDY);
        }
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
