package org.chiasma.cli;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.chiasma.metrics.Correlation;
import org.chiasma.metrics.Metric;
import org.chiasma.metrics.Scores;
import org.chiasma.metrics.human.HumanScores;

/**
 * Everything that {@code evaluate} prints.
 *
 * @param systems the hypothesis files as they were named
 * @param human under the same names; {@link HumanScores#NONE} if none were given
 */
record EvaluateResult(List<String> systems, List<Column> columns, HumanScores human) {
    /** One metric, with a score and an estimate for each system. */
    record Column(
            Metric metric,
            String signature,
            String sentenceSignature,
            List<Scores> scores,
            List<EvaluateSignificance.Estimate> estimates) {}

    boolean hasHumanScores() {
        return !human.equals(HumanScores.NONE);
    }

    /** A metric's correlation with the human scores at each level that has them: "system" and "segment". */
    Map<String, Correlation> correlations(Column column) {
        Map<String, Scores> bySystem = new HashMap<>();
        for (int system = 0; system < systems.size(); system++) {
            bySystem.put(systems.get(system), column.scores().get(system));
        }
        Map<String, Correlation> levels = new LinkedHashMap<>();
        levels.put("system", human.systemCorrelation(bySystem));
        levels.put("segment", human.sentenceCorrelation(bySystem));
        levels.values().removeIf(correlation -> correlation.points() == 0);
        return levels;
    }
}
