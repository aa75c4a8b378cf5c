package org.chiasma.project.rules;

import com.google.gson.JsonArray;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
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
import org.chiasma.text.InputException;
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

    private record Saved(List<SavedRule> rules) {}

    /** A side is a list of words, as strings, and gaps, as numbers from 1. */
    private record SavedRule(String table, JsonArray source, JsonArray target) {}

    public SwitchedOff {
        tables = tables.entrySet().stream()
                .filter(table -> !table.getValue().isEmpty())
                .collect(Collectors.toUnmodifiableMap(Map.Entry::getKey, table -> Set.copyOf(table.getValue())));
    }

    public static SwitchedOff read(Project project) throws InputException {
        Map<String, Set<RuleKey>> tables = new HashMap<>();
        for (Run run : project.manifest().runs()) {
            Path file = file(project, run.id());
            if (Files.exists(file)) {
                tables.putAll(VersionedJson.read(
                        file,
                        Saved.class,
                        saved -> saved.rules().stream()
                                .collect(Collectors.groupingBy(
                                        rule -> TableOffer.id(run.id(), rule.table()),
                                        Collectors.mapping(
                                                rule -> new RuleKey(side(rule.source()), side(rule.target())),
                                                Collectors.toSet())))));
            }
        }
        return new SwitchedOff(tables);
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

    /** Saves what is off in a table, and in the others of its run. */
    public void save(Project project, String table) throws IOException {
        if (project.isReadOnly()) {
            throw new InputException(
                    project.folder().toString(), 0, "The project is read-only.", "Close it elsewhere first.");
        }
        String run = table.substring(0, table.indexOf('/'));
        List<SavedRule> rules = tables.keySet().stream()
                .filter(id -> id.startsWith(run + "/"))
                .sorted()
                .flatMap(id -> of(id).stream()
                        .sorted(Comparator.comparing(RuleKey::toString))
                        .map(key ->
                                new SavedRule(id.substring(run.length() + 1), json(key.source()), json(key.target()))))
                .toList();
        VersionedJson.write(new Saved(rules), file(project, run));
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
