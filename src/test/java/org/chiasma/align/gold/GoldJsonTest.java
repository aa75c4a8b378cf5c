package org.chiasma.align.gold;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.chiasma.Examples.links;

import java.io.IOException;
import java.io.StringWriter;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import org.chiasma.Examples;
import org.chiasma.align.Links;
import org.chiasma.text.Corpus;
import org.chiasma.text.InputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class GoldJsonTest {
    private static final Corpus CORPUS = Examples.corpus("a \" c / x y z", "本 \u3000 / <b> \\", "a / x");
    private static final Gold GOLD = new Gold("Zoë \"Z\"", new TreeMap<>())
            .with(
                    0,
                    new GoldPair(
                            Status.IN_PROGRESS,
                            Decisions.of(links("0-0 1p1"))
                                    .unlinking(links("1-0"), links("1-0"))
                                    .togglingUntranslated(Set.of(2), Set.of(2)),
                            "two\nlines \u2028 <i>",
                            new Origin(List.of("ITG"), List.of("GIZA-style", "ITG"))))
            .with(1, GoldPair.done(Links.NONE))
            .with(2, GoldPair.UNTOUCHED.with(Status.REJECTED));

    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16", "UTF-16LE", "x-UTF-16LE-BOM"})
    void aRoundTripLosesNothing(String encoding) throws IOException {
        Path file =
                Files.writeString(folder.resolve("gold.json"), json().replace("\n", "\r\n"), Charset.forName(encoding));
        assertThat(GoldJsonReader.read(file, CORPUS)).isEqualTo(GOLD);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            "version": 1 | "version": 2 | format version 2
            chiasma-gold | other | not Chiasma's gold
            0-0 1p1 | 0-0 1p7 | Pair 1 has a position beyond
            0-0 1p1 | 0-0 1:1 | "1:1" is no link
            "pair":3 | "pair":4 | gold for pair 4, but the corpus has 3
            "pair":3 | "pair":2 | used before
            "rejected" | "maybe" | "maybe" is no status
            "rejected" | {} | Entry 3 of "pairs" has a value of the wrong type
            x y z | x y w | Pair 1 has other words
            "status":"done" | "status" "done" | gold.json:3: The JSON is broken
            """)
    void aFaultIsNamed(String intact, String broken, String message) throws IOException {
        Path file = Files.writeString(folder.resolve("gold.json"), json().replace(intact, broken));
        assertThatThrownBy(() -> GoldJsonReader.read(file, CORPUS))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(message);
    }

    @Test
    void aMutatedFileGivesGoldThatFitsOrADiagnostic() throws IOException {
        Random random = new Random(3);
        for (int trial = 0; trial < 600; trial++) {
            byte[] bytes = json().getBytes(UTF_8);
            bytes[random.nextInt(bytes.length)] = (byte) "0123456789-p\"{}[],: x".charAt(random.nextInt(21));
            Path file = Files.write(folder.resolve("mutant.json"), bytes);
            try {
                assertThat(GoldJsonReader.read(file, CORPUS).pair(0).links().fits(3, 3))
                        .isTrue();
            } catch (InputException refused) {
                assertThat(refused.diagnostic().remedy()).isNotEmpty();
            }
        }
    }

    @Test
    void bracketsNestedWithoutEndAreRefused() throws IOException {
        Path file = Files.writeString(folder.resolve("deep.json"), "[".repeat(100_000));
        assertThatThrownBy(() -> GoldJsonReader.read(file, CORPUS)).isInstanceOf(InputException.class);
    }

    private static String json() throws IOException {
        StringWriter out = new StringWriter();
        GoldJson.write(GOLD, CORPUS, out);
        return out.toString();
    }
}
