package org.chiasma.project.rules;

import org.chiasma.project.LayerEntry;

/** One table on a project's list. */
public sealed interface TableEntry {
    /** Unique in the project. */
    String id();

    String name();

    /** The id of the run that it belongs to. */
    default String run() {
        return id().substring(0, id().indexOf('/'));
    }

    /** The id of the run that added its corpus. */
    String corpus();

    /** A table that a run offers. Only these are decoded with, so only their rules can be switched off. */
    record Stored(String id, String name, String corpus, TableOffer offer) implements TableEntry {}

    /** The word pairs that a layer links, with their relative frequencies. */
    record Lexicon(String id, String name, String corpus, LayerEntry layer) implements TableEntry {}

    /** The rules of the stochastic ITG behind a layer. */
    record Grammar(String id, String name, String corpus, LayerEntry layer) implements TableEntry {}
}
