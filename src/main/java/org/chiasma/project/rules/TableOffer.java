package org.chiasma.project.rules;

import java.nio.file.Path;
import java.util.Objects;
import java.util.Optional;
import org.chiasma.translate.rules.RuleFormat;
import org.chiasma.translate.rules.Spelling;

/**
 * A table file that a run offers to the project's list. Files may lie in the run's draft, in another run's folder or
 * outside the project.
 *
 * @param key tells it from the run's other tables: letters, digits and hyphens
 * @param format empty to detect it
 * @param reordering its lexicalised reordering table
 */
public record TableOffer(
        String key,
        String name,
        Path file,
        Spelling spelling,
        Optional<RuleFormat> format,
        Optional<Path> reordering,
        Optional<TableOrigin> origin) {
    public TableOffer {
        Objects.requireNonNull(name, "name");
        Objects.requireNonNull(spelling, "spelling");
        if (!key.matches("[\\w-]+")) {
            throw new IllegalArgumentException("\"" + key + "\" is no table's key");
        }
    }

    public static TableOffer of(String key, String name, Path file, Spelling spelling) {
        return new TableOffer(key, name, file, spelling, Optional.empty(), Optional.empty(), Optional.empty());
    }

    /** The id in the project of the table that a run offers under a key. */
    public static String id(String run, String key) {
        return run + "/" + key;
    }

    public TableOffer withFormat(RuleFormat known) {
        return new TableOffer(key, name, file, spelling, Optional.of(known), reordering, origin);
    }

    public TableOffer withReordering(Path table) {
        return new TableOffer(key, name, file, spelling, format, Optional.of(table), origin);
    }

    public TableOffer withOrigin(TableOrigin text) {
        return new TableOffer(key, name, file, spelling, format, reordering, Optional.of(text));
    }
}
