package org.chiasma.formats;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;

/**
 * A project of format version 1 with one artifact of every kind, made from twelve pairs such as "私 は 本 を 買う 。 / I
 * buy the book ." It is zipped because its models are megabytes of zeros, and it is never regenerated.
 */
public final class WholeProject {
    private WholeProject() {}

    public static Path unpack(Path folder) throws IOException {
        try (ZipInputStream zip = new ZipInputStream(
                requireNonNull(WholeProject.class.getResourceAsStream("/org/chiasma/format-1-project.zip")))) {
            for (ZipEntry entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
                Path file = folder.resolve(entry.getName());
                Files.createDirectories(entry.isDirectory() ? file : file.getParent());
                if (!entry.isDirectory()) {
                    Files.copy(zip, file);
                }
            }
        }
        return folder;
    }
}
