package org.chiasma.project.internal.data;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;

/**
 * One file of a GitHub repository at one commit.
 *
 * @param repository its owner and name, with a slash between them
 * @param blob git's hash of the content, which alone decides whether a copy is right
 * @param bytes its size, or an estimate; it serves to show progress and to bound a download
 */
public record DataFile(String repository, String commit, String path, String blob, int bytes) {
    /** The name of the copy on disk. */
    public String name() {
        return path.substring(path.lastIndexOf('/') + 1);
    }

    /** More bytes than this cannot be the file. */
    int limit() {
        return 2 * bytes + (1 << 16);
    }

    boolean isIn(Path folder) throws IOException {
        Path copy = folder.resolve(name());
        return Files.isRegularFile(copy) && Files.size(copy) <= limit() && matches(Files.readAllBytes(copy));
    }

    boolean matches(byte[] content) {
        try {
            MessageDigest digest = MessageDigest.getInstance("SHA-1");
            digest.update(("blob " + content.length + "\0").getBytes(US_ASCII));
            return HexFormat.of().formatHex(digest.digest(content)).equals(blob);
        } catch (NoSuchAlgorithmException impossible) {
            throw new IllegalStateException(impossible);
        }
    }
}
