package org.chiasma.ui.metrics;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import org.chiasma.figure.internal.metrics.TestBed;
import org.chiasma.figure.internal.metrics.TranslationPage;
import org.chiasma.figure.internal.metrics.TranslationStudy;
import org.chiasma.metrics.Metrics;
import org.chiasma.metrics.Tokenizer;
import org.chiasma.ui.control.Labels;
import org.chiasma.ui.control.Panes;
import org.chiasma.ui.control.Picker;

/** The choices above the pages about translations. A page shows only those that it depends on. */
final class TranslationBar {
    final HBox node;

    private final TranslationModel model;
    private final Label title = Labels.rigid("", "panel-title");
    private final Picker beds;
    private final Picker first;
    private final Picker second;
    private final Picker metric;
    private final Picker tokenizer;
    private final Label against = Labels.rigid("against", "hint");

    TranslationBar(TranslationModel model) {
        this.model = model;
        beds = new Picker(
                "test-set",
                "The sentences on which the systems are compared",
                id -> model.chooseBed(Integer.parseInt(id)));
        first = new Picker("first-system", "The system to look at closely", model::chooseFirst);
        second = new Picker("second-system", "The system to compare it with", model::chooseSecond);
        metric = new Picker("metric", "The metric of the charts, tests and sentences", model::chooseMetric);
        tokenizer = new Picker(
                "tokenizer",
                "How BLEU and the diff cut sentences into words",
                id -> model.chooseTokenizer(Tokenizer.named(id).orElseThrow()));
        Stream.of(beds, first, second).forEach(picker -> picker.node().setPrefWidth(165));
        // Names of systems often differ only at their ends, so these two take the free room.
        Stream.of(first, second).forEach(picker -> Panes.growing(picker.node()).setMaxWidth(340));
        Stream.of(metric, tokenizer).forEach(picker -> picker.node().setPrefWidth(130));
        Stream.of(beds, first, second, metric, tokenizer)
                .forEach(picker -> picker.node().setMinWidth(80));
        node = Panes.toolbar(
                title,
                Panes.leftOver(),
                beds.node(),
                first.node(),
                against,
                second.node(),
                metric.node(),
                tokenizer.node());
    }

    /** {@code pinned} says that the page lists given sentences, with the systems that they came with. */
    void show(TranslationPage page, boolean pinned) {
        title.setText(page.title());
        Optional<TranslationStudy> shown = model.study();
        List<String> systems =
                shown.map(study -> study.systems().bed().systems()).orElse(List.of());
        boolean close = systems.size() > 1
                && page != TranslationPage.SYSTEMS
                && !pinned
                && (page != TranslationPage.HUMAN_SCORES
                        || shown.filter(TranslationBar::hasJudgedSentences).isPresent());
        boolean rival = close && page != TranslationPage.WORD_ORDER && page != TranslationPage.HUMAN_SCORES;
        Panes.present(beds.node(), model.beds().size() > 1 && !pinned);
        Panes.present(first.node(), close);
        Panes.present(against, rival);
        Panes.present(second.node(), rival);
        Panes.present(
                metric.node(),
                shown.isPresent() && page != TranslationPage.NGRAMS && page != TranslationPage.WORD_ORDER);
        Panes.present(tokenizer.node(), shown.isPresent() && !pinned);
        shown.ifPresent(this::fill);
    }

    private void fill(TranslationStudy study) {
        List<Picker.Item> systems = study.systems().bed().systems().stream()
                .map(name -> new Picker.Item(name, name))
                .toList();
        beds.fill(
                IntStream.range(0, model.beds().size())
                        .mapToObj(index -> new Picker.Item(
                                Integer.toString(index), nameOf(model.beds().get(index))))
                        .toList(),
                Integer.toString(model.bed()));
        first.fill(systems, study.first());
        second.fill(
                Stream.concat(systems.stream(), Stream.of(new Picker.Item(TranslationModel.NO_RIVAL, "no other")))
                        .toList(),
                study.compared().size() == 2 ? study.compared().get(1) : TranslationModel.NO_RIVAL);
        metric.fill(
                Metrics.all(study.systems().options()).stream()
                        .map(each -> new Picker.Item(each.name(), each.title()))
                        .toList(),
                study.metric().name());
        tokenizer.fill(
                Arrays.stream(Tokenizer.values())
                        .map(each -> new Picker.Item(each.id(), "tokens: " + each.id()))
                        .toList(),
                study.systems().options().tokenizer().id());
    }

    private static boolean hasJudgedSentences(TranslationStudy study) {
        TestBed bed = study.systems().bed();
        return bed.systems().stream().anyMatch(name -> !bed.human().judged(name).isEmpty());
    }

    private static String nameOf(TestBed bed) {
        return Labels.number(bed.pairs().size()) + " from pair "
                + Labels.number(bed.pairs().get(0) + 1);
    }
}
