package org.chiasma.translate.postorder;

/** The ways from head-final English to English. */
public enum PostOrderMethod {
    /** A latent-state PCFG, and then articles by a language model (Goto, Utiyama and Sumita 2013). */
    ITG("ITG parsing"),

    /** A beam parser that inserts the articles too (Hayashi et al. 2013). */
    SHIFT_REDUCE("Shift-reduce parsing"),

    /** A second phrase-based system (Sudoh et al. 2011), which is the baseline of both papers. */
    PHRASE("Second phrase-based system");

    private final String title;

    PostOrderMethod(String title) {
        this.title = title;
    }

    public String title() {
        return title;
    }
}
