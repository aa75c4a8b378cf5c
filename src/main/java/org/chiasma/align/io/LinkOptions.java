package org.chiasma.align.io;

/**
 * How to understand the positions in a file of links.
 *
 * @param optionPrefix "gold" or "alignment": how the command-line options that remedies name begin
 */
public record LinkOptions(Base base, Order order, String optionPrefix) {
    /** The number of a sentence's first word. */
    public enum Base {
        AUTO,
        ZERO,
        ONE
    }

    /** Which side's position comes first in a link. */
    public enum Order {
        AUTO,
        SOURCE_TARGET,
        TARGET_SOURCE
    }

    public static LinkOptions auto(String optionPrefix) {
        return new LinkOptions(Base.AUTO, Order.AUTO, optionPrefix);
    }

    String baseOption() {
        return "--" + optionPrefix + "-base 0|1";
    }

    String orderOption() {
        return "--" + optionPrefix + "-order source-target|target-source";
    }
}
