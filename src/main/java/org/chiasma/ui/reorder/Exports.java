package org.chiasma.ui.reorder;

import java.util.Optional;
import java.util.function.Function;
import org.chiasma.figure.layout.Drawing;
import org.chiasma.figure.layout.Look;
import org.chiasma.figure.syntax.Example;
import org.chiasma.ui.state.Exportable;

/** Offers a sentence's figure for export, with those of the corpus' other pairs. */
final class Exports {
    private Exports() {}

    /** The sentence on show is exported as {@code now}, and any other as {@code other} draws it. */
    static Exportable of(String name, Setup setup, Shown shown, Drawing now, Function<Example, Drawing> other) {
        if (shown.isTyped()) {
            return Exportable.single(name, Look.Form.ROWS, now);
        }
        return new Exportable(
                name,
                Look.Form.ROWS,
                shown.pair(),
                setup.corpus().size(),
                pair -> pair == shown.pair()
                        ? Optional.of(now)
                        : Optional.of(setup.example(pair))
                                .filter(example -> example.tree().size() > 0
                                        && example.tree().isParsed())
                                .map(other));
    }
}
