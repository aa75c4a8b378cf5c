package org.chiasma.text;

/** The ways in which a corpus is laid out in files. */
public enum CorpusFormat {
    AUTO("Detect"),
    TWO_FILES("Two files"),
    TRIPLE_BAR("Source ||| target"),
    TABLE("Table (TSV or CSV)"),
    TMX("Translation memory (TMX)");

    private final String title;

    CorpusFormat(String title) {
        this.title = title;
    }

    public String title() {
        return title;
    }
}
