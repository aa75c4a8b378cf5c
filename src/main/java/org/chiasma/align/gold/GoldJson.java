package org.chiasma.align.gold;

import com.google.gson.JsonPrimitive;
import com.google.gson.stream.JsonWriter;
import java.io.IOException;
import java.io.Writer;
import java.util.Collection;
import java.util.Map;
import org.chiasma.text.Corpus;
import org.jspecify.annotations.Nullable;

/** Writes gold as JSON, the one format that holds all of it. {@link GoldJsonReader} reads it. */
public final class GoldJson {
    static final String FORMAT = "chiasma-gold";
    static final int VERSION = 1;

    private GoldJson() {}

    /**
     * Writes one pair a line, so that version control shows which pairs changed.
     *
     * @param corpus if given, each pair's tokens are written too, and a reader can check that it has the same corpus
     */
    public static void write(Gold gold, @Nullable Corpus corpus, Writer out) throws IOException {
        out.write("{\"format\": \"" + FORMAT + "\", \"version\": " + VERSION + ", \"annotator\": ");
        out.write(new JsonPrimitive(gold.annotator()) + ", \"pairs\": [");
        String separator = "\n";
        for (Map.Entry<Integer, GoldPair> entry : gold.pairs().entrySet()) {
            out.write(separator);
            separator = ",\n";
            write(entry.getKey(), entry.getValue(), corpus, new JsonWriter(out));
        }
        out.write("\n]}\n");
    }

    private static void write(int number, GoldPair pair, @Nullable Corpus corpus, JsonWriter json) throws IOException {
        json.beginObject()
                .name("pair")
                .value(number + 1)
                .name("status")
                .value(pair.status().label());
        if (corpus != null) {
            json.name("source").value(String.join(" ", corpus.source().words(number)));
            json.name("target").value(String.join(" ", corpus.target().words(number)));
        }
        json.name("links").value(pair.links().toString());
        text(json, "dismissed", pair.decisions().dismissed().toString());
        list(json, "untranslatedSource", pair.decisions().untranslatedSource());
        list(json, "untranslatedTarget", pair.decisions().untranslatedTarget());
        text(json, "note", pair.note());
        list(json, "suggestedBy", pair.origin().suggestedBy());
        list(json, "pickedBy", pair.origin().pickedBy());
        json.endObject();
    }

    private static void text(JsonWriter json, String name, String value) throws IOException {
        if (!value.isEmpty()) {
            json.name(name).value(value);
        }
    }

    private static void list(JsonWriter json, String name, Collection<?> values) throws IOException {
        if (values.isEmpty()) {
            return;
        }
        json.name(name).beginArray();
        for (Object value : values) {
            if (value instanceof Number number) {
                json.value(number);
            } else {
                json.value(value.toString());
            }
        }
        json.endArray();
    }
}
