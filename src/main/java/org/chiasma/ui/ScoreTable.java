package org.chiasma.ui;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import org.chiasma.figure.table.Table;
import org.chiasma.metrics.LinkCounts;
import org.chiasma.project.Layer;
import org.chiasma.ui.state.CorpusScores;

/** Every layer's scores on the gold, as a table to export. */
final class ScoreTable {
    private ScoreTable() {}

    static Table of(List<Layer> layers, Map<String, CorpusScores.Score> scores) {
        boolean remarks =
                scores.values().stream().anyMatch(score -> !score.caveats().isEmpty());
        List<List<Table.Cell>> rows = new ArrayList<>();
        for (Layer layer : layers) {
            CorpusScores.Score score = scores.get(layer.id());
            if (score != null) {
                LinkCounts counts = score.counts();
                List<Table.Cell> row = new ArrayList<>(List.of(Table.Cell.text(layer.name())));
                DoubleStream.of(counts.precision(), counts.recall(), counts.f1(), counts.aer())
                        .forEach(share -> row.add(Table.Cell.number(100 * share, 1)));
                if (remarks) {
                    row.add(Table.Cell.text(String.join(" ", score.caveats())));
                }
                rows.add(row);
            }
        }
        return new Table(
                List.of("Layer", "Precision", "Recall", "F1", "AER", "Remarks").subList(0, remarks ? 6 : 5), rows);
    }
}
