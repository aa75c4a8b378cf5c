package org.chiasma.figure.layout;

import java.util.ArrayList;
import java.util.List;
import org.chiasma.align.Links;
import org.chiasma.align.gold.Decisions;
import org.chiasma.figure.Figure;
import org.chiasma.figure.Focus;
import org.chiasma.figure.Role;
import org.chiasma.figure.Sketch;
import org.chiasma.text.SentencePair;

/**
 * A pair under annotation: what is decided, and what is still open.
 *
 * @param open links that are suggested, or that two annotators dispute, by who proposes them; at most two
 */
public record Worksheet(SentencePair pair, Decisions decisions, List<Proposal> open) implements Drawing {
    /** Links that await a decision, with their name in the legend. */
    public record Proposal(String name, Links links) {}

    @Override
    public Figure figure(Look look) {
        Sketch sketch = new Sketch(look.metrics());
        Frame frame = look.frame(sketch, pair);
        decisions.untranslatedSource().forEach(word -> frame.strike(Focus.sourceWord(word)));
        decisions.untranslatedTarget().forEach(word -> frame.strike(Focus.targetWord(word)));
        linkSets().forEach(frame::draw);
        return sketch.finish();
    }

    @Override
    public Figure legend(Look look, double maxWidth) {
        Legend legend = new Legend(look, maxWidth);
        linkSets().forEach(legend::add);
        return legend.add("not translated", (sketch, x, y) -> {
                    if (look.form() == Look.Form.MATRIX) {
                        sketch.line(x - 10, y, x + 10, y, MatrixFrame.STRIKE);
                    } else {
                        RowsFrame.emptySet(sketch, x, y);
                    }
                })
                .finish();
    }

    private List<LinkSet> linkSets() {
        Links links = decisions.links();
        List<LinkSet> sets = new ArrayList<>();
        sets.add(new LinkSet("sure", links.filter(links::isSure), Symbol.BLOCK, Role.DECIDED));
        sets.add(new LinkSet("possible", links.filter(link -> !links.isSure(link)), Symbol.HOLLOW_BLOCK, Role.DECIDED));
        for (int index = 0; index < open.size(); index++) {
            Proposal proposal = open.get(index);
            sets.add(new LinkSet(
                    proposal.name(),
                    proposal.links(),
                    index == 0 ? Symbol.DOTTED_RING : Symbol.CORE,
                    index == 0 ? Role.SUGGESTED : Role.LAYER_3));
        }
        return sets;
    }
}
