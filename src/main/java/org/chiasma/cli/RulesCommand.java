package org.chiasma.cli;

import picocli.CommandLine.Command;

@Command(
        name = "rules",
        description = "Extracts, searches, filters and converts phrase tables and grammars.",
        subcommands = {
            RulesExtractCommand.class,
            RulesQueryCommand.class,
            RulesFilterCommand.class,
            RulesConvertCommand.class,
            RulesTraceCommand.class
        })
final class RulesCommand {}
