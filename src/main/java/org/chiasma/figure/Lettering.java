package org.chiasma.figure;

/** The size, weight and colour of a text. The typeface is the renderer's sans serif. */
public record Lettering(double size, boolean bold, Role role) {
    /** The size of a sentence's words at a figure's natural size. */
    public static final double WORD_SIZE = 13;

    public static final Lettering WORD = new Lettering(WORD_SIZE, false, Role.TEXT);
    public static final Lettering NOTE = new Lettering(11.5, false, Role.MUTED);
}
