package org.chiasma.ui.export;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import javafx.beans.property.Property;
import javafx.stage.Window;
import org.chiasma.text.AtomicFile;
import org.chiasma.text.InputException;
import org.chiasma.text.internal.Wording;
import org.chiasma.ui.control.Dialogs;
import org.chiasma.ui.control.PathField;
import org.chiasma.ui.state.Latest;

/**
 * The file that a dialog writes, kept in step with its format: choosing a format changes the extension, and typing a
 * known extension chooses the format. A name is suggested until the user gives one.
 */
final class OutputFile<F> {
    /** Lists every file that may be written when the user names one. Called off the JavaFX thread. */
    @FunctionalInterface
    interface Targets {
        List<Path> of(Path file) throws InputException;
    }

    private final PathField field;
    private final Property<F> format;
    private final List<F> formats;
    private final Function<F, String> extension;
    private final Latest checker;
    private String suggested = "";

    OutputFile(String id, Path folder, Property<F> format, List<F> formats, Function<F, String> extension) {
        this.field = PathField.output(id, "The file to write");
        this.format = format;
        this.formats = formats;
        this.extension = extension;
        this.checker = new Latest(failure -> Dialogs.error(window(), "The file cannot be written", failure));
        field.text().set(folder + File.separator + extension.apply(format.getValue()));
        field.text().addListener((value, before, typed) -> formatOf(typed).ifPresent(format::setValue));
        format.addListener((value, before, chosen) -> {
            String typed = field.text().get();
            if (formatOf(typed).filter(old -> !old.equals(chosen)).isPresent()) {
                field.text().set(withoutExtension(typed) + extension.apply(chosen));
            }
        });
    }

    PathField node() {
        return field;
    }

    /** Changes the name, but not the folder, unless the user has changed it. */
    void suggest(String name) {
        String stem = name.replaceAll("[^\\p{L}\\p{N}]+", "-").toLowerCase(Locale.ROOT);
        String typed = withoutExtension(field.text().get());
        if (!stem.equals(suggested) && typed.endsWith(File.separator + suggested)) {
            String folder = typed.substring(0, typed.length() - suggested.length());
            suggested = stem;
            field.text().set(folder + stem + extension.apply(format.getValue()));
        }
    }

    /** Hands over the file, with its extension, once it is known to be writable and the user agrees to any loss. */
    void whenAgreed(Targets targets, Consumer<Path> write) {
        Optional<Path> typed = field.path();
        String ending = formatOf(field.text().get()).isPresent() ? "" : extension.apply(format.getValue());
        checker.compute(
                progress -> {
                    Path named = typed.filter(path -> !Files.isDirectory(path))
                            .orElseThrow(() -> new InputException("", 0, "No file is named.", "Type a name for it."));
                    Path file = Path.of(named + ending);
                    List<Path> all = targets.of(file);
                    AtomicFile.checkWritable(all.get(0));
                    return new Checked(file, all.stream().filter(Files::exists).toList());
                },
                checked -> confirm(checked.existing(), () -> write.accept(checked.file())));
    }

    /** Forgets a check that is under way. */
    void stop() {
        checker.cancel();
    }

    private record Checked(Path file, List<Path> existing) {}

    private void confirm(List<Path> existing, Runnable write) {
        if (existing.isEmpty()) {
            write.run();
            return;
        }
        String others = existing.size() == 1 ? "" : " and " + Wording.count(existing.size() - 1, "other file");
        Dialogs.confirm(
                window(),
                "Replace " + existing.get(0).getFileName() + others + "?",
                "What is there now will be lost.",
                "Replace",
                write);
    }

    private Window window() {
        return field.getScene().getWindow();
    }

    private Optional<F> formatOf(String typed) {
        String name = typed.strip().toLowerCase(Locale.ROOT);
        return formats.stream()
                .filter(choice -> name.endsWith(extension.apply(choice)))
                .findFirst();
    }

    private String withoutExtension(String typed) {
        return formatOf(typed).isPresent() ? typed.substring(0, typed.lastIndexOf('.')) : typed;
    }
}
