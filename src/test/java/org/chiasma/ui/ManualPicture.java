package org.chiasma.ui;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.util.concurrent.atomic.AtomicReference;
import javafx.embed.swing.SwingFXUtils;
import javafx.scene.Scene;
import javafx.scene.image.WritableImage;
import javax.imageio.ImageIO;

/** Saves a test's window as a picture of the manual. */
final class ManualPicture {
    private ManualPicture() {}

    static void take(WindowTest test, String name) throws IOException {
        take(test, test.window.stage().getScene(), name);
    }

    /** The same for the scene of a dialog. */
    static void take(WindowTest test, Scene scene, String name) throws IOException {
        AtomicReference<WritableImage> picture = new AtomicReference<>();
        test.settle();
        test.interact(() -> picture.set(scene.snapshot(null)));
        File file = new File("docs/images", name + ".png");
        assertThat(ImageIO.write(SwingFXUtils.fromFXImage(picture.get(), null), "png", file))
                .isTrue();
    }
}
