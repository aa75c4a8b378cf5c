package org.chiasma.text;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import com.ibm.icu.text.CharsetDetector;
import com.ibm.icu.text.CharsetMatch;
import java.nio.ByteBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetEncoder;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Guesses the encoding of unmarked text from a sample that begins with its first line outside ASCII. ICU's detector
 * decides when it is confident. It needs some dozens of characters for that, so shorter samples go by their shape.
 */
final class EncodingGuess {
    private static final int CONFIDENT = 60;
    private static final int SHORT_SAMPLE = 2_000;
    private static final String WESTERN = "windows-1252";

    /** What Windows saves under the name of each standard. */
    private static final Map<String, String> EXTENSIONS = Map.of(
            "Shift_JIS", "windows-31j",
            "EUC-JP", "x-eucJP-Open",
            "EUC-KR", "x-windows-949",
            "Big5", "x-windows-950",
            "ISO-8859-1", WESTERN,
            "ISO-8859-2", "windows-1250",
            "ISO-8859-9", "windows-1254");

    private static final Set<String> MULTI_BYTE = Set.of("Shift_JIS", "EUC-JP", "EUC-KR", "Big5", "GB18030");
    private static final Set<String> LATIN =
            Set.of("ISO-8859-1", WESTERN, "ISO-8859-2", "windows-1250", "ISO-8859-9", "windows-1254");

    /** French, German, Spanish, Portuguese, Italian, and Danish or Swedish. */
    private static final List<String> WESTERN_ALPHABETS =
            List.of("àâæçéèêëîïôœùûüÿ", "äöüßé", "áéíóúüñªº", "áâãàçéêíóôõúªº", "àèéìòù", "åæøäöé");

    private final byte[] sample;
    private final List<CharsetMatch> matches;

    private EncodingGuess(byte[] sample) {
        this.sample = sample;
        this.matches = List.of(new CharsetDetector().setText(sample).detectAll());
    }

    /** UTF-8 also if the sample is UTF-8 with some damage, which is then reported with its line and not hidden. */
    static Charset of(byte[] sample, @Nullable Charset declared) {
        String bytes = new String(sample, ISO_8859_1);
        if (bytes.contains("\033$B") || bytes.contains("\033$@")) {
            return Charset.forName("ISO-2022-JP");
        }
        if (isMostlyUtf8(sample)) {
            return UTF_8;
        }
        return declared != null ? declared : new EncodingGuess(sample).best();
    }

    /** The Windows extension of {@code charset}, or the same. */
    static Charset extended(Charset charset) {
        String name = EXTENSIONS.get(charset.name());
        return name != null && Charset.isSupported(name) ? Charset.forName(name) : charset;
    }

    /** Whether the sample is valid UTF-8 and not just ASCII. */
    static boolean isUtf8(byte[] sample) {
        String text = Encodings.decode(ByteBuffer.wrap(sample), UTF_8, false);
        return text != null && text.chars().anyMatch(c -> c >= 0x80);
    }

    /** Whether a line that is valid UTF-8, or null, has characters that legacy bytes hardly ever give by chance. */
    static boolean isLikelyUtf8(@Nullable String line) {
        return line != null && line.chars().anyMatch(c -> (c >= 0xC0 && c <= 0xFF) || (c >= 0x2000 && c < 0x3100));
    }

    private static boolean isMostlyUtf8(byte[] sample) {
        String text = new String(sample, UTF_8);
        long invalid = text.chars().filter(c -> c == Encodings.REPLACEMENT).count();
        long valid = text.codePoints().filter(c -> c >= 0x80).count() - invalid;
        // Double-byte legacy text often makes valid two-byte sequences, but seldom those of Latin-1.
        long unlikelyByChance = text.codePoints()
                        .filter(c -> (c >= 0xC0 && c <= 0xFF) || c >= 0x800)
                        .count()
                - invalid;
        return valid >= 4 * invalid || unlikelyByChance >= invalid || isUtf8(sample);
    }

