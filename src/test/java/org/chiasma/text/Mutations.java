package org.chiasma.text;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.util.Arrays;
import java.util.List;
import java.util.Random;

/** Damages files at random. */
public final class Mutations {
    private static final List<String> PIECES = List.of(
            "\n",
            "\r",
            "\t",
            " ",
            "\"",
            ",",
            ";",
            "|||",
            "<",
            ">",
            "&",
            "#",
            "-",
            "0",
            "99999999999",
            "40000",
            "({",
            "})",
            "</s>",
            "<!--",
            "<![CDATA[",
            "<!DOCTYPE x [",
            "\uFEFF",
            "\u3000",
            "é",
            "\033$B");

    private Mutations() {}

    /** A copy with one to four changes: a byte replaced, a stretch removed or repeated, syntax inserted, the end cut. */
    public static byte[] of(byte[] original, long seed) {
        Random random = new Random(seed);
        byte[] bytes = original;
        for (int left = 1 + random.nextInt(4); left > 0; left--) {
            int from = random.nextInt(bytes.length + 1);
            int to = Math.min(bytes.length, from + random.nextInt(20));
            bytes = switch (random.nextInt(8)) {
                case 0, 1 -> splice(bytes, from, Math.min(to, from + 1), new byte[] {(byte) random.nextInt()});
                case 2 -> splice(bytes, from, to, new byte[0]);
                case 3 -> splice(bytes, from, from, Arrays.copyOfRange(bytes, from, to));
                case 4 -> Arrays.copyOf(bytes, from);
                default ->
                    splice(
                            bytes,
                            from,
                            from,
                            PIECES.get(random.nextInt(PIECES.size())).getBytes(UTF_8));
            };
        }
        return bytes;
    }

    private static byte[] splice(byte[] bytes, int from, int to, byte[] replacement) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        out.write(bytes, 0, from);
        out.writeBytes(replacement);
        out.write(bytes, to, bytes.length - to);
        return out.toByteArray();
    }
}
