package org.chiasma.project.evaluation.internal;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.chiasma.text.InputException;

/** Finds the files of systems' outputs, and suggests names for the systems. */
public final class OutputFiles {
    /** A slash, or a dot that is not a decimal point. */
    private static final String BETWEEN_PARTS = "[/\\\\]|(?<!\\d)\\.|\\.(?!\\d)";

    private OutputFiles() {}

    /**
     * What tells the paths apart: the parts between dots and slashes that they do not all begin or end with. So
     * {@code test.hyp.A.en} and {@code test.hyp.B.en} are A and B. The names are distinct.
     */
    public static List<String> names(List<Path> files) {
        List<List<String>> parts = files.stream()
                .map(file -> List.of(file.toAbsolutePath()
                        .normalize()
                        .toString()
                        .replaceFirst("(\\.(txt|gz))+$", "")
                        .split(BETWEEN_PARTS, -1)))
                .toList();
        int shortest = parts.stream().mapToInt(List::size).min().orElse(0);
        int from = shared(parts, shortest - 1, (path, place) -> path.get(place));
        int spared = shared(parts, shortest - 1 - from, (path, place) -> path.get(path.size() - 1 - place));
        boolean alike = parts.stream().distinct().count() < 2;
        Set<String> taken = new HashSet<>();
        List<String> names = new ArrayList<>();
        for (List<String> path : parts) {
            String stem = alike
                    ? String.valueOf(files.get(names.size()).getFileName()).replaceFirst("(?<=.)(\\.(txt|gz))+$", "")
                    : String.join(".", path.subList(from, path.size() - spared));
            String name = stem;
            for (int number = 2; !taken.add(name); number++) {
                name = stem + " " + number;
            }
            names.add(name);
        }
        return names;
    }

    /** Each is a file, a folder whose files are meant, or a path with {@code *} in its last part. {@code ~/} is home. */
    public static List<Path> matching(List<String> patterns) throws IOException {
        List<Path> files = new ArrayList<>();
        for (String pattern : patterns) {
            List<Path> found = matching(pattern);
            if (found.isEmpty()) {
                throw new InputException(pattern, 0, "There is no such file.", "Check the name.");
            }
            files.addAll(found);
        }
        return files;
    }

    private static List<Path> matching(String pattern) throws IOException {
        String full = pattern.startsWith("~/") ? System.getProperty("user.home") + pattern.substring(1) : pattern;
        int slash = Math.max(full.lastIndexOf('/'), full.lastIndexOf(File.separatorChar));
        String last = full.substring(slash + 1);
        boolean wild = last.contains("*");
        Path path = Path.of(wild ? full.substring(0, slash + 1) : full)
                .toAbsolutePath()
                .normalize();
        if (!Files.isDirectory(path)) {
            return Files.exists(path) && !wild ? List.of(path) : List.of();
        }
        Pattern name = Pattern.compile(
                wild
                        ? Arrays.stream(last.split("\\*+", -1))
                                .map(Pattern::quote)
                                .collect(Collectors.joining(".*"))
                        : "[^.].*");
        try (Stream<Path> listed = Files.list(path)) {
            return listed.filter(file -> Files.isRegularFile(file)
                            && name.matcher(String.valueOf(file.getFileName())).matches())
                    .sorted()
                    .toList();
        }
    }

    private static int shared(List<List<String>> paths, int most, BiFunction<List<String>, Integer, String> part) {
        return (int) IntStream.range(0, most)
                .takeWhile(place -> paths.stream()
                                .map(path -> part.apply(path, place))
                                .distinct()
                                .count()
                        == 1)
                .count();
    }
}
