package org.chiasma.project.training;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import org.chiasma.project.Draft;
import org.chiasma.project.Manifest;
import org.chiasma.project.Project;
import org.chiasma.project.Run;
import org.chiasma.project.RunFolder;
import org.chiasma.project.rules.SwitchedOff;
import org.chiasma.project.rules.TableOffer;
import org.chiasma.project.rules.TableOffers;
import org.chiasma.project.rules.TableOrigin;
import org.chiasma.text.InputException;
import org.chiasma.text.internal.Wording;
import org.chiasma.translate.DecoderKind;
import org.chiasma.translate.internal.ini.FeatureLine;
import org.chiasma.translate.internal.ini.FeatureType;
import org.chiasma.translate.internal.ini.ModelPaths;
import org.chiasma.translate.internal.ini.SystemFile;
import org.chiasma.translate.internal.ini.SystemFileReader;
import org.chiasma.translate.system.Decoder;
import org.chiasma.translate.system.SystemRecord;
import org.chiasma.translate.system.TranslationSystem;

/** The translation systems of a project, trained or imported. Each is the folder {@code system} of its run. */
public record ProjectSystems(Project project) {
    static final String KIND = "system";

    /** The runs that hold a system, oldest first. */
    public static List<Run> runs(Manifest manifest) {
        return manifest.runs().stream()
                .filter(run -> run.id().startsWith(KIND + "-"))
                .toList();
    }

    /** The name, with a number after it if a system has it already. */
    public static String freeName(Manifest manifest, String name) {
        Set<String> taken = runs(manifest).stream().map(Run::name).collect(Collectors.toSet());
        return Wording.numbered(name, each -> !taken.contains(each));
    }

    /** The id, among the project's rule tables, of the table that {@link Step#table} names. */
    public static String tableId(String run, int table) {
        return TableOffer.id(run, key(table));
    }

    public TranslationSystem system(String run) throws InputException {
        return TranslationSystem.at(folder(project.artifacts().folderOf(run)));
    }

    /** The steps that all training in this project shares. */
    public StepStore steps() {
        return new StepStore(project.folder().resolve(SystemTrainer.STEPS));
    }

    /** Deletes the steps that no system has. No training may be under way. */
    public void dropUnusedSteps() throws IOException {
        Set<String> used = new HashSet<>();
        for (Run run : runs(project.manifest())) {
            Path record = folder(project.artifacts().folderOf(run.id())).resolve(SystemRecord.NAME);
            if (Files.exists(record)) {
                SystemRecord.read(record).steps().forEach(step -> used.add(step.id()));
            }
        }
        steps().keepOnly(used);
    }

    /** The decoder without the rules that are switched off in its own tables. */
    public static Decoder without(SwitchedOff off, String run, Decoder decoder) {
        return countOff(off, run) == 0 ? decoder : decoder.without(table -> off.of(tableId(run, table)));
    }

    /** How many of a system's rules are switched off. */
    public static int countOff(SwitchedOff off, String run) {
        return off.tables().keySet().stream()
                .filter(id -> id.startsWith(TableOffer.id(run, "")))
                .mapToInt(id -> off.of(id).size())
                .sum();
    }

    static Path folder(RunFolder run) {
        return run.path().resolve(KIND);
    }

    /** Puts the tables of a draft's system, all but its glue, on the project's list. */
    static void offerTables(Draft draft, String name, IntFunction<Optional<TableOrigin>> origins) throws IOException {
        TranslationSystem system = TranslationSystem.at(folder(draft.folder()));
        SystemFile file = SystemFileReader.read(system.ini()).value();
        List<FeatureLine> tables = file.features(FeatureType.TABLE);
        List<FeatureLine> reordering = file.features(FeatureType.LEXICAL_REORDERING);
        int count = tables.size() - (file.kind() == DecoderKind.PHRASE ? 0 : 1);
        List<TableOffer> offers = new ArrayList<>();
        for (int table = 0; table < count; table++) {
            String title = count == 1 ? name : name + ", table " + (table + 1);
            TableOffer offer = TableOffer.of(
                    key(table),
                    title,
                    ModelPaths.find(system.ini(), tables.get(table), new ArrayList<>()),
                    system.spelling());
            if (!reordering.isEmpty()) {
                offer = offer.withReordering(ModelPaths.find(system.ini(), reordering.get(0), new ArrayList<>()));
            }
            offers.add(origins.apply(table).map(offer::withOrigin).orElse(offer));
        }
        TableOffers.write(draft, offers);
    }

    private static String key(int table) {
        return "table-" + (table + 1);
    }
}
