package org.chiasma.ui;

import java.io.IOException;
import java.nio.file.Path;
import org.chiasma.project.internal.data.DataSet;
import org.chiasma.project.internal.data.Mirror;
import org.chiasma.project.operation.Sample;
import org.chiasma.ui.data.DataShelf;
import org.junit.jupiter.api.Test;

/** Takes the picture of the Get data dialog, and fetches nothing. It runs only when named: {@code ./chiasma test -Dtest=DataScreenshots}. */
class DataScreenshots extends WindowTest {
    @Test
    void take() throws IOException {
        open(Sample.GERMAN);
        interact(() -> new DataShelf(
                        DataSet.catalogue(),
                        Path.of("/home/you/Chiasma"),
                        Mirror.configured(),
                        session().tasks(),
                        session().messages(),
                        window::open)
                .show(window.stage()));
        click("XL-WA Spanish");
        untilShown("#data-set", "Martelli");
        ManualPicture.take(this, lookup("#data-set").query().getScene(), "data");
    }
}
