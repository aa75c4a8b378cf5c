package org.chiasma.align.giza;

import java.io.IOException;
import org.chiasma.text.ModelOutput;

/** The tables of one stage in one direction. */
sealed interface DirectedModel permits Ibm1Model, HmmModel, FertilityModel {
    DirectedAlignment align(WordIds pair);

    void write(ModelOutput out) throws IOException;
}
