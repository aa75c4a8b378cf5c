package org.chiasma.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.chiasma.align.Aligner;
import org.chiasma.align.Parameter;
import org.chiasma.project.aligning.Aligners;
import picocli.CommandLine.IModelTransformer;
import picocli.CommandLine.Model.CommandSpec;

/** Lists the aligners with their settings and extra outputs at the end of {@code align --help}. */
final class AlignerHelp implements IModelTransformer {
    @Override
    public CommandSpec transform(CommandSpec spec) {
        List<String> lines = new ArrayList<>();
        for (Aligner aligner : Aligners.all()) {
            lines.add("");
            lines.add("--model " + aligner.name());
            lines.add("  " + aligner.description());
            for (Parameter parameter : aligner.parameters()) {
                lines.add("  --set " + parameter.name() + "=" + parameter.defaultText() + "  (" + parameter.allowed()
                        + ")");
                lines.add("      " + parameter.help());
            }
            if (!aligner.extraOutputs().isEmpty()) {
                lines.add("  --also "
                        + aligner.extraOutputs().stream()
                                .map(Aligner.Output::name)
                                .collect(Collectors.joining(", ")));
            }
        }
        spec.usageMessage()
                .footer(lines.stream().map(line -> line.replace("%", "%%")).toArray(String[]::new));
        return spec;
    }
}
