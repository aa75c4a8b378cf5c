package org.chiasma.translate.internal.ini;

import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.chiasma.text.Diagnostic;
import org.chiasma.text.InputException;
import org.chiasma.text.internal.Wording;

/** Finds the files that a moses.ini names, from its own folder. */
public final class ModelPaths {
    private static final Pattern VARIABLE = Pattern.compile("\\$\\{(\\w+)}");

    private ModelPaths() {}

    /**
     * The file of a feature. <code>${NAME}</code> is taken from the environment, and ".gz" may be left out. A system that
     * was moved has paths that lead nowhere; then a file of the same name beside {@code ini} is used, with a note.
     */
    public static Path find(Path ini, FeatureLine feature, List<Diagnostic> diagnostics) throws InputException {
        String written = feature.arguments().getOrDefault("path", "");
        String expanded = VARIABLE.matcher(written)
                .replaceAll(found -> Matcher.quoteReplacement(
                        Objects.requireNonNullElse(System.getenv(found.group(1)), found.group())));
        Optional<Path> named = existing(ini, expanded);
        if (named.isPresent()) {
            return named.get();
        }
        Optional<Path> beside = existing(ini, expanded.replaceFirst(".*[/\\\\]", ""));
        if (beside.isEmpty()) {
            throw new InputException(
                    ini.toString(),
                    feature.line(),
                    "The file of " + feature.name() + ", " + expanded + ", does not exist.",
                    "Correct the path, which starts from the folder of "
                            + Wording.quote(String.valueOf(ini.getFileName())) + ".");
        }
        diagnostics.add(Diagnostic.note(
                ini.toString(), feature.line(), "There is no " + expanded + ", so " + beside.get() + " is used.", ""));
        return beside.get();
    }

    private static Optional<Path> existing(Path ini, String name) {
        try {
            return Stream.of(name, name + ".gz")
                    .map(ini::resolveSibling)
                    .filter(Files::isRegularFile)
                    .findFirst();
        } catch (InvalidPathException noPath) {
            return Optional.empty();
        }
    }
}
