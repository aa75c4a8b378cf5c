package org.chiasma.itg.internal;

import java.io.IOException;
import java.util.List;
import org.chiasma.align.AlignerSettings;
import org.chiasma.align.Parameter;
import org.chiasma.text.ModelInput;
import org.chiasma.text.ModelOutput;

/**
 * How a biparser prunes.
 *
 * @param beam the number of items of each length that are extended
 * @param lookAhead whether items are ranked with an estimate of their outside probability, not by inside alone
 * @param keepsPruned whether every pruned item may still be the sibling of an active one, not only those of one rule
 */
public record Search(int beam, boolean lookAhead, boolean keepsPruned) {
    public static final Parameter.Whole BEAM =
            new Parameter.Whole("beam", "Beam", "How many items of each length the biparser extends.", 25, 1, 10_000);

    public static final Parameter.Choice RANKING = new Parameter.Choice(
            "ranking",
            "Ranking",
            "Whether the beam also weighs the words outside an item, or only its inside probability, as published.",
            "look-ahead",
            List.of("look-ahead", "inside"));

    public Search {
        if (beam < 1) {
            throw new IllegalArgumentException("A beam holds at least one item, not " + beam);
        }
    }

    public static Search of(AlignerSettings settings, boolean keepsPruned) {
        return new Search(settings.get(BEAM), settings.text(RANKING).equals("look-ahead"), keepsPruned);
    }

    Search withBeam(int other) {
        return new Search(other, lookAhead, keepsPruned);
    }

    void write(ModelOutput out) throws IOException {
        out.writeInt(beam);
        out.writeBoolean(lookAhead);
        out.writeBoolean(keepsPruned);
    }

    static Search read(ModelInput in) throws IOException {
        return new Search(in.readInt(), in.readBoolean(), in.readBoolean());
    }
}
