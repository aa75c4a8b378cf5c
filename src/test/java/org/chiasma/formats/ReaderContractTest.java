package org.chiasma.formats;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.params.provider.EnumSource.Mode.EXCLUDE;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import org.assertj.core.api.SoftAssertions;
import org.chiasma.text.Diagnostic;
import org.chiasma.text.InputException;
import org.chiasma.text.LineReader;
import org.chiasma.text.Mutations;
import org.chiasma.text.Parsed;
import org.chiasma.text.Saving;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** What holds for the reader of every {@link Format}. */
@Timeout(600)
class ReaderContractTest {
    private static final int MUTATIONS = Integer.getInteger("chiasma.mutations", 40);
    private static final List<String> PLAIN = List.of("first", "second");
    private static final List<String> JAPANESE = List.of("わたしはきのう図書館で", "あたらしい本をゆっくり読みました");
    private static final Map<String, List<String>> LEGACY = Map.of(
            "Shift_JIS",
            JAPANESE,
            "EUC-JP",
            JAPANESE,
            "GB18030",
            List.of("我们昨天在学校的图书馆里", "看了一本关于中国历史的新书"),
            "ISO-8859-1",
            List.of("déjà", "français"));

    private final SoftAssertions softly = new SoftAssertions();

    @TempDir
    Path folder;

    @AfterEach
    void conclude() {
        softly.assertAll();
    }

    @ParameterizedTest
    @EnumSource
    void howAFileIsSavedMakesNoDifference(Format format) throws IOException {
        for (Saving saving : Saving.values()) {
            // JSON is Unicode by definition.
            if (format != Format.GOLD || !saving.name().matches(".*J(IS|P)")) {
                check(format, saving.apply(format.sample(JAPANESE)), JAPANESE, saving.name());
            }
        }
    }

    @ParameterizedTest
    @EnumSource(
            mode = EXCLUDE,
            names = {"GOLD", "PHARAOH", "NAACL", "ORIGINS"})
    void aGuessedEncodingIsReported(Format format) throws IOException {
        for (Map.Entry<String, List<String>> legacy : LEGACY.entrySet()) {
            List<String> words = legacy.getValue();
            byte[] bytes = format.sample(words).getBytes(Charset.forName(legacy.getKey()));
            softly.assertThat(check(format, bytes, words, legacy.getKey())).contains("which is a guess");
        }
    }

    /** Links do not depend on the words beside them, and an ini file has words only in its paths. */
    @ParameterizedTest
    @EnumSource(
            mode = EXCLUDE,
            names = {"GOLD", "PHARAOH", "NAACL", "A3", "ORIGINS", "MOSES_INI"})
    void aChosenEncodingReplacesTheGuess(Format format) throws IOException {
        List<String> words = List.of("œuf", "5€");
        Parsed<String> read =
                format.read(saved(format.sample(words).getBytes(Charset.forName("ISO-8859-15"))), "latin9", words);
        assertThat(read.value()).isEqualTo(format.meaning(words));
        assertThat(messages(read)).doesNotContain("UTF-8");
    }

    @ParameterizedTest
    @EnumSource
    void theLocaleMakesNoDifference(Format format) throws IOException {
        Locale usual = Locale.getDefault();
        try {
            for (String tag : List.of("tr-TR", "de-DE", "ar-EG")) {
                Locale.setDefault(Locale.forLanguageTag(tag));
                check(format, format.sample(PLAIN), PLAIN, tag);
            }
        } finally {
            Locale.setDefault(usual);
        }
    }

    @ParameterizedTest
    @EnumSource(
            mode = EXCLUDE,
            names = {"PHARAOH", "NAACL", "ORIGINS"})
    void unicodeSpacesAndLineSeparatorsArePartOfAWord(Format format) throws IOException {
        for (String odd : List.of("\u0085", "\u2028", "\u3000", "\u00A0")) {
            String name = "U+" + Integer.toHexString(odd.charAt(0));
            List<String> within = List.of("a" + odd + "b", "c" + odd + "d");
            check(format, format.sample(within), within, name);
            // The names of systems and files are not tokens, and are trimmed.
            if (format != Format.HUMAN_SCORES && format != Format.MOSES_INI) {
                List<String> alone = List.of(odd, odd + odd);
                check(format, format.sample(alone), alone, name + " alone");
            }
        }
    }

    /** In a quoted cell, a lattice and JSON's strings a CR would be text, and XML's own rules make it a line feed. */
    @ParameterizedTest
    @EnumSource(
            mode = EXCLUDE,
            names = {"CONLLU", "CONLLX", "CABOCHA", "GOLD", "HUMAN_SCORES"})
    void aLoneCarriageReturnIsASpaceAndNoLineEnd(Format format) throws IOException {
        check(format, format.sample(PLAIN).replace(" ", " \r"), PLAIN, "CR");
    }

