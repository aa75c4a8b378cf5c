package org.chiasma.ui.annotate;

import java.util.HashSet;
import java.util.Set;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import org.chiasma.align.Links;
import org.chiasma.align.gold.Decisions;
import org.chiasma.figure.Focus;
import org.chiasma.ui.state.Changes;
import org.chiasma.ui.state.Session;

/** The words that the next command acts on: those picked, or the block from an anchor to the cursor. */
final class Pointing {
    /** Words picked one by one, each a focus on one word. */
    final ObjectProperty<Set<Focus>> picked = new SimpleObjectProperty<>(Set.of());

    /** The corner of the block opposite the cursor; none for a single cell. */
    final ObjectProperty<Focus> anchor = new SimpleObjectProperty<>(Focus.NONE);

    final ObjectProperty<Focus> cursor;

    Pointing(Session session) {
        cursor = session.selection().pinned();
        Changes.on(this::clear, session.selection().pair());
        session.state().addListener((state, before, now) -> {
            if (!now.contents().corpusId().equals(before.contents().corpusId())) {
                clear();
            }
        });
    }

    void clear() {
        picked.set(Set.of());
        anchor.set(Focus.NONE);
    }

    /** Picks a word, or puts it back if it was picked. */
    void pick(Focus word) {
        Set<Focus> words = new HashSet<>(picked.get());
        if (word.source() >= 0 || word.target() >= 0) {
            if (!words.remove(word)) {
                words.add(word);
            }
            picked.set(words);
        }
    }

    Set<Integer> picked(ToIntFunction<Focus> side) {
        return picked.get().stream()
                .map(side::applyAsInt)
                .filter(position -> position >= 0)
                .collect(Collectors.toSet());
    }

    /** The positions meant on one side: the picked words if that side has any, and else the block's. */
    Set<Integer> words(ToIntFunction<Focus> side) {
        int at = side.applyAsInt(cursor.get());
        if (!picked(side).isEmpty() || at < 0) {
            return picked(side);
        }
        int from = anchor.get().isCell() ? side.applyAsInt(anchor.get()) : at;
        return IntStream.rangeClosed(Math.min(from, at), Math.max(from, at))
                .boxed()
                .collect(Collectors.toSet());
    }

    /** Every source word that is meant, linked to every target word. */
    Links links(boolean sure) {
        return Decisions.group(words(Focus::source), words(Focus::target), sure);
    }
}
