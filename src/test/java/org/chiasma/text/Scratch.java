package org.chiasma.text;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;

/** Files for a test, in a folder that is deleted on closing. */
public final class Scratch implements AutoCloseable {
    private final Path folder;
    private final List<Path> files = new ArrayList<>();

    public Scratch() {
        try {
            folder = Files.createTempDirectory("chiasma-test");
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public Path path(String name) {
        Path file = folder.resolve(name);
        files.add(file);
        return file;
    }

    public Path text(String content) throws IOException {
        return bytes(content.getBytes(UTF_8));
    }

    public Path bytes(byte[] content) throws IOException {
        return Files.write(path("file" + files.size()), content);
    }

    /** The messages of one severity, a line each. */
    private static String messages(Parsed<?> parsed, Diagnostic.Severity severity) {
        return parsed.diagnostics().stream()
                .filter(diagnostic -> diagnostic.severity() == severity)
                .map(Diagnostic::message)
                .collect(Collectors.joining("\n"));
    }

    public static String warnings(Parsed<?> parsed) {
        return messages(parsed, Diagnostic.Severity.WARNING);
    }

    public static String notes(Parsed<?> parsed) {
        return messages(parsed, Diagnostic.Severity.NOTE);
    }

    @Override
    public void close() throws IOException {
        for (Path file : files) {
            Files.deleteIfExists(file);
        }
        Files.delete(folder);
    }
}
