package org.chiasma.itg.induction;

import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;

/** The ways to induce a grammar. */
public enum InductionMethod {
    TERNARY("Ternary cuts", "Cuts rules in two or three around the bispans that a token ITG finds likeliest."),
    MDL("Token ITG splits", "Cuts rules in two at the split points of a token ITG."),
    AFFIX("Shared affixes", "Cuts rules in two where several start or end with the same words on both sides."),
    CHUNK("Chunking", "Starts from the token ITG and joins rules that often touch."),
    TOKEN("Token ITG", "The baseline: rules of at most one word a side.");

    private final String title;
    private final String description;

    InductionMethod(String title, String description) {
        this.title = title;
        this.description = description;
    }

    /** The name on the command line and in files. */
    public String id() {
        return name().toLowerCase(Locale.ROOT);
    }

    public String title() {
        return title;
    }

    /** One sentence for a user who is choosing. */
    public String description() {
        return description;
    }

    /** Whether it starts from whole sentence pairs and cuts them, rather than from single words. */
    public boolean isTopDown() {
        return this != CHUNK && this != TOKEN;
    }

    public static Optional<InductionMethod> named(String id) {
        return Arrays.stream(values()).filter(method -> method.id().equals(id)).findFirst();
    }
}
