package org.chiasma.ui.dialog;

import com.sun.management.OperatingSystemMXBean;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import javafx.scene.control.ButtonBar;
import javafx.scene.control.ButtonType;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Dialog;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.VBox;
import javafx.stage.Window;
import org.chiasma.ui.control.Buttons;
import org.chiasma.ui.control.Dialogs;
import org.chiasma.ui.control.Labels;
import org.chiasma.ui.control.Panes;
import org.chiasma.ui.state.Settings;

/** Chooses the heap that the window has from its next start on. */
public final class MemoryDialog {
    private static final double GIGABYTE = 1 << 30;
    private static final List<Integer> STEPS = List.of(1, 2, 3, 4, 6, 8, 12, 16, 24, 32, 48, 64, 96, 128, 192, 256);

    private MemoryDialog() {}

    public static void show(Window owner, Settings settings) {
        double machine =
                ManagementFactory.getPlatformMXBean(OperatingSystemMXBean.class).getTotalMemorySize() / GIGABYTE;
        int chosen = settings.heapGigabytes();
        List<Integer> sizes = IntStream.concat(
                        IntStream.of(0, chosen, (int) (0.9 * machine)),
                        STEPS.stream().mapToInt(Integer::intValue).filter(step -> step < 0.9 * machine))
                .distinct()
                .sorted()
                .boxed()
                .toList();
        ComboBox<Integer> limit = Buttons.choice(
                "memory-limit", "The most that Chiasma may use", sizes, size -> size == 0 ? "Automatic" : size + " GB");
        limit.setValue(chosen);
        GridPane form = Panes.form();
        Panes.field(form, "Limit", limit);
        VBox content = Dialogs.message(
                "Memory",
                String.format(
                        Locale.ROOT,
                        "Chiasma may now use %.1f GB of this machine's %.1f GB. Larger corpora and rule tables need more.",
                        Runtime.getRuntime().maxMemory() / GIGABYTE,
                        machine));
        content.getChildren()
                .addAll(
                        form,
                        Labels.hint(
                                "A new limit holds from the next start. CHIASMA_HEAP, or Java's -Xmx, overrides it."));
        ButtonType save = new ButtonType("Save", ButtonBar.ButtonData.OK_DONE);
        Dialog<ButtonType> dialog = Dialogs.of(owner, "Chiasma", content, save, ButtonType.CANCEL);
        Dialogs.onPress(dialog, save, "save-memory", () -> {
            dialog.close();
            settings.setHeapGigabytes(limit.getValue());
            try {
                settings.save();
            } catch (IOException failure) {
                Dialogs.error(owner, "The limit could not be saved", failure);
            }
        });
        dialog.show();
    }
}
