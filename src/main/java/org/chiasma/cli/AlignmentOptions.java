package org.chiasma.cli;

import org.chiasma.align.io.LinkOptions;
import picocli.CommandLine.Option;

/** The options that say how to read the file of {@code --alignment}. */
final class AlignmentOptions {
    @Option(
            names = "--alignment-base",
            order = 912,
            paramLabel = "BASE",
            description = "Whether the alignment counts words from 0 or 1; inferred by default.")
    LinkOptions.Base base = LinkOptions.Base.AUTO;

    @Option(
            names = "--alignment-order",
            order = 913,
            paramLabel = "ORDER",
            description = "source-target or target-source; inferred by default.")
    LinkOptions.Order order = LinkOptions.Order.AUTO;

    /** The options with nothing inferred. */
    LinkOptions asWrittenUnlessTold() {
        return new LinkOptions(
                base == LinkOptions.Base.AUTO ? LinkOptions.Base.ZERO : base,
                order == LinkOptions.Order.AUTO ? LinkOptions.Order.SOURCE_TARGET : order,
                "alignment");
    }

    LinkOptions options() {
        return new LinkOptions(base, order, "alignment");
    }
}
