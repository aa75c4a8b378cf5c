package org.chiasma.figure.layout;

import java.util.List;
import org.chiasma.figure.Sketch;
import org.chiasma.figure.TextMetrics;
import org.chiasma.text.Scripts;
import org.chiasma.text.SentencePair;

/**
 * How a sentence pair is laid out.
 *
 * @param mirrorRightToLeft whether a side in a right-to-left script runs from the right
 * @param aspect the width over the height of the space to fill, which decides how panels are arranged
 */
public record Look(Form form, boolean mirrorRightToLeft, double aspect, TextMetrics metrics) {
    /** A matrix has the source down its side and the target along its top; rows have the source above. */
    public enum Form {
        MATRIX,
        ROWS
    }

    Frame frame(Sketch sketch, SentencePair pair) {
        return form == Form.MATRIX ? new MatrixFrame(sketch, pair, this) : new RowsFrame(sketch, pair, this);
    }

    /** Whether a side with these words runs from the right. */
    public boolean mirrors(List<String> words) {
        return mirrorRightToLeft && Scripts.isRightToLeft(words);
    }
}
