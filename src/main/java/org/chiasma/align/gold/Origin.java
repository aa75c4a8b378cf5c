package org.chiasma.align.gold;

import java.util.List;
import java.util.stream.Stream;

/**
 * The layers, by name, that had a hand in a gold pair and whose scores on it are therefore biased.
 *
 * @param suggestedBy layers whose links were on show as suggestions while the pair was annotated
 * @param pickedBy layers whose doubt put the pair at the head of the queue
 */
public record Origin(List<String> suggestedBy, List<String> pickedBy) {
    public static final Origin NONE = new Origin(List.of(), List.of());

    public Origin {
        suggestedBy = suggestedBy.stream().distinct().sorted().toList();
        pickedBy = pickedBy.stream().distinct().sorted().toList();
    }

    public Origin plus(Origin other) {
        return new Origin(
                Stream.concat(suggestedBy.stream(), other.suggestedBy.stream()).toList(),
                Stream.concat(pickedBy.stream(), other.pickedBy.stream()).toList());
    }
}
