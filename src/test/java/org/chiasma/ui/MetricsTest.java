package org.chiasma.ui;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.chiasma.align.io.LinkOptions;
import org.chiasma.figure.Focus;
import org.chiasma.project.Project;
import org.chiasma.project.operation.ImportCorpus;
import org.chiasma.project.operation.ImportLinks;
import org.chiasma.task.Progress;
import org.chiasma.task.Workers;
import org.chiasma.text.CorpusSource;
import org.chiasma.ui.control.ChartPane;
import org.junit.jupiter.api.Test;

class MetricsTest extends WindowTest {
    @Test
    void aBarOpensItsPairsInTheAlignViewAndBackReturns() throws IOException {
        Path folder = home.resolve("project");
        CorpusSource text = CorpusSource.of(file("text.txt", "a b ||| x y\nc d ||| z w\ne f ||| u v\n"));
        try (Project project = Project.create(
                folder, "Test", new ImportCorpus("Text", text, false), new Workers(1), Progress.silent())) {
            project.perform(links("Gold", "0-0 1-1\n0-0 1-1\n0-0 1-1\n", true), new Workers(1), Progress.silent());
            project.perform(links("Mine", "0-0 1-1\n0-0\n\n", false), new Workers(1), Progress.silent());
        }
        open(folder);
        click("#view-metrics");
        untilShown("#scores-0-4", "33.3");
        click("#page-errors");
        until(() -> lookup("#by-frequency-chart").tryQuery().isPresent());
        ChartPane chart = lookup("#by-frequency-chart").query();
        until(() -> !chart.targets().all().isEmpty());
        java.awt.geom.Rectangle2D bar = chart.targets().all().get(0).area();
        clickOn(chart.localToScreen(bar.getCenterX(), bar.getCenterY()));
        untilShown("#pair-origin", "Mine, frequency of the rarer word 1");
        assertThat(pairs()).containsExactly(2, 1, 0);
        interact(() -> lookup("#pairs").queryListView().getSelectionModel().select(1));
        assertThat(session().selection().pinned().get()).isEqualTo(Focus.cell(1, 1));
        click("#back");
        click("#back");
        untilShown("#by-frequency", "AER by word frequency");
        assertThat(session().selection().search().get()).isEmpty();
    }

    @Test
    void importedSystemsLeadToTheirSentencesAndToAReport() throws IOException {
        Project.create(home.resolve("project"), "Test").close();
        interact(() -> window.show(home.resolve("project")));
        file("out.good.en", "the cat sat on the mat\nhe left because it rained\n");
        file("out.poor.en", "the cat sat on the mat\nit rained because he left\n");
        click("#view-metrics");
        click("#first-translations");
        fill("#reference-file", file("ref.txt", "the cat sat on the mat\n"));
        fill("#output-path", home.resolve("out.") + "*");
        click("#add-output");
        untilShown("#understood", "2 lines");
        assertThat(lookup("#import").queryButton().isDisabled()).isTrue();
        fill("#reference-file", file("whole.txt", "the cat sat on the mat\nhe left because it rained\n"));
        click("#import");
        untilShown("#scores-0-1", "100.00");

        click("#scores-1-1");
        untilShown("#evidence-title", "poor: the worst BLEU first");
        click(".explain");
        // Of the 10 pairs of links, only it-rained and he-left keep their order.
        untilShown("#sentence-ribes", "0.200");

        click("#page-human-scores");
        click("#first-human-scores");
        fill("#human-file", file("people.csv", "system,score\ngood,2\npoor,1\n"));
        click("#import");
        until(() -> lookup("#first-human-scores").tryQuery().isEmpty()
                && lookup("#page").tryQuery().isPresent());
        assertThat(lookup("#first-system").query().isVisible())
                .as("No sentence is judged, so no system is looked at closely")
                .isFalse();

        click("#export-report");
        fill("#report-file", home.resolve("report.html"));
        click("#report-save");
        until(() -> Files.exists(home.resolve("report.html")));
        assertThat(home.resolve("report.html")).content().contains("poor against good");
    }

    private ImportLinks links(String name, String lines, boolean gold) throws IOException {
        LinkOptions options = new LinkOptions(LinkOptions.Base.ZERO, LinkOptions.Order.SOURCE_TARGET, "alignment");
        return new ImportLinks("corpus-1", name, file(name + ".txt", lines).toString(), options, gold);
    }

    private Path file(String name, String text) throws IOException {
        return Files.writeString(home.resolve(name), text);
    }
}
