package org.chiasma.syntax.parser;

/** The ways to build a tree by moves between Top, a word read earlier, and Next, the word in hand (Nivre 2008). */
public enum TransitionSystem {
    /** Attaches a right dependent as soon as it is read. */
    ARC_EAGER("arc-eager"),
    /** Attaches a word once it has all its dependents. */
    ARC_STANDARD("arc-standard"),
    /** Compares each word with all before it, nearest first, and so builds crossing arcs too. */
    COVINGTON("Covington");

    private final String title;

    TransitionSystem(String title) {
        this.title = title;
    }

    public String title() {
        return title;
    }

    boolean isProjective() {
        return this != COVINGTON;
    }

    /** The configuration before the first move on a sentence that has words. */
    Configuration start(Sentence sentence) {
        return switch (this) {
            case ARC_EAGER -> ArcEager.start(sentence);
            case ARC_STANDARD -> ArcStandard.start(sentence);
            case COVINGTON -> Covington.start(sentence);
        };
    }
}
