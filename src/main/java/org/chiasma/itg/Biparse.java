package org.chiasma.itg;

import java.util.Optional;
import org.chiasma.align.Explanation;

/** The explanation of an aligner whose links come from an ITG derivation. */
public interface Biparse extends Explanation {
    /** The derivation of the whole pair; none if the pair has an empty side or was aligned by a fallback. */
    Optional<Derivation> derivation();
}
