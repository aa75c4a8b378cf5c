package org.chiasma.figure.internal.report;

import java.util.List;
import java.util.function.Function;

/**
 * Pages about the same sentences.
 *
 * @param summary what was scored, against what
 * @param exhibits makes a case of any of the pages' evidence readable
 */
public record Chapter(String title, String summary, List<Page> pages, Function<Evidence.Case, Exhibit> exhibits) {
    public Chapter {
        pages = List.copyOf(pages);
    }
}
