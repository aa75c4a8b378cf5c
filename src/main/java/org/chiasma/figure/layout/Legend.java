package org.chiasma.figure.layout;

import java.awt.geom.Rectangle2D;
import org.chiasma.figure.Figure;
import org.chiasma.figure.Role;
import org.chiasma.figure.internal.Key;

/** A key with the samples that figures of links have in common. */
final class Legend {
    private final Key key;
    private final Look look;

    Legend(Look look, double maxWidth) {
        this.key = new Key(look.metrics(), maxWidth);
        this.look = look;
    }

    Legend add(String name, Key.Sample sample) {
        key.add(name, sample);
        return this;
    }

    Legend add(String name, Symbol symbol, Role role) {
        return add(name, (on, atX, atY) -> {
            if (look.form() == Look.Form.MATRIX) {
                symbol.draw(on, atX, atY, role);
            } else {
                on.line(atX - 9.5, atY, atX + 9.5, atY, symbol.pen(role));
            }
        });
    }

    Legend add(LinkSet set) {
        return add(set.name(), set.symbol(), set.role());
    }

    Legend addHeat(String name) {
        return add(name, (on, atX, atY) -> {
            for (int step = 0; step < 4; step++) {
                on.fill(
                        new Rectangle2D.Double(atX - 12 + 6 * step, atY - 7, 6, 14),
                        Role.HEAT.ink(0.1875 * (step + 1)));
            }
        });
    }

    Figure finish() {
        return key.finish();
    }
}
