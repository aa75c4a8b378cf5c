package org.chiasma.translate.rules;

/** The name of a nonterminal. Moses names each side of one; in the other formats the source side's is X. */
public record Label(String source, String target) {
    /** The one nonterminal of a Hiero grammar. */
    public static final Label X = new Label("X", "X");

    public static Label of(String name) {
        return new Label("X", name);
    }

    /** One name for both sides. */
    public String name() {
        if (source.equals("X") || source.equals(target)) {
            return target;
        }
        return target.equals("X") ? source : source + ":" + target;
    }
}
