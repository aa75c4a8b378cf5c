package org.chiasma.cli;

import picocli.CommandLine.Command;

@Command(
        name = "parser",
        description = "Trains and runs dependency parsers; scores and converts parses.",
        subcommands = {
            ParserTrainCommand.class,
            ParserParseCommand.class,
            ParserScoreCommand.class,
            ParserConvertCommand.class
        })
final class ParserCommand {}
