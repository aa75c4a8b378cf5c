package org.chiasma.translate.tuning;

import java.io.IOException;
import java.util.List;
import org.chiasma.task.Progress;

/** What tuning needs of a decoder. */
@FunctionalInterface
public interface DevDecoder {
    /** Translates the dev set with these weights: for each sentence at least one candidate, the best first. */
    List<List<Candidate>> decode(double[] weights, Progress progress) throws IOException;
}
