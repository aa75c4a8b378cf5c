package org.chiasma.project.training;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.DigestInputStream;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.function.IntFunction;
import org.chiasma.align.Alignment;
import org.chiasma.text.Sentences;

/** Short names for contents: the first 64 bits of their SHA-256, in hexadecimal. */
final class Digests {
    private Digests() {}

    static String of(String text) {
        return ofLines(1, line -> text);
    }

    static String of(Sentences text) {
        return ofLines(text.size(), line -> String.join(" ", text.words(line)));
    }

    static String of(Alignment links) {
        return ofLines(
                links.size(), pair -> links.covers(pair) ? links.links(pair).toString() : "missing");
    }

    static String of(Path file) throws IOException {
        MessageDigest digest = sha256();
        try (InputStream in = new DigestInputStream(Files.newInputStream(file), digest)) {
            in.transferTo(OutputStream.nullOutputStream());
        }
        return name(digest);
    }

    private static String ofLines(int count, IntFunction<String> lines) {
        MessageDigest digest = sha256();
        for (int line = 0; line < count; line++) {
            digest.update((lines.apply(line) + "\n").getBytes(UTF_8));
        }
        return name(digest);
    }

    private static String name(MessageDigest digest) {
        return HexFormat.of().formatHex(digest.digest(), 0, Long.BYTES);
    }

    private static MessageDigest sha256() {
        try {
            return MessageDigest.getInstance("SHA-256");
        } catch (NoSuchAlgorithmException impossible) {
            throw new IllegalStateException("Every Java has SHA-256", impossible);
        }
    }
}
