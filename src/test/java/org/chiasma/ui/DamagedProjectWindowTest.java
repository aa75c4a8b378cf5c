package org.chiasma.ui;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import javafx.scene.Node;
import org.chiasma.formats.WholeProject;
import org.chiasma.project.Layer;
import org.junit.jupiter.api.Test;

class DamagedProjectWindowTest extends WindowTest {
    @Test
    void eachDamagedFileHasItsNoticeAndTheRestIsShown() throws IOException {
        Path folder = WholeProject.unpack(home.resolve("damaged"));
        Files.writeString(folder.resolve("links-3/imported.links"), "junk\n");
        Files.writeString(folder.resolve("rules-11/switched-off.json"), "{");
        Files.delete(folder.resolve("align-4/aligner.model"));
        open(folder);

        untilShown("#notice-model", "aligner.model: The file is missing.");
        assertThat(session().contents().layers())
                .extracting(Layer::name)
                .contains("Gold", "SBITG")
                .doesNotContain("Given");
        assertThat(lookup(".notice").<Node>queryAll())
                .hasSize(3)
                .filteredOn(Node::isVisible)
                .hasSize(2);

        click("#notice-model #dismiss");
        until(() -> lookup(".notice").queryAll().stream().allMatch(Node::isVisible));
        assertThat(text("#notice-damage")).contains("imported.links:1");
        assertThat(text("#notice-switched-off")).contains("switched-off.json");
    }
}