    private Charset best() {
        List<String> names = new ArrayList<>();
        if (isLatin()) {
            if (sample.length < SHORT_SAMPLE && spellsOneWesternLanguage()) {
                names.add(WESTERN);
            }
            // Western text is much the commonest, so another Latin code page has to be clearly ahead.
            int western = Math.max(confidence("ISO-8859-1"), confidence(WESTERN));
            names.addAll(detected(LATIN::contains, Math.max(20, western + western / 4 + 1)));
            names.add(WESTERN);
        }
        Predicate<String> doubleByte = name -> MULTI_BYTE.contains(name) && isPlausible(name);
        Predicate<String> otherAlphabet = name -> !LATIN.contains(name) && !MULTI_BYTE.contains(name);
        names.addAll(detected(doubleByte, CONFIDENT));
        for (String name : List.of("Shift_JIS", "EUC-JP")) {
            if (share(name, EncodingGuess::isKana) >= 0.2) {
                names.add(name);
            }
        }
        names.addAll(detected(otherAlphabet, CONFIDENT / 2));
        if (isPlausible("EUC-KR") && confidence("EUC-KR") >= confidence("GB18030")) {
            names.add("EUC-KR");
        }
        if (share("GB2312", c -> true) > 0) {
            names.add("GB18030");
        }
        names.addAll(detected(otherAlphabet, CONFIDENT / 4));
        names.addAll(detected(doubleByte, 1));
        names.addAll(detected(otherAlphabet, 1));
        names.add(WESTERN);
        return names.stream()
                .filter(Charset::isSupported)
                .map(Charset::forName)
                .map(charset -> charset.equals(ISO_8859_1) ? extended(charset) : charset)
                .flatMap(charset -> Stream.of(charset, extended(charset)))
                .filter(charset -> text(charset) != null)
                .findFirst()
                .orElse(ISO_8859_1);
    }

    private boolean spellsOneWesternLanguage() {
        return WESTERN_ALPHABETS.stream()
                .anyMatch(alphabet ->
                        share(WESTERN, c -> !Character.isLetter(c) || alphabet.indexOf(Character.toLowerCase(c)) >= 0)
                                == 1);
    }

    /** The double-byte encodings accept most of each other's bytes, but then give characters that no text has. */
    private boolean isPlausible(String encoding) {
        CharsetEncoder commonChinese = Charset.forName("GB2312").newEncoder();
        CharsetEncoder commonKorean = Charset.forName("EUC-KR").newEncoder();
        return switch (encoding) {
            case "GB18030" -> share(encoding, c -> commonChinese.canEncode((char) c)) > 0.4;
            case "EUC-KR" -> share(encoding, c -> c >= '가' && c <= '힣' && commonKorean.canEncode((char) c)) > 0.8;
            case "Shift_JIS" -> share(encoding, c -> c < '｡' || c > 'ﾟ') > 0.5;
            case "Big5" -> share("GB2312", c -> true) == 0;
            default -> true;
        };
    }

    private static boolean isKana(int c) {
        return c >= 'ぁ' && c <= 'ヶ';
    }

    /** Whether most bytes outside ASCII stand alone, as accented letters do, and do not make Japanese text. */
    private boolean isLatin() {
        int high = 0;
        int alone = 0;
        for (int at = 0; at < sample.length; at++) {
            if (sample[at] < 0) {
                high++;
                boolean joined = (at > 0 && sample[at - 1] < 0) || (at + 1 < sample.length && sample[at + 1] < 0);
                alone += joined ? 0 : 1;
            }
        }
        return 2 * alone > high && share("Shift_JIS", c -> c >= '、' && c <= 'ヶ') < 0.2;
    }

    /** ICU's candidates that extend ASCII, best first. */
    private List<String> detected(Predicate<String> wanted, int leastConfidence) {
        return matches.stream()
                .filter(match -> match.getConfidence() >= leastConfidence)
                .map(CharsetMatch::getName)
                .filter(name -> !name.startsWith("UTF") && !name.startsWith("IBM4") && wanted.test(name))
                .toList();
    }

    private int confidence(String name) {
        return matches.stream()
                .filter(match -> match.getName().equals(name))
                .mapToInt(CharsetMatch::getConfidence)
                .max()
                .orElse(0);
    }

    /** The share of {@code kind} among the characters outside ASCII; 0 if the sample is not valid in the encoding. */
    private double share(String encoding, IntPredicate kind) {
        String text = text(extended(Charset.forName(encoding)));
        if (text == null) {
            return 0;
        }
        return text.chars()
                .filter(c -> c >= 0x80)
                .map(c -> kind.test(c) ? 1 : 0)
                .average()
                .orElse(0);
    }

    private @Nullable String text(Charset charset) {
        return Encodings.decode(ByteBuffer.wrap(sample), charset, false);
    }
}
