package org.chiasma.ui;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import javafx.stage.Window;
import org.chiasma.project.Project;
import org.chiasma.project.operation.ImportCorpus;
import org.chiasma.task.Progress;
import org.chiasma.task.Workers;
import org.chiasma.text.CorpusSource;
import org.chiasma.ui.state.ViewId;
import org.junit.jupiter.api.Test;

class PostOrderPageTest extends WindowTest {
    @Test
    void aPostOrderedSystemIsTrainedFromTheDialogAndItsSwapsArePlayed() throws IOException {
        List<String> sources = new ArrayList<>();
        List<String> targets = new ArrayList<>();
        for (String subject : List.of("私 I", "彼 he", "彼ら they")) {
            for (String object : List.of("本 book", "車 car", "家 house", "手紙 letter")) {
                for (String verb : List.of("見た saw", "買った bought", "作った made")) {
                    List<String[]> words = Stream.of(subject, object, verb)
                            .map(pair -> pair.split(" ", 2))
                            .toList();
                    sources.add(words.get(0)[0] + " は " + words.get(1)[0] + " を " + words.get(2)[0] + " 。");
                    targets.add(words.get(0)[1] + " " + words.get(2)[1] + " a " + words.get(1)[1] + " .");
                }
            }
        }
        CorpusSource files =
                CorpusSource.of(Files.write(home.resolve("ja"), sources), Files.write(home.resolve("en"), targets));
        Project.create(
                        home.resolve("project"),
                        "Test",
                        new ImportCorpus("Toy", files, false),
                        Workers.available(),
                        Progress.silent())
                .close();
        open(home.resolve("project"));
        interact(() -> session().selection().show(ViewId.DECODE));
        click("#decode-train");
        choose("#postorder", "Shift-reduce parsing");
        click("#train-system");
        until(() -> session().tasks().active().isEmpty() && text("#translation").contains("_va0"));
        interact(() -> List.copyOf(Window.getWindows()).stream().skip(1).forEach(Window::hide));

        click("Post-ordering");
        untilShown("#swap-explanation", "The tree has 1 swap, and the English gets 1 article.");
        assertThat(text("#english")).contains("I saw a book .");
        click("#next-step");
        untilShown("#swap-explanation", "VP_SW puts \"saw\" before \"book _va2\".");
        assertThat(text("#swap-count")).isEqualTo("Swap 1 of 1");
    }
}
