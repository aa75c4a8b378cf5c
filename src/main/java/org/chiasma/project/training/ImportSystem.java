package org.chiasma.project.training;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.chiasma.project.Draft;
import org.chiasma.project.Operation;
import org.chiasma.project.Project;
import org.chiasma.task.Progress;
import org.chiasma.task.Workers;
import org.chiasma.text.AtomicFile;
import org.chiasma.text.Diagnostic;
import org.chiasma.text.Parsed;
import org.chiasma.text.internal.Wording;
import org.chiasma.translate.internal.ini.FeatureLine;
import org.chiasma.translate.internal.ini.ModelPaths;
import org.chiasma.translate.internal.ini.SystemFile;
import org.chiasma.translate.internal.ini.SystemFileReader;
import org.chiasma.translate.rules.RuleTable;
import org.chiasma.translate.system.Decoder;
import org.chiasma.translate.system.TranslationSystem;

/**
 * Copies a system into the project, after loading it once to see that it works.
 *
 * @param corpus the corpus under which it is listed; it can translate any
 * @param path a moses.ini, or its folder
 */
public record ImportSystem(String corpus, String name, String path) implements Operation {
    @Override
    public String kind() {
        return ProjectSystems.KIND;
    }

    @Override
    public String title() {
        return "Importing " + name;
    }

    @Override
    public Outcome run(Project project, Draft draft, Workers workers, Progress progress) throws IOException {
        TranslationSystem system = TranslationSystem.at(Path.of(path));
        Parsed<Decoder> loaded = system.decoder(progress.part(0, 0.8));
        Path folder = Files.createDirectory(ProjectSystems.folder(draft.folder()));
        if (system.record().isPresent()) {
            for (Path file : StepStore.entries(
                    requireNonNull(system.ini().toAbsolutePath().getParent()))) {
                if (Files.isRegularFile(file)) {
                    copy(file, folder.resolve(file.getFileName()), progress);
                }
            }
        }
        SystemFile file = SystemFileReader.read(system.ini()).value();
        List<FeatureLine> features = new ArrayList<>();
        for (FeatureLine feature : file.features()) {
            features.add(copied(system, feature, folder, features.size(), progress));
        }
        AtomicFile.writeText(
                folder.resolve(TranslationSystem.INI), new SystemFile(file.kind(), features, file.search())::write);
        ProjectSystems.offerTables(draft, name, table -> Optional.empty());
        Decoder decoder = loaded.value();
        String summary = decoder.kind().title() + ", "
                + Wording.count(
                        decoder.tables().stream().mapToLong(RuleTable::size).sum(), "rule") + ", from " + system.ini()
                + ".";
        return new Outcome(
                name,
                corpus,
                List.of(),
                Stream.concat(Stream.of(summary), loaded.diagnostics().stream().map(Diagnostic::message))
                        .toList());
    }

    /** The feature with its file, if it has one, in the project's folder. */
    private static FeatureLine copied(
            TranslationSystem system, FeatureLine feature, Path folder, int number, Progress progress)
            throws IOException {
        String key = feature.arguments().containsKey("path") ? "path" : "parser";
        Path file = key.equals("path")
                ? ModelPaths.find(system.ini(), feature, new ArrayList<>())
                : system.ini().resolveSibling(feature.arguments().getOrDefault(key, ""));
        if (!Files.isRegularFile(file)) {
            return feature;
        }
        String local = String.valueOf(file.getFileName()).replaceAll("[^\\w.-]", "_");
        Path beside = system.ini().resolveSibling(local);
        if (system.record().isEmpty() || !Files.exists(beside) || !Files.isSameFile(file, beside)) {
            local = (number + 1) + "-" + local;
            copy(file, folder.resolve(local), progress);
        }
        Map<String, String> arguments = new LinkedHashMap<>(feature.arguments());
        arguments.put(key, local);
        return new FeatureLine(feature.type(), feature.name(), arguments, feature.weights(), 0);
    }

    private static void copy(Path file, Path place, Progress progress) throws IOException {
        progress.part("Copying " + file.getFileName(), 0.8, 1).report(0);
        try (FileChannel from = FileChannel.open(file);
                FileChannel to = FileChannel.open(place, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE)) {
            while (to.position() < from.size()) {
                progress.checkCancelled();
                from.transferTo(to.position(), 1 << 24, to);
            }
            to.force(true);
        }
    }
}
