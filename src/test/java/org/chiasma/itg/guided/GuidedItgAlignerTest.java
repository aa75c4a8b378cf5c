package org.chiasma.itg.guided;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Collections;
import java.util.List;
import org.chiasma.Examples;
import org.chiasma.align.Aligner;
import org.chiasma.align.AlignerContract;
import org.chiasma.align.AlignmentModel;
import org.chiasma.itg.Biparse;
import org.chiasma.itg.Bispan;
import org.chiasma.itg.Derivation;
import org.chiasma.text.SentencePair;
import org.junit.jupiter.api.Test;

class GuidedItgAlignerTest extends AlignerContract {
    @Override
    protected Aligner aligner() {
        return new GuidedItgAligner();
    }

    @Test
    void theDerivationCoversAllWordsAndHasTheLinksOfTheOutput() {
        AlignmentModel model = train(toyCorpus(), 1);
        SentencePair pair = Examples.pair("a b c d / β α γ");
        Derivation derivation = ((Biparse) model.explain(pair, 0)).derivation().orElseThrow();
        assertThat(derivation.span()).isEqualTo(new Bispan(0, 4, 0, 3));
        assertThat(derivation.links())
                .isEqualTo(Examples.links("0-1 1-0 2-2"))
                .isEqualTo(model.align(pair).get(0).links());
    }

    @Test
    void aPairThatIsEmptyOrTooLongHasNoDerivation() {
        AlignmentModel model = train(toyCorpus(), 1);
        SentencePair tooLong = new SentencePair(Collections.nCopies(aligner().lengthLimit() + 1, "a"), List.of("α"));
        for (SentencePair pair : List.of(Examples.pair("a /"), tooLong)) {
            assertThat(((Biparse) model.explain(pair, 0)).derivation()).isEmpty();
        }
    }
}
