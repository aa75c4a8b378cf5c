package org.chiasma.translate.rules;

import java.util.ArrayList;
import java.util.List;
import org.chiasma.align.Links;
import org.chiasma.translate.rules.internal.Column;
import org.chiasma.translate.rules.internal.SymbolTrie;

/** The storage of a {@link RuleTable}: filled by a {@link RuleTableBuilder}, and never changed after that. */
final class RuleColumns {
    final SymbolTrie sources = new SymbolTrie();

    /** By rule: its source side's node. */
    final Column nodes = new Column();

    /** The rules of node {@code n} start at place {@code 2n} and end at place {@code 2n + 1}. */
    final Column ranges = new Column();

    /** Rule {@code r} has the symbols from {@code targetStarts[r]} to {@code targetStarts[r + 1]}. */
    final Column targetSymbols = new Column();

    final Column targetStarts = new Column();

    final List<Column> values = new ArrayList<>();
    final List<Column> counts = new ArrayList<>();

    /** By rule: its place in {@link #distinctLinks}. */
    final Column links = new Column();

    final List<Links> distinctLinks = new ArrayList<>(List.of(Links.NONE));

    /** By rule: its place in {@link #distinctLabels}. */
    final Column labels = new Column();

    /** The left-hand side and then each source gap's label; empty if all are X. */
    final List<List<Label>> distinctLabels = new ArrayList<>(List.of(List.of()));

    /** By rule: the line of the file that it was read from, or 0. */
    final Column lines = new Column();

    boolean hierarchical;
}
