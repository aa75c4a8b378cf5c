package org.chiasma.figure.layout;

import org.chiasma.figure.Focus;
import org.chiasma.figure.Role;
import org.chiasma.text.SentencePair;

/** A sentence pair laid out on a sketch, ready to have links drawn on it. */
interface Frame {
    /** Shading weaker than this is left out. */
    double FAINTEST = 0.02;

    void link(int source, int target, Symbol symbol, Role role);

    void shade(int source, int target, double strength);

    /** Marks a word as having no translation; the focus names one word. */
    void strike(Focus word);

    default void draw(LinkSet set) {
        for (int link = 0; link < set.links().size(); link++) {
            link(set.links().source(link), set.links().target(link), set.symbol(), set.role());
        }
    }

    default void shade(Heat heat, SentencePair pair) {
        for (int source = 0; source < pair.source().size(); source++) {
            for (int target = 0; target < pair.target().size(); target++) {
                double strength = heat.at(source, target);
                if (strength >= FAINTEST) {
                    shade(source, target, strength);
                }
            }
        }
    }
}
