package org.chiasma.cli;

import picocli.CommandLine.Option;

/** The option that says how tables and language models from elsewhere are encoded. */
final class ModelEncoding {

    @Option(
            names = "--model-encoding",
            order = 903,
            paramLabel = "NAME",
            description = "Of the language model and any tables; detected by default.")
    String name = "";
}
