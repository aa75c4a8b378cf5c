package org.chiasma.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.chiasma.reorder.Reorderer;
import org.chiasma.reorder.Reorderers;
import org.chiasma.reorder.Switch;
import picocli.CommandLine;

/** Lists the reordering methods and their switches at the foot of a command's help. */
final class ReorderHelp implements CommandLine.IModelTransformer {
    @Override
    public CommandLine.Model.CommandSpec transform(CommandLine.Model.CommandSpec command) {
        List<String> lines = new ArrayList<>(List.of("%nMethods, and their switches (+ is on by default):"));
        for (Reorderer method : Reorderers.all()) {
            lines.add("%n" + method.name() + ": " + method.description());
            for (Switch option : method.switches()) {
                lines.add(String.format(
                        Locale.ROOT, "  %s %-15s %s", option.standard() ? "+" : "-", option.name(), option.title()));
            }
        }
        command.usageMessage().footer(lines.toArray(String[]::new));
        return command;
    }
}
