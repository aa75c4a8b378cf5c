package org.chiasma.project.rules;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.chiasma.project.Draft;
import org.chiasma.project.RunFolder;
import org.chiasma.project.internal.RunFiles;
import org.chiasma.text.InputException;
import org.chiasma.translate.extract.ExtractionSettings;
import org.chiasma.translate.rules.RuleFormat;
import org.chiasma.translate.rules.Spelling;
import org.jspecify.annotations.Nullable;

/** The file {@code tables.json}, by which any run puts tables on the project's list. */
public final class TableOffers {
    private static final String NAME = "tables.json";

    /** The ids of the runs that always leave the file. */
    private static final Pattern OFFERING = Pattern.compile("(rules|induce|system)-[0-9]+");

    private record Saved(List<SavedTable> tables) {}

    private record SavedTable(
            String key,
            String name,
            String file,
            Spelling spelling,
            @Nullable String format,
            @Nullable String reordering,
            @Nullable SavedOrigin origin) {}

    private record SavedOrigin(String source, String target, String links, ExtractionSettings settings) {}

    private TableOffers() {}

    /** Files within the project are recorded by relative paths, so that it can be moved. */
    public static void write(Draft draft, List<TableOffer> offers) throws IOException {
        Path folder = draft.folder().path();
        RunFiles.JSON.write(
                new Saved(offers.stream().map(offer -> saved(offer, folder)).toList()), folder.resolve(NAME));
    }

    /** What a run offers; for most runs, nothing. */
    public static List<TableOffer> read(RunFolder run) throws InputException {
        Path file = run.path().resolve(NAME);
        if (!Files.exists(file)
                && !OFFERING.matcher(String.valueOf(run.path().getFileName())).matches()) {
            return List.of();
        }
        return RunFiles.JSON.read(
                file,
                Saved.class,
                saved -> saved.tables().stream()
                        .map(table -> offer(table, run.path()))
                        .toList());
    }

    private static SavedTable saved(TableOffer offer, Path folder) {
        return new SavedTable(
                offer.key(),
                offer.name(),
                name(offer.file(), folder),
                offer.spelling(),
                offer.format().map(RuleFormat::id).orElse(null),
                offer.reordering().map(file -> name(file, folder)).orElse(null),
                offer.origin()
                        .map(text -> new SavedOrigin(
                                name(text.source(), folder),
                                name(text.target(), folder),
                                name(text.links(), folder),
                                text.settings()))
                        .orElse(null));
    }

    private static TableOffer offer(SavedTable table, Path folder) {
        Function<String, Path> path = name -> folder.resolve(name).normalize();
        return new TableOffer(
                table.key(),
                table.name(),
                path.apply(table.file()),
                table.spelling(),
                Optional.ofNullable(table.format())
                        .map(id -> RuleFormat.named(id).orElseThrow()),
                Optional.ofNullable(table.reordering()).map(path),
                Optional.ofNullable(table.origin())
                        .map(text -> new TableOrigin(
                                path.apply(text.source()),
                                path.apply(text.target()),
                                path.apply(text.links()),
                                text.settings())));
    }

    private static String name(Path file, Path folder) {
        Path absolute = file.toAbsolutePath().normalize();
        return absolute.startsWith(Objects.requireNonNull(folder.getParent()))
                ? folder.relativize(absolute).toString().replace(File.separatorChar, '/')
                : absolute.toString();
    }
}
