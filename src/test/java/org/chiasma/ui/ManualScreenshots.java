package org.chiasma.ui;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.util.concurrent.CompletableFuture;
import javafx.application.Platform;
import javafx.embed.swing.SwingFXUtils;
import javafx.scene.image.Image;
import javafx.scene.input.KeyCode;
import javax.imageio.ImageIO;
import org.chiasma.figure.Focus;
import org.chiasma.itg.Bispan;
import org.chiasma.project.operation.Sample;
import org.junit.jupiter.api.Test;

/** Takes the manual's pictures from the sample. It runs only when named: {@code ./chiasma test -Dtest=ManualScreenshots}. */
class ManualScreenshots extends WindowTest {
    @Test
    void take() throws IOException {
        open(Sample.JAPANESE, "giza", "itg");
        until(() -> !text("#aer-2").equals("–"));
        clickOn(cell("#align-figure", 6, 7));
        untilShown("#inspector", "other pairs");
        save("align");

        click("#view-itg");
        untilShown("#reading", "私");
        push(KeyCode.SHORTCUT, KeyCode.D);
        interact(() -> session().selection().pinned().set(Focus.constituent(new Bispan(4, 6, 8, 10))));
        save("itg");

        push(KeyCode.SHORTCUT, KeyCode.D);
        click("#view-annotate");
        interact(() -> session().selection().show(103));
        until(() -> !lookup("#accept-confident").queryButton().isDisabled());
        push(KeyCode.SHIFT, KeyCode.A).type(KeyCode.J);
        until(() -> text("#saved").equals("Saved")
                && !lookup("#concordance").queryListView().getItems().isEmpty());
        save("annotate");

        interact(() -> session().selection().show(0));
        click("#view-itg");
        click("#biparser");
        click("#itg-train");
        click("#train");
        untilShown("#agenda-step", "Agenda 4");
        click("#hide-monitor");
        click("#next-step");
        untilShown("#agenda-step", "Agenda 5");
        save("biparser");
    }

    private void save(String name) throws IOException {
        settle();
        Image image = CompletableFuture.supplyAsync(
                        () -> window.stage().getScene().snapshot(null), Platform::runLater)
                .join();
        assertThat(ImageIO.write(SwingFXUtils.fromFXImage(image, null), "png", new File("docs/images", name + ".png")))
                .isTrue();
    }
}