    @ParameterizedTest
    @EnumSource
    void surplusSpacesMakeNoDifference(Format format) throws IOException {
        String sample = format.sample(PLAIN);
        check(format, sample.replace("\n", "  \n"), PLAIN, "trailing");
        check(format, sample.replace(" ", "   "), PLAIN, "runs");
        if (format != Format.CABOCHA) {
            check(format, sample.replaceAll("(?m)^", "  "), PLAIN, "leading");
        }
    }

    /** In the other formats an empty line is a sentence or a pair. */
    @ParameterizedTest
    @EnumSource(
            mode = EXCLUDE,
            names = {"TRIPLE_BAR", "TEXT", "HYPOTHESES", "PHARAOH", "ORIGINS"})
    void emptyLinesAtTheEndMakeNoDifference(Format format) throws IOException {
        check(format, format.sample(PLAIN) + "\r\n\r\n", PLAIN, "empty lines");
    }

    @ParameterizedTest
    @EnumSource(
            mode = EXCLUDE,
            names = {"PHARAOH", "NAACL", "ORIGINS"})
    void wordsThatLookLikeSyntaxStayWords(Format format) throws IOException {
        // These spell their own gaps, markers and separators so; tables and models of ours escape such words.
        Map<Format, List<String>> reserved = Map.of(
                Format.TRIPLE_BAR, List.of("|||"),
                Format.ARPA, List.of("<s>", "<unk>"),
                Format.PHRASE_TABLE, List.of("|||"),
                Format.RULE_TABLE, List.of("|||"),
                Format.JOSHUA, List.of("|||", "[X]", "[1]"),
                Format.CDEC, List.of("|||", "[X]", "[1]"),
                Format.LEXICON, List.of("|||", "NULL"),
                Format.REORDERING_TABLE, List.of("|||"));
        for (String word : List.of("[X]", "[1]", "|||", "<s>", "<unk>", "&amp;", "NULL", "EOS", "#", "_", "*", "=1")) {
            if (!reserved.getOrDefault(format, List.of()).contains(word)) {
                List<String> words = List.of(word, "second");
                check(format, format.sample(words), words, word);
            }
        }
    }

    @ParameterizedTest
    @EnumSource
    void whatIsNoSuchFileIsRefusedByNameAndCause(Format format) throws IOException {
        byte[] noise = new byte[5000];
        new Random(1).nextBytes(noise);
        refused(format, saved(noise), "binary file");
        refused(format, saved("PK\3\4\24\0".getBytes(ISO_8859_1)), "zip archive");
        refused(format, folder.resolve("missing"), "no such file");
        refused(format, Files.createDirectory(folder.resolve("folder")), "folder");
        String opening = format == Format.GOLD ? "{\"" + "a".repeat(8 * LineReader.MAX_LINE_BYTES) : "";
        refused(format, saved((opening + "a".repeat(LineReader.MAX_LINE_BYTES + 1)).getBytes(UTF_8)), "limit of");
    }

    @ParameterizedTest
    @EnumSource
    void anEmptyFileHasNoData(Format format) throws IOException {
        for (String text : List.of("", "\uFEFF")) {
            String said;
            try {
                said = messages(format.read(saved(text.getBytes(UTF_8)), "", PLAIN));
            } catch (InputException refused) {
                said = refused.getMessage();
            }
            softly.assertThat(said).as(format + " " + text.length()).contains("sample", "no data");
        }
    }

    @ParameterizedTest
    @EnumSource
    void aMutatedFileGivesAResultOrADiagnostic(Format format) throws IOException {
        byte[] sample = format.sample(JAPANESE).getBytes(UTF_8);
        for (int seed = 0; seed < MUTATIONS; seed++) {
            try {
                format.read(saved(Mutations.of(sample, seed)), "", JAPANESE);
            } catch (InputException refused) {
                assertThat(refused.getMessage()).as("seed " + seed).contains("sample");
                assertThat(refused.diagnostic().remedy())
                        .as(refused.getMessage())
                        .isNotEmpty();
            } catch (RuntimeException escaped) {
                throw new AssertionError(format + " with seed " + seed, escaped);
            }
        }
    }

    private void check(Format format, String text, List<String> words, String variant) throws IOException {
        check(format, text.getBytes(UTF_8), words, variant);
    }

    /** Checks that the bytes mean what the sample with these words does, and returns what the reader had to say. */
    private String check(Format format, byte[] bytes, List<String> words, String variant) throws IOException {
        try {
            Parsed<String> read = format.read(saved(bytes), "", words);
            softly.assertThat(read.value()).as(format + ", " + variant).isEqualTo(format.meaning(words));
            return messages(read);
        } catch (InputException refused) {
            softly.fail(format + ", " + variant + ": " + refused.getMessage());
            return "";
        }
    }

    private void refused(Format format, Path file, String cause) {
        softly.assertThatThrownBy(() -> format.read(file, "", PLAIN), format + ": " + cause)
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll(file.toString(), cause);
    }

    private Path saved(byte[] bytes) throws IOException {
        return Files.write(folder.resolve("sample"), bytes);
    }

    private static String messages(Parsed<?> read) {
        return read.diagnostics().stream().map(Diagnostic::message).collect(Collectors.joining("\n"));
    }
}
