package org.chiasma.align.gold;

import java.util.ArrayDeque;
import java.util.Deque;

/** A gold alignment under edit, with undo and redo across pairs. For one thread. */
public final class GoldHistory {
    private record Edit(int pair, GoldPair before, GoldPair after) {
        boolean onlyChangesNote() {
            return before.withNote(after.note()).equals(after);
        }
    }

    private final Deque<Edit> done = new ArrayDeque<>();
    private final Deque<Edit> undone = new ArrayDeque<>();
    private Gold gold;

    public GoldHistory(Gold gold) {
        this.gold = gold;
    }

    public Gold gold() {
        return gold;
    }

    /** Replaces a pair. Keystrokes in one note, with no other edit between them, are undone together. */
    public void edit(int pair, GoldPair after) {
        Edit edit = new Edit(pair, gold.pair(pair), after);
        if (edit.before().equals(after)) {
            return;
        }
        Edit last = done.peek();
        if (last != null
                && undone.isEmpty()
                && last.pair() == pair
                && last.onlyChangesNote()
                && edit.onlyChangesNote()) {
            edit = new Edit(pair, done.pop().before(), after);
        }
        done.push(edit);
        undone.clear();
        gold = gold.with(pair, after);
    }

    public boolean canUndo() {
        return !done.isEmpty();
    }

    public boolean canRedo() {
        return !undone.isEmpty();
    }

    /** Takes back the last edit, which must exist, and returns the pair that it was made on. */
    public int undo() {
        Edit edit = done.pop();
        undone.push(edit);
        gold = gold.with(edit.pair(), edit.before());
        return edit.pair();
    }

    /** Repeats the last edit that was taken back, which must exist, and returns its pair. */
    public int redo() {
        Edit edit = undone.pop();
        done.push(edit);
        gold = gold.with(edit.pair(), edit.after());
        return edit.pair();
    }
}
