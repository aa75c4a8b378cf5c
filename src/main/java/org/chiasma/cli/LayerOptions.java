package org.chiasma.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.chiasma.align.Alignment;
import org.chiasma.figure.layout.Comparison;
import org.chiasma.text.ReadCorpus;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options that name the alignments in a figure. */
final class LayerOptions {
    @Option(names = "--alignment", paramLabel = "FILE", description = "Links to draw; up to four times.")
    List<Path> alignments = new ArrayList<>();

    @Option(
            names = "--name",
            paramLabel = "NAME",
            description = "The name of each --alignment in turn; its file's name by default.")
    List<String> names = new ArrayList<>();

    @Option(names = "--gold", paramLabel = "FILE", description = "Gold links, to compare with or to draw alone.")
    @Nullable
    Path gold;

    @Option(names = "--side-by-side", description = "Gives each alignment a panel instead of overlaying them.")
    boolean sideBySide;

    @Mixin
    GoldOptions goldOptions = new GoldOptions();

    @Mixin
    AlignmentOptions alignmentOptions = new AlignmentOptions();

    void check(Terminal terminal) {
        if (alignments.isEmpty() && gold == null) {
            throw terminal.wrongUsage("Name the links to draw with --alignment, --gold or both.");
        }
        if (alignments.size() > Comparison.MAX_LAYERS) {
            throw terminal.wrongUsage("A figure holds at most " + Comparison.MAX_LAYERS + " alignments and gold, but "
                    + alignments.size() + " were given.");
        }
        if (names.size() > alignments.size()) {
            throw terminal.wrongUsage("There is a --name without an --alignment to go with it.");
        }
    }

    FigureLayers read(FigureLayers.Kind kind, ReadCorpus text, Terminal terminal) throws IOException {
        List<FigureLayers.Layer> layers = new ArrayList<>();
        if (gold != null) {
            Alignment links = LinkFiles.read(gold, goldOptions.options(), text, terminal);
            layers.add(new FigureLayers.Layer("gold", gold, links, true));
        }
        for (int index = 0; index < alignments.size(); index++) {
            Path file = alignments.get(index);
            Alignment links = LinkFiles.read(file, alignmentOptions.options(), text, terminal);
            layers.add(
                    new FigureLayers.Layer(index < names.size() ? names.get(index) : nameOf(file), file, links, false));
        }
        return new FigureLayers(kind, text.corpus(), layers, sideBySide);
    }

    /** The one file of links that a figure of parses takes; none if none is named. */
    Alignment readOne(@Nullable ReadCorpus text, Terminal terminal) throws IOException {
        int named = alignments.size() + (gold == null ? 0 : 1);
        if (named == 0) {
            return Alignment.EMPTY;
        }
        if (named > 1 || text == null) {
            throw terminal.wrongUsage(
                    "This figure takes one --alignment or the --gold, with the corpus that it links.");
        }
        return read(FigureLayers.Kind.LINKS, text, terminal).layers().get(0).alignment();
    }

    /** The file's name without its extension, or the path as given if that would not tell two files apart. */
    private String nameOf(Path file) {
        boolean shared = alignments.stream()
                .anyMatch(other -> !other.equals(file) && stem(other).equals(stem(file)));
        return shared ? file.toString() : stem(file);
    }

    static String stem(Path file) {
        return String.valueOf(file.getFileName()).replaceFirst("(?<=.)\\.[^.]*(\\.gz)?$", "");
    }
}
