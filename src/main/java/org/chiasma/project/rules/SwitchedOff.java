package org.chiasma.project.rules;

import com.google.gson.JsonArray;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.chiasma.project.Project;
import org.chiasma.project.Run;
import org.chiasma.text.Diagnostic;
import org.chiasma.text.InputException;
import org.chiasma.text.Parsed;
import org.chiasma.text.VersionedJson;
import org.chiasma.translate.rules.Label;
import org.chiasma.translate.rules.RuleKey;
import org.chiasma.translate.rules.RuleTable;
import org.chiasma.translate.rules.Symbol;

/**
 * The rules that a user has switched off, by the ids of their tables. They are saved in the folder of the run that
 * offers the table, which itself is never changed.
 */
public record SwitchedOff(Map<String, Set<RuleKey>> tables) {
    public static final SwitchedOff NONE = new SwitchedOff(Map.of());

    private static final String NAME = "switched-off.json";

    private static final VersionedJson FILE =
            new VersionedJson(1, "Restore the file, or move it away to switch its rules on again.");

    private record Saved(List<SavedRule> rules) {}

    /** A side is a list of words, as strings, and gaps, as numbers from 1. */
    private record SavedRule(String table, JsonArray source, JsonArray target) {}

    public SwitchedOff {
        tables = tables.entrySet().stream()
                .filter(table -> !table.getValue().isEmpty())
                .collect(Collectors.toUnmodifiableMap(Map.Entry::getKey, table -> Set.copyOf(table.getValue())));
    }

    /** Those of every run; it fails if the file of any is damaged. */
    public static SwitchedOff read(Project project) throws InputException {
        Map<String, Set<RuleKey>> tables = new HashMap<>();
        for (Run run : project.manifest().runs()) {
            tables.putAll(read(project, run.id()).tables);
        }
        return new SwitchedOff(tables);
    }

    /** Those of the runs whose files can be read, with a diagnostic for each other. */
    public static Parsed<SwitchedOff> readIntact(Project project) {
        Map<String, Set<RuleKey>> tables = new HashMap<>();
        List<Diagnostic> damage = new ArrayList<>();
        for (Run run : project.manifest().runs()) {
            try {
                tables.putAll(read(project, run.id()).tables);
            } catch (InputException damaged) {
                damage.add(damaged.diagnostic());
            }
        }
        return new Parsed<>(new SwitchedOff(tables), damage);
    }

    /** Those of one run's tables. */
    public static SwitchedOff read(Project project, String run) throws InputException {
        Path file = file(project, run);
        if (!Files.exists(file)) {
            return NONE;
        }
        return FILE.read(
                file,
                Saved.class,
                saved -> new SwitchedOff(saved.rules().stream()
                        .collect(Collectors.groupingBy(
                                rule -> TableOffer.id(run, rule.table()),
                                Collectors.mapping(
                                        rule -> new RuleKey(side(rule.source()), side(rule.target())),
                                        Collectors.toSet())))));
    }

    public Set<RuleKey> of(String table) {
        return tables.getOrDefault(table, Set.of());
    }

    /** The numbers of the rules that are off, in {@code rules}: the table with that id, or any part of it. */
    public BitSet numbers(String table, RuleTable rules) {
        BitSet off = new BitSet();
        of(table).forEach(key -> Arrays.stream(rules.find(key)).forEach(off::set));
        return off;
    }

    public SwitchedOff with(String table, Collection<RuleKey> rules, boolean off) {
        Set<RuleKey> keys = new HashSet<>(of(table));
        if (off) {
            keys.addAll(rules);
        } else {
            keys.removeAll(rules);
        }
        Map<String, Set<RuleKey>> changed = new HashMap<>(tables);
        changed.put(table, keys);
        return new SwitchedOff(changed);
    }

    /** Saves what is off in a table, and in the others of its run. A damaged file is refused, not replaced. */
    public void save(Project project, String table) throws IOException {
        if (project.isReadOnly()) {
            throw new InputException(
                    project.folder().toString(), 0, "The project is read-only.", "Close it elsewhere first.");
        }
        String run = table.substring(0, table.indexOf('/'));
        read(project, run);
        List<SavedRule> rules = tables.keySet().stream()
                .filter(id -> id.startsWith(run + "/"))
                .sorted()
                .flatMap(id -> of(id).stream()
                        .sorted(Comparator.comparing(RuleKey::toString))
                        .map(key ->
                                new SavedRule(id.substring(run.length() + 1), json(key.source()), json(key.target()))))
                .toList();
        FILE.write(new Saved(rules), file(project, run));
    }

    private static Path file(Project project, String run) {
        return project.artifacts().folderOf(run).path().resolve(NAME);
    }

    private static JsonArray json(List<Symbol> side) {
        JsonArray json = new JsonArray();
        for (Symbol symbol : side) {
            if (symbol instanceof Symbol.Gap gap) {
                json.add(gap.index() + 1);
            } else {
                json.add(symbol.text());
            }
        }
        return json;
    }

    private static List<Symbol> side(JsonArray json) {
        return json.asList().stream()
                .<Symbol>map(symbol -> symbol.getAsJsonPrimitive().isNumber()
                        ? new Symbol.Gap(symbol.getAsInt() - 1, Label.X)
                        : new Symbol.Word(symbol.getAsString()))
                .toList();
    }
}
