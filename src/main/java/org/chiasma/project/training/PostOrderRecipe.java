package org.chiasma.project.training;

import java.util.ArrayList;
import java.util.List;
import org.chiasma.project.operation.OptionWords;
import org.chiasma.text.InputException;
import org.chiasma.translate.DecoderKind;
import org.chiasma.translate.Search;
import org.chiasma.translate.postorder.PostOrderMethod;

/**
 * How a system that translates into head-final English gets from there to English.
 *
 * @param spanWeight below 1, ITG parsing leans towards the spans of the Japanese tree; see {@link LatentParser#withSpanWeight}
 */
public record PostOrderRecipe(PostOrderMethod method, double spanWeight) {
    /** The second model of Goto et al. (2013), with their weight. */
    public static final PostOrderRecipe WITH_SPANS = new PostOrderRecipe(PostOrderMethod.ITG, 0.8);

    /** Below it, the grammar is so flat that the scores of a long string can overflow. */
    private static final double LEAST_SPAN_WEIGHT = 0.5;

    /** The distortion limit of a phrase-based first system, unless another is given. */
    private static final int DISTORTION_LIMIT = 6;

    public static PostOrderRecipe of(PostOrderMethod method) {
        return new PostOrderRecipe(method, 1);
    }

    /** The settings of a first system that names none. */
    public static Search usualSearch(DecoderKind decoder) {
        Search usual = Search.usual(decoder);
        return decoder == DecoderKind.PHRASE ? usual.withReorderingLimit(DISTORTION_LIMIT) : usual;
    }

    /** Refuses a weight that is out of range or of no use. */
    public void check() throws InputException {
        if (!(spanWeight >= LEAST_SPAN_WEIGHT && spanWeight <= 1)) {
            throw new InputException(
                    "",
                    0,
                    "The span weight is " + spanWeight + ".",
                    "It must be at least " + LEAST_SPAN_WEIGHT + " and at most 1.");
        }
        if (spanWeight < 1 && method != PostOrderMethod.ITG) {
            throw new InputException(
                    "",
                    0,
                    "Only post-ordering by ITG parsing uses the source's spans.",
                    "Leave out the span weight, or choose itg.");
        }
    }

    /** The options of {@code chiasma train} for it. */
    public List<String> options() {
        List<String> options = new ArrayList<>(List.of("--postorder", OptionWords.of(method)));

        if (spanWeight < 1) {
            options.addAll(List.of("--span-weight", Double.toString(spanWeight)));
        }
        return options;
    }
}
