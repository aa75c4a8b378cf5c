package org.chiasma.figure.internal.metrics;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.chiasma.figure.internal.report.Chapter;
import org.chiasma.figure.internal.report.Evidence;
import org.chiasma.figure.internal.report.Page;
import org.chiasma.metrics.Bootstrap;
import org.chiasma.metrics.Metric;
import org.chiasma.metrics.MetricOptions;
import org.chiasma.metrics.Tokenizer;
import org.chiasma.metrics.internal.Unsegmented;
import org.chiasma.task.Progress;
import org.chiasma.text.internal.Wording;

/**
 * Scored systems from one point of view.
 *
 * @param compared the one or two systems that are looked at closely
 * @param metric the one by which charts, tests and sentences go
 * @param tabled the metrics of the tables, among them {@code metric}
 */
public record TranslationStudy(ScoredSystems systems, List<String> compared, Metric metric, List<Metric> tabled) {
    public TranslationStudy {
        compared = List.copyOf(compared);
        tabled = Stream.concat(tabled.stream(), Stream.of(metric)).distinct().toList();
        if (compared.isEmpty() || compared.size() > 2) {
            throw new IllegalArgumentException("One or two systems are compared, not " + compared.size());
        }
    }

    /** Every page that has something to show. */
    public Chapter chapter(Progress progress) {
        List<TranslationPage> possible = Arrays.stream(TranslationPage.values())
                .filter(page -> page != TranslationPage.HUMAN_SCORES || isJudged())
                .toList();
        List<Page> pages = new ArrayList<>();
        double share = 1.0 / possible.size();
        for (TranslationPage page : possible) {
            pages.add(page.of(this, progress.part(page.title(), pages.size() * share, (pages.size() + 1) * share)));
        }
        TestBed bed = systems.bed();
        SentenceDiffs diffs = diffs(progress.part(1, 1));
        return new Chapter(
                "Translations",
                Wording.count(bed.systems().size(), "system") + ", "
                        + Wording.count(bed.pairs().size(), "sentence") + ", "
                        + Wording.count(bed.references().perSentence(), "reference"),
                pages,
                shown -> diffs.of(shown, true));
    }

    /** Whether any of the systems has human scores. */
    public boolean isJudged() {
        return systems.bed().systems().stream()
                .anyMatch(name -> systems.bed().human().system(name).isPresent());
    }

    public SentenceDiffs diffs(Progress progress) {
        return new SentenceDiffs(systems, Measure.of(metric), systems.scores(metric, progress));
    }

    /** All sentences: by the first system's lead over the second, or the worst first if there is one system. */
    public Evidence sentences(Progress progress) {
        Standings standings = standings(progress);
        Standings.Result first = standings.named(first());
        return compared.size() == 1
                ? standings.worstOf(first)
                : standings.leadOf(first, standings.named(compared.get(1)));
    }

    public String first() {
        return compared.get(0);
    }

    Standings standings(Progress progress) {
        return systems.standings(metric, progress);
    }

    /** In the order of {@link #tabled}. */
    List<Standings> allStandings(Progress progress) {
        List<Standings> all = new ArrayList<>();
        double share = 1.0 / tabled.size();
        for (Metric each : tabled) {
            all.add(systems.standings(each, progress.part(each.title(), all.size() * share, (all.size() + 1) * share)));
        }
        return all;
    }

    /** The compared systems with one of them first. */
    List<String> ledBy(String system) {
        return Stream.concat(Stream.of(system), compared.stream()).distinct().toList();
    }

    /** What to tell the user if the tokeniser does not suit the references or an output. */
    public Optional<String> tokenizerAdvice() {
        TestBed bed = systems.bed();
        return adviceOn("The first reference", bed.firstReferences())
                .or(() -> bed.systems().stream()
                        .flatMap(name -> adviceOn(name, bed.output(name)).stream())
                        .findFirst());
    }

    /** Only the command line can cut text into characters for BLEU alone, so that advice names its option. */
    private Optional<String> adviceOn(String subject, List<String> lines) {
        MetricOptions options = systems.options();
        String fault = subject + " has no spaces between its words, so whole clauses count as words";
        boolean forBleuAlone = !options.tokenizeAll()
                && systems.bed().optionsFor(options.tokenizer()).tokenizeAll();
        return Unsegmented.needed(lines, options.tokenizer())
                .map(needed -> fault + ". Choose the tokeniser \"" + needed.id() + "\".")
                .or(() -> Unsegmented.needed(lines, Tokenizer.NONE)
                        .filter(needed -> forBleuAlone)
                        .map(needed -> fault + " in TER and RIBES. Add --tokenize-all."));
    }

    /** Why the scores may mislead. */
    List<String> remarks() {
        TestBed bed = systems.bed();
        List<String> remarks = new ArrayList<>(tokenizerAdvice().stream().toList());
        Bootstrap.caveat(bed.pairs().size()).ifPresent(remarks::add);
        bed.outputs().forEach((name, lines) -> {
            long empty = lines.stream().filter(String::isBlank).count();
            if (empty > 0) {
                remarks.add(name + " has " + Wording.count(empty, "empty line")
                        + ". An empty line matches nothing, and counts.");
            }
        });
        return remarks;
    }
}
