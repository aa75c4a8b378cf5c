package org.chiasma.figure.export;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.chiasma.text.internal.Wording;

/**
 * How well the words of an export can be read.
 *
 * @param fontSize the size in points that they came out at
 * @param missingCharacters those that no installed font has, each once
 */
public record Legibility(double fontSize, String missingCharacters) {
    private static final double SMALLEST_IN_PRINT = 5;

    /** Sentences for the user; none if all is well. TikZ is set in LaTeX's fonts, so nothing is known to be missing. */
    public List<String> warnings(ExportFormat format) {
        List<String> warnings = new ArrayList<>();
        if (fontSize < SMALLEST_IN_PRINT) {
            warnings.add(String.format(
                    Locale.ROOT,
                    "Words at %.1f pt are hard to read in print. A wider figure has larger words.",
                    fontSize));
        }
        if (!missingCharacters.isEmpty() && format != ExportFormat.TIKZ) {
            warnings.add("No installed font has " + Wording.quote(missingCharacters)
                    + ", so boxes are drawn instead. Install a Noto font for that script.");
        }
        return warnings;
    }

    Legibility worst(Legibility other) {
        StringBuilder missing = new StringBuilder();
        (missingCharacters + other.missingCharacters).codePoints().distinct().forEach(missing::appendCodePoint);
        return new Legibility(Math.min(fontSize, other.fontSize), missing.toString());
    }
}
