package org.chiasma.figure.decode;

import java.util.List;
import org.chiasma.figure.layout.Drawing;
import org.chiasma.translate.Verdict;
import org.chiasma.translate.system.Decoder;

/** Chooses the picture of a verdict's evidence. */
public final class VerdictDrawing {
    private VerdictDrawing() {}

    public static Drawing of(Verdict verdict, List<String> wanted, Decoder decoder) {
        DerivationDrawing evidence = DerivationDrawing.of(verdict.evidence(), decoder.links(verdict.evidence()));
        if (verdict instanceof Verdict.Outscored outscored) {
            return Narration.comparison(outscored, decoder.weights());
        }
        if (verdict instanceof Verdict.Unreachable unreachable) {
            return evidence.towards(new DerivationDrawing.Goal(wanted, unreachable.source(), unreachable.target()));
        }
        DerivationDrawing towards = evidence.towards(new DerivationDrawing.Goal(wanted, List.of(), List.of()));
        if (verdict instanceof Verdict.Pruned pruned) {
            return towards.at(pruned.step() + 1);
        }
        return verdict instanceof Verdict.BeyondLimit beyond ? towards.at(beyond.step() + 1) : evidence;
    }
}
