package org.chiasma.figure.internal.metrics;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.chiasma.figure.internal.report.Evidence;
import org.chiasma.figure.internal.report.Exhibit;
import org.chiasma.figure.internal.report.Exhibit.Line;
import org.chiasma.figure.internal.report.Numbers;
import org.chiasma.figure.table.Table;
import org.chiasma.metrics.Scores;
import org.chiasma.metrics.internal.WordDiff;

/** Sets a sentence's source, references and outputs one above the other, with a word-level diff. Quick enough for a list. */
public final class SentenceDiffs {
    private final ScoredSystems systems;
    private final TestBed bed;
    private final Measure measure;
    private final Map<String, Scores> scores;

    SentenceDiffs(ScoredSystems systems, Measure measure, Map<String, Scores> scores) {
        this.systems = systems;
        this.bed = systems.bed();
        this.measure = measure;
        this.scores = scores;
    }

    /** Two outputs are compared with each other if that is wanted; otherwise each is compared with the first reference. */
    public Exhibit.Lines of(Evidence.Case shown, boolean withEachOther) {
        int index = bed.indexOf(shown.pair());
        List<List<String>> references = systems.referenceWords(index);
        List<List<String>> outputs = shown.subjects().stream()
                .map(name -> systems.words(bed.output(name).get(index)))
                .toList();
        List<Line> lines = new ArrayList<>();
        if (!bed.sources().get(index).isBlank()) {
            lines.add(new Line("Source", "", List.of(bed.sources().get(index)), List.of(WordDiff.Verdict.SAME)));
        }
        for (int number = 0; number < references.size(); number++) {
            List<String> words = references.get(number);
            String label = references.size() == 1 ? "Reference" : "Reference " + (number + 1);
            lines.add(new Line(label, "", words, WordDiff.ofReference(words, outputs)));
        }
        for (int place = 0; place < outputs.size(); place++) {
            String name = shown.subjects().get(place);
            List<String> other = withEachOther && outputs.size() == 2 ? outputs.get(1 - place) : references.get(0);
            Double judged = bed.human().judged(name).get(index);
            lines.add(new Line(
                    name,
                    measure.title() + " " + measure.format(score(name, index))
                            + (judged == null ? "" : ", human " + Numbers.fixed(judged, 2)),
                    outputs.get(place),
                    WordDiff.of(outputs.get(place), other, references)));
        }
        return new Exhibit.Lines(lines);
    }

    /** The first system's score minus the second's; empty unless the case has two. */
    public String difference(Evidence.Case shown) {
        return shown.subjects().size() == 2 ? Numbers.signed(gap(shown), measure.fewDecimals()) : "";
    }

    /** Whether the source, a reference or an output of the case has this text, in any case. */
    public boolean mentions(Evidence.Case shown, String text) {
        int index = bed.indexOf(shown.pair());
        String wanted = text.toLowerCase(Locale.ROOT);
        return Stream.of(
                        Stream.of(bed.sources().get(index)),
                        bed.references().get(index).stream(),
                        shown.subjects().stream().map(name -> bed.output(name).get(index)))
                .flatMap(Function.identity())
                .anyMatch(line -> line.toLowerCase(Locale.ROOT).contains(wanted));
    }

    /** A row for each case, with the text as it was written. Every case must have as many systems as the first. */
    public Table table(List<Evidence.Case> cases) {
        int count = cases.isEmpty() ? 0 : cases.get(0).subjects().size();
        List<String> header = new ArrayList<>(List.of("sentence", "source", "reference"));
        for (int place = 1; place <= count; place++) {
            header.addAll(List.of("system " + place, "output " + place, measure.title() + " " + place));
        }
        return new Table(header, cases.stream().map(this::row).toList());
    }

    private List<Table.Cell> row(Evidence.Case shown) {
        int index = bed.indexOf(shown.pair());
        List<Table.Cell> row = new ArrayList<>(List.of(
                Table.Cell.number(shown.pair() + 1, 0),
                Table.Cell.text(bed.sources().get(index)),
                Table.Cell.text(bed.references().get(index).get(0))));
        for (String name : shown.subjects()) {
            row.add(Table.Cell.text(name));
            row.add(Table.Cell.text(bed.output(name).get(index)));
            row.add(Table.Cell.number(score(name, index), measure.decimals()));
        }
        return row;
    }

    private double gap(Evidence.Case shown) {
        int index = bed.indexOf(shown.pair());
        return score(shown.subjects().get(0), index) - score(shown.subjects().get(1), index);
    }

    private double score(String system, int index) {
        return requireNonNull(scores.get(system), system).sentence(index);
    }
}
