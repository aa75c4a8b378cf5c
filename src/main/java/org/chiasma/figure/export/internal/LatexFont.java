package org.chiasma.figure.export.internal;

import java.lang.Character.UnicodeScript;
import java.util.List;

/** The font that LaTeX needs for a character. All but the document's own are loaded through fontspec. */
enum LatexFont {
    /** The document's font: what pdfLaTeX can set with the T1 and TS1 encodings. */
    DOCUMENT("", ""),
    CJK("\\chiasmaCJK", ""),
    ARABIC("\\chiasmaArabic", "[Script=Arabic]"),
    HEBREW("\\chiasmaHebrew", "[Script=Hebrew]"),
    OTHER("\\chiasmaOther", "");

    private static final List<String> WIDE_COVERAGE = List.of("DejaVu Sans", "Arial");
    private static final int END_OF_LATIN_EXTENDED_A = 0x17F;
    private static final String LATIN_BEYOND_T1 = "ĦħĸĿŀŉŦŧſ";
    private static final String PUNCTUATION_IN_T1 = "–—‘’‚“”„‹›…€−␣";

    private final String command;
    private final String options;

    LatexFont(String command, String options) {
        this.command = command;
        this.options = options;
    }

    /** A combining mark or a joiner stays in the font of the character before it, unless that is the document's. */
    static LatexFont of(int character, LatexFont before) {
        UnicodeScript script = UnicodeScript.of(character);
        if (script == UnicodeScript.INHERITED || Character.getType(character) == Character.NON_SPACING_MARK) {
            return before == DOCUMENT ? OTHER : before;
        }
        if (CjkStyle.covers(character)) {
            return CJK;
        }
        if (Character.getDirectionality(character) == Character.DIRECTIONALITY_RIGHT_TO_LEFT_ARABIC) {
            return ARABIC;
        }
        if (script == UnicodeScript.HEBREW) {
            return HEBREW;
        }
        boolean latin = character <= END_OF_LATIN_EXTENDED_A && LATIN_BEYOND_T1.indexOf(character) < 0;
        return latin || PUNCTUATION_IN_T1.indexOf(character) >= 0 ? DOCUMENT : OTHER;
    }

    String command() {
        return command;
    }

    boolean isRightToLeft() {
        return this == ARABIC || this == HEBREW;
    }

    /** Defines the command with the first family that is installed, unless the document has defined it. */
    String definition(CjkStyle style) {
        List<String> families = this == CJK ? style.families() : WIDE_COVERAGE;
        StringBuilder lines = new StringBuilder();
        for (String family : families) {
            lines.append(unlessDefined("\\IfFontExistsTF{" + family + "}{" + load(family) + "}{}"));
        }
        // With none installed, fontspec's own error names the font to get.
        return lines + unlessDefined(load(families.get(0)));
    }

    private String load(String family) {
        return "\\newfontfamily" + command + "{" + family + "}" + options;
    }

    private String unlessDefined(String action) {
        return "\\ifdefined" + command + "\\else" + action + "\\fi%\n";
    }
}
