package org.chiasma.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.chiasma.figure.export.ExportFormat;
import org.chiasma.figure.export.FigureExport;
import org.chiasma.figure.induction.FamilyDrawing;
import org.chiasma.figure.induction.InductionTables;
import org.chiasma.figure.induction.RoundsDrawing;
import org.chiasma.figure.layout.Drawing;
import org.chiasma.figure.layout.Look;
import org.chiasma.figure.table.TableFormat;
import org.chiasma.itg.induction.Course;
import org.chiasma.itg.induction.Genealogy;
import org.chiasma.itg.induction.InducedGrammar;
import org.chiasma.itg.induction.Induction;
import org.chiasma.itg.induction.Kin;
import org.chiasma.text.Corpus;
import org.chiasma.text.InputException;
import org.chiasma.text.SentencePair;
import org.chiasma.text.internal.Wording;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The pictures and tables that {@code induce} can write. They are of the first method. */
final class InduceReports {
    private static final int PARENTS = 5;

    @Option(
            names = "--chart",
            order = 300,
            paramLabel = "FILE",
            description = "Draws the bits and rules by round, as .svg, .pdf, .png or .tex.")
    @Nullable
    Path chart;

    @Option(
            names = "--cuts",
            order = 301,
            paramLabel = "FILE",
            description = "Lists every cut with the bits that it saved, as CSV, or as LaTeX if the name ends in .tex.")
    @Nullable
    Path cuts;

    @Option(
            names = "--tree",
            order = 302,
            paramLabel = "FILE",
            description = "Draws the family tree of --rule, or how --line was cut up.")
    @Nullable
    Path tree;

    @Option(
            names = "--rule",
            order = 303,
            paramLabel = "RULE",
            description = "For --tree: 'source words ||| target words'.")
    @Nullable
    String rule;

    @Option(
            names = "--line",
            order = 304,
            paramLabel = "N",
            description = "For --tree: a training pair, counted from 1.")
    @Nullable
    Integer line;

    @Mixin
    PageOptions page = new PageOptions();

    /** Refuses what is wrong before any work is done, and returns the files that will be written. */
    List<Path> check(Terminal terminal) throws InputException {
        if (Stream.of(rule, line).filter(Objects::nonNull).count() != (tree == null ? 0 : 1)) {
            throw terminal.wrongUsage("--tree goes with either --rule or --line.");
        }
        if ((rule != null && !rule.contains("|||")) || (line != null && line < 1)) {
            throw terminal.wrongUsage("--rule is written 'source words ||| target words', and --line counts from 1.");
        }
        page.settings(terminal);
        for (Path figure : Stream.of(chart, tree).filter(Objects::nonNull).toList()) {
            ExportFormat.of(figure);
        }
        return Stream.of(chart, cuts, tree).filter(Objects::nonNull).toList();
    }

    /** Refuses a line that an induction on this corpus will not have. */
    void checkLine(Corpus corpus) throws InputException {
        if (line != null && (line > corpus.size() || !corpus.isTrainable(line - 1, Induction.LENGTH_LIMIT))) {
            throw noSuchLine();
        }
    }

    void write(InducedGrammar grammar, Terminal terminal) throws IOException {
        Course course = grammar.courses().get(0);
        if (tree != null || cuts != null) {
            Genealogy genealogy = grammar.genealogy(course);
            if (tree != null) {
                draw(new FamilyDrawing(kin(genealogy), !course.method().isTopDown()), tree, terminal);
            }
            if (cuts != null) {
                TableFormat format =
                        cuts.toString().endsWith(TableFormat.LATEX.extension()) ? TableFormat.LATEX : TableFormat.CSV;
                format.write(InductionTables.cuts(genealogy, genealogy.cuts()), cuts);
            }
        }
        if (chart != null) {
            draw(new RoundsDrawing(course.rounds()), chart, terminal);
        }
    }

    private void draw(Drawing drawing, Path file, Terminal terminal) throws IOException {
        FigureExport.write(drawing, Look.Form.ROWS, page.settings(terminal), file)
                .legibility()
                .warnings(ExportFormat.of(file))
                .forEach(terminal::warn);
    }

    private InputException noSuchLine() {
        return new InputException(
                "",
                0,
                "Pair " + line + " is not among those that the grammar is learned from.",
                "Choose another --line.");
    }

    private Kin kin(Genealogy genealogy) throws InputException {
        if (line != null) {

            return genealogy.descent(genealogy.ruleOf(line - 1).orElseThrow(this::noSuchLine));
        }
        String[] sides = Objects.requireNonNull(rule).split("\\|\\|\\|", 2);
        String cause = "The induction never had the rule " + Wording.quote(rule) + ".";
        int number = genealogy
                .find(SentencePair.of(sides[0], sides[1]))
                .orElseThrow(() -> new InputException(
                        "", 0, cause, "Look the rule up in the grammar; --load-model draws from a saved induction."));
        return genealogy.family(number, 0, PARENTS);
    }
}
