package org.chiasma.ui.rules;

import java.io.IOException;
import java.lang.ref.SoftReference;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.chiasma.project.Project;
import org.chiasma.project.Run;
import org.chiasma.project.rules.ProjectTables;
import org.chiasma.project.rules.TableEntry;
import org.chiasma.project.rules.TrainingText;
import org.chiasma.task.Progress;
import org.chiasma.translate.rules.RuleBrowser;
import org.chiasma.translate.rules.RuleTable;
import org.jspecify.annotations.Nullable;

/** Tables and their texts, loaded when first needed and kept while memory allows. Not for the JavaFX thread. */
final class Shelf {
    private final Project project;
    private final ProjectTables tables;
    private final Map<String, SoftReference<RuleBrowser>> browsers = new ConcurrentHashMap<>();
    private final Map<String, SoftReference<TrainingText>> texts = new ConcurrentHashMap<>();

    Shelf(Project project) {
        this.project = project;
        this.tables = new ProjectTables(project);
    }

    OpenTable open(TableEntry entry, Progress progress) throws IOException {
        RuleBrowser browser = kept(browsers, entry.id());
        if (browser == null) {
            RuleTable table = tables.load(entry, progress.part("Reading the table", 0, 0.92));
            browser = new RuleBrowser(table, progress);
            browsers.put(entry.id(), new SoftReference<>(browser));
        }
        return new OpenTable(
                entry,
                browser,
                project.manifest().run(entry.run()).filter(Shelf::induces).isPresent());
    }

    /** The text of a table that {@link OpenTable#hasText}. */
    TrainingText text(TableEntry entry) throws IOException {
        TrainingText text = kept(texts, entry.id());
        if (text == null) {
            text = tables.text(entry).orElseThrow();
            texts.put(entry.id(), new SoftReference<>(text));
        }
        return text;
    }

    void forget(TableEntry entry) {
        browsers.remove(entry.id());
        texts.remove(entry.id());
    }

    private static boolean induces(Run run) {
        return run.id().startsWith("induce-") || run.command().contains("--induce");
    }

    private static <T> @Nullable T kept(Map<String, SoftReference<T>> references, String id) {
        SoftReference<T> reference = references.get(id);
        return reference == null ? null : reference.get();
    }
}
