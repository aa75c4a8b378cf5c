package org.chiasma.figure.internal.report;

import java.util.List;

/**
 * The cards on one topic.
 *
 * @param remarks why its numbers are not to be taken at face value, or why some are missing
 */
public record Page(String title, List<String> remarks, List<Card> cards) {
    public Page {
        remarks = List.copyOf(remarks);
        cards = List.copyOf(cards);
    }
}
