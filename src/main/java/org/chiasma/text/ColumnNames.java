package org.chiasma.text;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** The words by which a header row is known: the names of sides and of languages. */
final class ColumnNames {
    private static final Set<String> SOURCE =
            Set.of("source", "src", "original", "quelle", "ausgangstext", "origen", "原文");
    private static final Set<String> TARGET = Set.of(
            "target",
            "tgt",
            "trg",
            "translation",
            "ziel",
            "zieltext",
            "übersetzung",
            "cible",
            "traduction",
            "destino",
            "traducción",
            "訳文",
            "翻訳",
            "译文");
    private static final Set<String> FILLERS =
            Set.of("text", "sentence", "sent", "segment", "language", "lang", "side", "tokens", "tokenized", "tok");
    private static final List<String> WIDELY_USED =
            List.of("en", "de", "fr", "es", "it", "pt", "nl", "ru", "ar", "ja", "zh", "ko");
    private static final Pattern REGIONAL_CODE = Pattern.compile("([a-z]{2,3})[-_]([a-z]{2}|[a-z]{4})");
    private static final int LONGEST = 40;

    private ColumnNames() {}

    static boolean isSource(String cell) {
        return isName(cell) && words(cell).stream().anyMatch(SOURCE::contains);
    }

    static boolean isTarget(String cell) {
        return isName(cell) && words(cell).stream().anyMatch(TARGET::contains);
    }

    /** Whether the cell names a column of sentences: "source", "en-GB", "German text", "sentence2". */
    static boolean isName(String cell) {
        if (cell.length() > LONGEST || cell.strip().matches(".*[.?!。]")) {
            return false;
        }
        Matcher code = REGIONAL_CODE.matcher(cell.strip().toLowerCase(Locale.ROOT));
        if (code.matches() && Languages.NAMES.contains(code.group(1))) {
            return true;
        }
        List<String> words = words(cell);
        // Many codes are short words too, so two in a row are a sentence: "it is".
        return !words.isEmpty()
                && words.stream().filter(word -> word.length() == 2).count() <= 1
                && words.stream().allMatch(ColumnNames::isKnown);
    }

    private static boolean isKnown(String word) {
        return SOURCE.contains(word)
                || TARGET.contains(word)
                || FILLERS.contains(word)
                || Languages.NAMES.contains(word);
    }

    private static List<String> words(String cell) {
        return Arrays.stream(cell.toLowerCase(Locale.ROOT).split("\\P{L}+", -1))
                .filter(word -> !word.isEmpty())
                .toList();
    }

    /** Built on first use, because loading locale data takes a moment. */
    private static final class Languages {
        static final Set<String> NAMES = names();

        private static Set<String> names() {
            List<String> names = new ArrayList<>(List.of("jp", "cn"));
            for (String code : Locale.getISOLanguages()) {
                names.add(code);
                names.add(Locale.forLanguageTag(code).getDisplayLanguage(Locale.ENGLISH));
            }
            for (String code : WIDELY_USED) {
                Locale language = Locale.forLanguageTag(code);
                names.add(language.getISO3Language());
                WIDELY_USED.forEach(reader -> names.add(language.getDisplayLanguage(Locale.forLanguageTag(reader))));
            }
            return names.stream().map(name -> name.toLowerCase(Locale.ROOT)).collect(Collectors.toUnmodifiableSet());
        }
    }
}
