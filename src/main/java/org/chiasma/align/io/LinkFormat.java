package org.chiasma.align.io;

/** The formats in which links are read and written. */
public enum LinkFormat {
    /** A line a pair: {@code 0-0 1p2}. */
    PHARAOH("Pharaoh", "txt"),
    /** A line a link, as in the NAACL 2003 shared task: {@code 0001 1 1 S}. */
    NAACL("NAACL", "wa"),
    /** Three lines a pair, with its words, as GIZA++ writes them. */
    A3("GIZA++ A3", "A3");

    private final String title;
    private final String extension;

    LinkFormat(String title, String extension) {
        this.title = title;
        this.extension = extension;
    }

    public String title() {
        return title;
    }

    /** The usual end of a file's name, without the dot. */
    public String extension() {
        return extension;
    }
}
