package org.chiasma.cli;

import org.chiasma.align.io.LinkOptions;
import picocli.CommandLine.Option;

/** The options that say how to read the file of {@code --gold}. */
final class GoldOptions {
    @Option(
            names = "--gold-base",
            order = 910,
            paramLabel = "BASE",
            description = "Whether the gold counts words from 0 or 1; inferred by default.")
    LinkOptions.Base base = LinkOptions.Base.AUTO;

    @Option(
            names = "--gold-order",
            order = 911,
            paramLabel = "ORDER",
            description = "source-target or target-source; inferred by default.")
    LinkOptions.Order order = LinkOptions.Order.AUTO;

    LinkOptions options() {
        return new LinkOptions(base, order, "gold");
    }
}
