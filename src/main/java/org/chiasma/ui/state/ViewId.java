package org.chiasma.ui.state;

import org.kordamp.ikonli.feather.Feather;

/** The views, in the order of the rail. */
public enum ViewId {
    ALIGN("Align", Feather.GRID, "Compare alignments"),
    ANNOTATE("Annotate", Feather.EDIT_3, "Make and correct gold links"),
    ITG("ITG", Feather.GIT_MERGE, "See an alignment as a tree"),
    REORDER("Reorder", Feather.SHUFFLE, "Watch a parse flatten into the other language's word order"),
    RULES("Rules", Feather.LIST, "Browse phrase tables and grammars"),
    DECODE("Decode", Feather.MESSAGE_SQUARE, "Step through a translation, and ask why it was not another"),
    METRICS("Metrics", Feather.BAR_CHART_2, "Scores of alignments and translations, and the sentences behind them"),
    EXPERIMENTS("Experiments", Feather.LAYERS, "Train and compare many systems"),
    PROJECT("Project", Feather.FOLDER, "Corpora, layers and the runs that made them");

    private final String title;
    private final Feather icon;
    private final String purpose;

    ViewId(String title, Feather icon, String purpose) {
        this.title = title;
        this.icon = icon;
        this.purpose = purpose;
    }

    public String title() {
        return title;
    }

    public Feather icon() {
        return icon;
    }

    public String purpose() {
        return purpose;
    }
}
