package org.chiasma.text;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParseException;
import com.google.gson.JsonParser;
import com.google.gson.Strictness;
import com.google.gson.stream.JsonReader;
import com.google.gson.stream.JsonToken;
import java.io.IOException;
import java.io.StringReader;
import java.nio.ByteBuffer;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Opens JSON files: plain or gzip, in UTF-8 or the Unicode form that they are marked with, lines of any length. */
public final class JsonFile {
    /** The most bytes that a file may unpack to. */
    public static final int MAX_BYTES = 1 << 28;

    private static final Pattern LINE = Pattern.compile("at line (\\d+)");

    private JsonFile() {}

    /** Reads a file that holds one object, and refuses any other with the given remedy. */
    public static JsonObject readObject(Path file, String remedy) throws InputException {
        try (JsonReader reader = new JsonReader(new StringReader(text(file, remedy)))) {
            reader.setStrictness(Strictness.STRICT);
            JsonElement json = JsonParser.parseReader(reader);
            if (!json.isJsonObject() || reader.peek() != JsonToken.END_DOCUMENT) {
                throw new InputException(file.toString(), 0, "The file is empty, or is not one JSON object.", remedy);
            }
            return json.getAsJsonObject();
        } catch (InputException refused) {
            throw refused;
        } catch (JsonParseException | IOException malformed) {
            Matcher line = LINE.matcher(String.valueOf(malformed.getMessage()));
            throw new InputException(
                    file.toString(),
                    line.find() ? Integer.parseInt(line.group(1)) : 0,
                    "The JSON is broken or cut short here.",
                    remedy);
        }
    }

    private static String text(Path file, String remedy) throws InputException {
        byte[] bytes = bytes(file, remedy);
        byte[] head = Arrays.copyOf(bytes, Math.min(bytes.length, 1 << 12));
        Charset marked = Encodings.marked(head);
        Charset charset = marked != null ? marked : Objects.requireNonNullElse(Encodings.unmarkedWide(head), UTF_8);
        int start = marked == null ? 0 : Encodings.mark(marked).length;
        String text = Encodings.decode(ByteBuffer.wrap(bytes, start, bytes.length - start), charset, true);
        if (text == null) {
            throw new InputException(
                    file.toString(), 0, "The file has bytes that are not valid " + charset + ".", "Save it as UTF-8.");
        }
        return text;
    }

    private static byte[] bytes(Path file, String remedy) throws InputException {
        ByteSource source = ByteSource.open(file);
        try {
            byte[] bytes = new byte[1 << 16];
            int length = source.fill(bytes, 0);
            while (length == bytes.length) {
                if (length >= MAX_BYTES) {
                    throw new InputException(
                            file.toString(),
                            0,
                            "The file is larger than the limit of " + (MAX_BYTES >> 20) + " MB.",
                            remedy);
                }
                bytes = Arrays.copyOf(bytes, 2 * length);
                length += source.fill(bytes, length);
            }
            return Arrays.copyOf(bytes, length);
        } finally {
            source.close();
        }
    }
}
