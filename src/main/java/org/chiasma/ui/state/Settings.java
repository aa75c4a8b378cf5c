package org.chiasma.ui.state;

import com.google.gson.Gson;
import com.google.gson.GsonBuilder;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Stream;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.DoubleProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleDoubleProperty;
import org.chiasma.text.AtomicFile;

/** What the workbench remembers between starts, in {@code settings.json} in its home folder. */
public final class Settings {
    private static final int RECENT = 8;
    private static final Gson GSON = new GsonBuilder().setPrettyPrinting().create();

    /** Where the user was in a project. */
    public record Bookmark(String project, String corpus, int pair, List<String> shown, String reference) {
        public Bookmark {
            Stream.of(project, corpus, reference).forEach(Objects::requireNonNull);
            shown = List.copyOf(shown);
        }
    }

    private record Stored(
            boolean dark,
            boolean mirror,
            boolean maximised,
            int heapGigabytes,
            Map<String, Double> sizes,
            List<Bookmark> recent) {}

    private final Path home;
    private final BooleanProperty dark = new SimpleBooleanProperty();
    private final BooleanProperty mirror = new SimpleBooleanProperty(true);
    private final BooleanProperty maximised = new SimpleBooleanProperty();
    private final Map<String, DoubleProperty> sizes = new TreeMap<>();
    private final List<Bookmark> recent = new ArrayList<>();
    private int heapGigabytes;

    /** Settings that cannot be read give way to the defaults. */
    public Settings(Path home) {
        this.home = home;
        try {
            Stored stored = GSON.fromJson(Files.readString(file()), Stored.class);
            recent.addAll(List.copyOf(stored.recent()));
            stored.sizes().forEach((name, value) -> size(name, value).set(value));
            dark.set(stored.dark());
            mirror.set(stored.mirror());
            maximised.set(stored.maximised());
            heapGigabytes = Math.max(0, stored.heapGigabytes());
        } catch (IOException | RuntimeException missingOrDamaged) {
            recent.clear();
        }
    }

    /** The folder that holds the settings, the sample project and, unless the user says otherwise, new projects. */
    public Path home() {
        return home;
    }

    public Path sampleFolder() {
        return home.resolve("Sample").toAbsolutePath().normalize();
    }

    public BooleanProperty dark() {
        return dark;
    }

    /** Whether a side in a right-to-left script is drawn from the right. */
    public BooleanProperty mirror() {
        return mirror;
    }

    /** Whether the window fills the screen. Its remembered size is the one that it has otherwise. */
    public BooleanProperty maximised() {
        return maximised;
    }

    /** The heap that the window starts with, or 0 to leave that to the launcher. */
    public int heapGigabytes() {
        return heapGigabytes;
    }

    public void setHeapGigabytes(int gigabytes) {
        heapGigabytes = gigabytes;
    }

    /** A remembered size or divider position. */
    public DoubleProperty size(String name, double standard) {
        return sizes.computeIfAbsent(name, key -> new SimpleDoubleProperty(standard));
    }

    /** The latest first. */
    public List<Bookmark> recent() {
        return List.copyOf(recent);
    }

    public Bookmark bookmark(Path project) {
        return recent.stream()
                .filter(bookmark -> bookmark.project().equals(project.toString()))
                .findFirst()
                .orElse(new Bookmark(project.toString(), "", 0, List.of(), ""));
    }

    public void remember(Bookmark bookmark) {
        recent.removeIf(old -> old.project().equals(bookmark.project()));
        recent.add(0, bookmark);
        recent.subList(Math.min(RECENT, recent.size()), recent.size()).clear();
    }

    public void save() throws IOException {
        Map<String, Double> values = new TreeMap<>();
        sizes.forEach((name, size) -> values.put(name, size.get()));
        values.values().removeIf(value -> !Double.isFinite(value));
        Files.createDirectories(home);
        AtomicFile.writeText(
                file(),
                out -> out.write(GSON.toJson(
                        new Stored(dark.get(), mirror.get(), maximised.get(), heapGigabytes, values, recent))));
    }

    private Path file() {
        return home.resolve("settings.json");
    }
}
