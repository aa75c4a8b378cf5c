package org.chiasma.align.gold;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParseException;
import com.google.gson.JsonPrimitive;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.chiasma.align.Links;
import org.chiasma.text.Corpus;
import org.chiasma.text.InputException;
import org.chiasma.text.JsonFile;
import org.chiasma.text.SentencePair;
import org.jspecify.annotations.Nullable;

/** Reads what {@link GoldJson} writes, and checks it against the corpus. */
public final class GoldJsonReader {
    private static final int MAX_PAIR_NUMBER = 10_000_000;
    private static final String REMEDY = "Correct the entry, or export the gold again.";
    private static final String OTHER_CORPUS =
            "Import it into the corpus that it was made for, tokenised the same way.";
    private static final Pattern LINK = Pattern.compile("(\\d{1,4})([-p])(\\d{1,4})");

    private final String file;
    private final @Nullable Corpus corpus;

    private GoldJsonReader(Path file, @Nullable Corpus corpus) {
        this.file = file.toString();
        this.corpus = corpus;
    }

    /** Whether the file's name says that it is JSON. */
    public static boolean isJson(Path file) {
        return file.toString().toLowerCase(Locale.ROOT).matches("(?s).*\\.json(\\.gz)?");
    }

    public static Gold read(Path file, @Nullable Corpus corpus) throws IOException {
        return new GoldJsonReader(file, corpus)
                .read(JsonFile.readObject(file, "Restore the file, or export the gold again."));
    }

    private Gold read(JsonObject json) throws InputException {
        if (!new JsonPrimitive(GoldJson.FORMAT).equals(json.get("format"))) {
            throw new InputException(
                    file, 0, "This is JSON, but not Chiasma's gold format.", "Use a file that Chiasma exported.");
        }
        String place = "The head of the file";
        try {
            int version = required(json, "version").getAsInt();
            if (version > GoldJson.VERSION) {
                String cause = "The gold has format version " + version + ", and this Chiasma reads up to version "
                        + GoldJson.VERSION + ".";
                throw new InputException(file, 0, cause, "Open it with a newer Chiasma.");
            }
            String annotator = required(json, "annotator").getAsString();
            NavigableMap<Integer, GoldPair> pairs = new TreeMap<>();
            for (JsonElement element : required(json, "pairs").getAsJsonArray()) {
                place = "Entry " + (pairs.size() + 1) + " of \"pairs\"";
                int number = required(element.getAsJsonObject(), "pair").getAsInt();
                if (number < 1 || pairs.containsKey(number - 1)) {
                    throw new JsonParseException("its pair number, " + number + ", is below 1 or was used before");
                }
                GoldPair pair = pair(element.getAsJsonObject());
                checkAgainstCorpus(number, pair.decisions(), element.getAsJsonObject());
                pairs.put(number - 1, pair);
            }
            return new Gold(annotator, pairs);
        } catch (JsonParseException wrong) {
            throw new InputException(file, 0, place + " cannot be used: " + wrong.getMessage() + ".", REMEDY);
        } catch (IllegalStateException | UnsupportedOperationException | NumberFormatException wrongType) {
            throw new InputException(file, 0, place + " has a value of the wrong type.", REMEDY);
        }
    }

    private static GoldPair pair(JsonObject json) {
        String label = required(json, "status").getAsString();
        Status status = Arrays.stream(Status.values())
                .filter(known -> known.label().equals(label))
                .findFirst()
                .orElseThrow(() -> new JsonParseException("\"" + label + "\" is no status"));
        Decisions decisions = new Decisions(
                links(required(json, "links").getAsString()),
                links(text(json, "dismissed")),
                new TreeSet<>(list(json, "untranslatedSource", JsonElement::getAsInt)),
                new TreeSet<>(list(json, "untranslatedTarget", JsonElement::getAsInt)));
        Origin origin = new Origin(
                list(json, "suggestedBy", JsonElement::getAsString), list(json, "pickedBy", JsonElement::getAsString));
        return new GoldPair(status, decisions, text(json, "note"), origin);
    }

    private void checkAgainstCorpus(int number, Decisions decisions, JsonObject json) throws InputException {
        if (corpus == null) {
            if (number > MAX_PAIR_NUMBER) {
                throw new JsonParseException("its pair number is above the limit of " + MAX_PAIR_NUMBER);
            }
            return;
        }
        if (number > corpus.size()) {
            throw new InputException(
                    file,
                    0,
                    "There is gold for pair " + number + ", but the corpus has " + corpus.size() + " pairs.",
                    OTHER_CORPUS);
        }
        SentencePair pair = corpus.pair(number - 1);
        if (json.has("source")
                && json.has("target")
                && !SentencePair.of(text(json, "source"), text(json, "target")).equals(pair)) {
            throw new InputException(file, 0, "Pair " + number + " has other words than in the corpus.", OTHER_CORPUS);
        }
        if (!decisions.fit(pair)) {
            throw new InputException(file, 0, "Pair " + number + " has a position beyond its sentence.", OTHER_CORPUS);
        }
    }

    private static Links links(String line) {
        Links.Builder links = new Links.Builder();
        for (String text : line.split(" ", -1)) {
            Matcher link = LINK.matcher(text);
            if (link.matches()) {
                links.add(
                        Integer.parseInt(link.group(1)),
                        Integer.parseInt(link.group(3)),
                        link.group(2).equals("-"));
            } else if (!text.isEmpty()) {
                throw new JsonParseException("\"" + text + "\" is no link such as 0-1 or 2p3");
            }
        }
        return links.build();
    }

    private static JsonElement required(JsonObject json, String name) {
        if (!json.has(name)) {
            throw new JsonParseException("it has no \"" + name + "\"");
        }
        return json.get(name);
    }

    private static String text(JsonObject json, String name) {
        return json.has(name) ? json.get(name).getAsString() : "";
    }

    private static <T> List<T> list(JsonObject json, String name, Function<JsonElement, T> value) {
        return json.has(name)
                ? json.get(name).getAsJsonArray().asList().stream().map(value).toList()
                : List.of();
    }
}
