package org.chiasma.align.io;

import java.util.Map;
import org.chiasma.align.Alignment;

/**
 * Links, and how their file was understood.
 *
 * @param alignment 0-based and source-target, and within the sentences if a corpus was given
 * @param base that of the file; never AUTO
 * @param order that of the file; never AUTO
 * @param untranslated by pair, the words that a NAACL file links to the empty word
 */
public record ReadAlignment(
        Alignment alignment,
        LinkFormat format,
        LinkOptions.Base base,
        LinkOptions.Order order,
        Map<Integer, Untranslated> untranslated) {}
