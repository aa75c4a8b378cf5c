package org.chiasma.cli;

import picocli.CommandLine.Command;

@Command(
        name = "data",
        description = "Lists and downloads public corpora and treebanks.",
        subcommands = {DataListCommand.class, DataGetCommand.class})
final class DataCommand {}
