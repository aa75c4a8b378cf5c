package org.chiasma.translate.extract;

/**
 * Where the rules with gaps may have words without links. A phrase pair is tight if its sides start and end with linked
 * words. Sparse links give very many loose pairs, and so very many rules. Rules without gaps may always be loose.
 */
public enum Edges {
    /** Anywhere, as in Moses. */
    LOOSE("loose", "Anywhere, as in Moses"),
    /** Only tight pairs become gaps. */
    TIGHT_GAPS("tight-gaps", "Not at the edges of gaps"),
    /** Only tight pairs become gaps, and only tight pairs have them, as in Chiang (2007). */
    TIGHT("tight", "Not at the edges of gaps or their rules");

    private final String id;
    private final String title;

    Edges(String id, String title) {
        this.id = id;
        this.title = title;
    }

    /** The name on the command line. */
    public String id() {
        return id;
    }

    public String title() {
        return title;
    }
}
