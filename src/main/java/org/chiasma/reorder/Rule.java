package org.chiasma.reorder;

/**
 * One of a method's rules.
 *
 * @param title a few words, such as "verb before its object"
 */
public record Rule(String title, Effect effect) {
    /** What a rule does. An exception keeps words where they are. */
    public enum Effect {
        MOVE,
        KEEP,
        ADD,
        DROP
    }

    static Rule moving(String title) {
        return new Rule(title, Effect.MOVE);
    }

    static Rule keeping(String title) {
        return new Rule(title, Effect.KEEP);
    }
}
