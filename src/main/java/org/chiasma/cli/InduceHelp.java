package org.chiasma.cli;

import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.chiasma.align.Parameter;
import org.chiasma.itg.induction.InducedAligner;
import org.chiasma.itg.induction.InductionMethod;
import picocli.CommandLine.IModelTransformer;
import picocli.CommandLine.Model.CommandSpec;

/** Lists the methods and their settings at the end of {@code induce --help}. */
final class InduceHelp implements IModelTransformer {
    @Override
    public CommandSpec transform(CommandSpec spec) {
        Stream<String> methods = Stream.of(InductionMethod.values())
                .map(method -> "%n--method " + method.id() + "%n    " + method.description());
        Stream<String> settings = InducedAligner.furtherParameters().stream().map(InduceHelp::describe);
        spec.usageMessage().footer(Stream.concat(methods, settings).collect(Collectors.joining()));
        return spec;
    }

    private static String describe(Parameter setting) {
        return "%%n--set %s=%s  (%s)%%n    %s"
                .formatted(setting.name(), setting.defaultText(), setting.allowed(), setting.help());
    }
}
