package org.chiasma.project.operation;

import java.util.Locale;
import org.chiasma.align.io.LinkOptions;

/** How the command line spells a choice. */
public final class OptionWords {
    private OptionWords() {}

    /** {@code SOURCE_TARGET} is {@code source-target}, and a base is its digit. */
    public static String of(Enum<?> choice) {
        if (choice instanceof LinkOptions.Base base && base != LinkOptions.Base.AUTO) {
            return base == LinkOptions.Base.ZERO ? "0" : "1";
        }
        return choice.name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
