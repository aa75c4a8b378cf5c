package org.chiasma.text;

import com.google.gson.Gson;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.Strictness;
import com.google.gson.stream.JsonReader;
import com.google.gson.stream.JsonToken;
import java.io.EOFException;
import java.io.IOException;
import java.nio.file.Path;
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
        ByteSource source = ByteSource.open(file);
        try (JsonReader reader = new JsonReader(new JsonText(file.toString(), source, remedy))) {
            reader.setStrictness(Strictness.STRICT);
            JsonElement json = new Gson().getAdapter(JsonElement.class).read(reader);
            if (!json.isJsonObject() || reader.peek() != JsonToken.END_DOCUMENT) {
                throw new InputException(file.toString(), 0, "The file is not one JSON object.", remedy);
            }
            return json.getAsJsonObject();
        } catch (InputException refused) {
            throw refused;
        } catch (IOException malformed) {
            String reason = String.valueOf(malformed.getMessage());
            if (malformed instanceof EOFException && reason.endsWith("path $")) {
                throw new InputException(file.toString(), 0, "The file has no data.", remedy);
            }
            Matcher line = LINE.matcher(reason);
            throw new InputException(
                    file.toString(),
                    line.find() ? Integer.parseInt(line.group(1)) : 0,
                    "The JSON is broken or cut short here.",
                    remedy);
        } finally {
            source.close();
        }
    }
}
