package org.chiasma.ui.dialog;

import java.awt.Font;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.chiasma.text.Corpus;
import org.chiasma.text.Diagnostic;
import org.chiasma.text.Parsed;
import org.chiasma.text.ReadCorpus;
import org.chiasma.ui.control.Theme;

/** Explains the boxes that stand for characters which no installed font has. */
final class MissingFonts {
    private static final int NAMED = 3;

    private MissingFonts() {}

    /** The corpus as read, with a warning if it has such characters. It loads fonts, so it is not for the JavaFX thread. */
    static Parsed<ReadCorpus> noted(Parsed<ReadCorpus> read) {
        List<Font> fonts = List.of(new Font(Font.SANS_SERIF, Font.PLAIN, 1), new Font(Theme.FONT, Font.PLAIN, 1));
        Corpus corpus = read.value().corpus();
        String scripts = IntStream.range(0, corpus.size())
                .mapToObj(corpus::pair)
                .flatMap(pair -> Stream.concat(pair.source().stream(), pair.target().stream()))
                .flatMapToInt(String::codePoints)
                .distinct()
                .filter(character ->
                        Character.isLetter(character) && fonts.stream().noneMatch(font -> font.canDisplay(character)))
                .mapToObj(MissingFonts::script)
                .distinct()
                .limit(NAMED)
                .collect(Collectors.joining(", "));
        if (scripts.isEmpty()) {
            return read;
        }
        Diagnostic warning = Diagnostic.warning(
                "",
                0,
                "No font was found for some letters (" + scripts + ").",
                "If boxes show, install a Noto font for them and restart; the text itself is unharmed.");
        return new Parsed<>(
                read.value(),
                Stream.concat(read.diagnostics().stream(), Stream.of(warning)).toList());
    }

    private static String script(int letter) {
        String name = Character.UnicodeScript.of(letter).name().replace('_', ' ');
        return name.charAt(0) + name.substring(1).toLowerCase(Locale.ROOT);
    }
}
