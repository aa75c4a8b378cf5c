package org.chiasma.cli;

import com.google.gson.Gson;
import com.google.gson.GsonBuilder;
import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import org.chiasma.project.internal.data.DataFile;
import org.chiasma.project.internal.data.DataFolder;
import org.chiasma.project.internal.data.DataSet;
import org.chiasma.project.internal.data.Mirror;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "list", description = "Lists the sets, or tells all about those that are named. It uses no network.")
final class DataListCommand implements Callable<Integer> {
    private static final Gson GSON =
            new GsonBuilder().setPrettyPrinting().disableHtmlEscaping().create();

    @Parameters(paramLabel = "SET", description = "Gives its description, licence, credit and addresses.")
    List<String> names = new ArrayList<>();

    @Option(names = "--json", description = "Prints a list with all that is known of each set.")
    boolean json;

    @Mixin
    DataOptions data = new DataOptions();

    @Mixin
    Terminal terminal = new Terminal();

    @Override
    public Integer call() throws IOException {
        List<DataFolder> folders = data.folders(names, terminal);
        Mirror mirror = data.mirror();
        if (json) {
            JsonArray all = new JsonArray();
            folders.forEach(folder -> all.add(json(folder, mirror)));
            terminal.out().print(GSON.toJson(all) + "\n");
        } else if (names.isEmpty()) {
            terminal.out().print(table(folders));
        } else {
            terminal.out()
                    .print(folders.stream()
                            .map(folder -> details(folder, mirror))
                            .collect(Collectors.joining("\n")));
        }
        return 0;
    }

    private static String table(List<DataFolder> folders) {
        List<List<String>> rows = new ArrayList<>(List.of(List.of("Set", "Languages", "Size", "Makes", "Licence")));
        for (DataFolder folder : folders) {
            DataSet set = folder.set();
            rows.add(List.of(
                    set.id(),
                    String.join(", ", set.languages()),
                    set.size(),
                    set.makes() + (folder.isReady() ? " (ready)" : ""),
                    set.licence().replaceFirst(": .*", "")));
        }
        return TextTable.of(rows, column -> column == 2);
    }

    private static String details(DataFolder folder, Mirror mirror) {
        DataSet set = folder.set();
        List<String> lines =
                new ArrayList<>(List.of(set.id() + ": " + set.title() + ", " + set.size(), set.description()));
        lines.addAll(set.terms());
        lines.add("Files, kept in " + folder.path() + ":");
        set.files().forEach(file -> lines.add("  " + mirror.addressOf(file)));
        if (folder.isReady()) {
            lines.add("The " + set.makes() + " is ready: " + folder.result());
            lines.add(folder.score());
        }
        return String.join("\n", lines).strip() + "\n";
    }

    private static JsonObject json(DataFolder folder, Mirror mirror) {
        DataSet set = folder.set();
        JsonObject json = new JsonObject();
        json.addProperty("id", set.id());
        json.addProperty("title", set.title());
        json.add("languages", GSON.toJsonTree(set.languages()));
        json.addProperty("description", set.description());
        json.addProperty("licence", set.licence());
        json.addProperty("credit", set.credit());
        json.addProperty("bytes", set.bytes());
        json.addProperty("makes", set.makes());
        json.addProperty("ready", folder.isReady());
        json.addProperty("folder", folder.path().toString());
        json.addProperty("result", folder.result().toString());
        JsonArray files = new JsonArray();
        for (DataFile file : set.files()) {
            JsonObject entry = GSON.toJsonTree(file).getAsJsonObject();
            entry.addProperty("url", mirror.addressOf(file).toString());
            files.add(entry);
        }
        json.add("files", files);
        return json;
    }
}
