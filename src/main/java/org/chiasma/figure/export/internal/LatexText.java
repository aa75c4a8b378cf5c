package org.chiasma.figure.export.internal;

import com.ibm.icu.text.Bidi;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;

/**
 * Spells the texts of one figure or table for LaTeX, and then tells which packages and fonts they need. Runs of
 * different direction are put in visual order here, so the document needs no package for bidirectional text.
 */
public final class LatexText {
    /** XeTeX finds a word's direction by itself; LuaTeX must be told. */
    private static final String RIGHT_TO_LEFT = "\\def\\chiasmaRTL{\\ifdefined\\textdir\\textdir TRT\\fi\\relax}%\n";

    /** Pairs that TeX's fonts would join into a dash, a quotation mark or an inverted sign. */
    private static final Set<String> LIGATURES = Set.of("--", "–-", ",,", "‘‘", "’’", "!‘", "?‘", "<<", ">>");

    private static final Pattern LATIN_WITH_MARKS = Pattern.compile("[A-Za-z]\\p{Mn}+");

    /** Trees show it beside unaligned words; as mathematics it needs no Greek font. */
    private static final String EMPTY_WORD = "ε";

    private record Run(LatexFont font, StringBuilder text) {}

    private final Set<LatexFont> fonts = EnumSet.noneOf(LatexFont.class);
    private final StringBuilder cjk = new StringBuilder();

    /** LaTeX that prints exactly this text, on one line. */
    public String spell(String text) {
        if (text.equals(EMPTY_WORD)) {
            return "$\\varepsilon$";
        }
        StringBuilder spelt = new StringBuilder();
        for (Run run : runs(visual(text))) {
            String characters = run.text().toString();
            if (run.font() == LatexFont.DOCUMENT) {
                spelt.append(escaped(characters));
                continue;
            }
            fonts.add(run.font());
            if (run.font() == LatexFont.CJK) {
                cjk.append(characters);
            }
            if (run.font().isRightToLeft()) {
                String logical = Bidi.writeReverse(characters, Bidi.KEEP_BASE_COMBINING);
                spelt.append("\\mbox{" + run.font().command() + "\\chiasmaRTL " + logical + "}");
            } else {
                spelt.append("{" + run.font().command() + "{}" + escaped(characters) + "}");
            }
        }
        return spelt.toString();
    }

    /** Whether the texts so far are beyond pdfLaTeX. */
    public boolean needsFontspec() {
        return !fonts.isEmpty();
    }

    /** A comment line that says which engines and packages a document needs, {@code mainPackage} among them. */
    public String requirements(String mainPackage) {
        if (needsFontspec()) {
            return "% Needs XeLaTeX or LuaLaTeX, and \\usepackage{" + mainPackage + ",fontspec}.\n";
        }
        return "% Needs \\usepackage{" + mainPackage
                + "}; with pdfLaTeX also \\usepackage[T1]{fontenc} and a scalable font, such as lmodern.\n";
    }

    /** Lines that define the font commands used so far. They belong in a group with the texts. */
    public String definitions() {
        CjkStyle style = CjkStyle.of(cjk.toString());
        StringBuilder lines = new StringBuilder();
        fonts.forEach(font -> lines.append(font.definition(style)));
        return fonts.stream().anyMatch(LatexFont::isRightToLeft) ? lines + RIGHT_TO_LEFT : lines.toString();
    }

    private static String visual(String text) {
        String printable = text.replaceAll("[\\p{Cc}\\p{Zl}\\p{Zp}]", " ").replaceAll("[\\p{Cs}\\uFFFE\\uFFFF]", "?");
        // Composing turns a Latin letter and its accent into a character that pdfLaTeX knows.
        String composed = LATIN_WITH_MARKS
                .matcher(printable)
                .replaceAll(letter -> Normalizer.normalize(letter.group(), Normalizer.Form.NFC));
        return new Bidi(composed, Bidi.DIRECTION_DEFAULT_LEFT_TO_RIGHT)
                .writeReordered(Bidi.DO_MIRRORING | Bidi.KEEP_BASE_COMBINING);
    }

    /** A text with a letter that the document's font lacks leaves that font altogether, so that no word mixes two. */
    private static List<Run> runs(String text) {
        List<Run> runs = runs(text, LatexFont.DOCUMENT);
        return runs.stream().anyMatch(run -> run.font() == LatexFont.OTHER) ? runs(text, LatexFont.OTHER) : runs;
    }

    private static List<Run> runs(String text, LatexFont plain) {
        List<Run> runs = new ArrayList<>();
        LatexFont before = plain;
        for (int character : text.codePoints().toArray()) {
            LatexFont own = LatexFont.of(character, before);
            LatexFont font = own == LatexFont.DOCUMENT ? plain : own;
            if (runs.isEmpty() || font != before) {
                runs.add(new Run(font, new StringBuilder()));
            }
            runs.get(runs.size() - 1).text().appendCodePoint(character);
            before = font;
        }
        return runs;
    }

    private static String escaped(String text) {
        StringBuilder escaped = new StringBuilder();
        for (int index = 0; index < text.length(); index++) {
            char character = text.charAt(index);
            if (index > 0 && LIGATURES.contains(text.substring(index - 1, index + 1))) {
                escaped.append("\\kern0pt{}");
            }
            escaped.append(escaped(character));
        }
        return escaped.toString();
    }

    /** Brackets and the star are braced because {@code \\} would take them for its arguments. */
    private static String escaped(char character) {
        return switch (character) {
            case '&', '%', '$', '#', '_', '{', '}' -> "\\" + character;
            case '[', ']', '*' -> "{" + character + "}";
            case '\\' -> "\\textbackslash{}";
            case '^' -> "\\textasciicircum{}";
            case '~' -> "\\textasciitilde{}";
            case '<' -> "\\textless{}";
            case '>' -> "\\textgreater{}";
            case '|' -> "\\textbar{}";
            case '"' -> "\\textquotedbl{}";
            case '\'' -> "\\textquotesingle{}";
            case '`' -> "\\textasciigrave{}";
            case '−' -> "\\textminus{}";
            case '␣' -> "\\textvisiblespace{}";
            case '\u00AD' -> "-";
            default -> String.valueOf(character);
        };
    }
}
