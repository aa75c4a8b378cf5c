package org.chiasma.translate.internal;

import java.util.List;
import org.chiasma.text.Vocabulary;
import org.chiasma.translate.rules.RuleTable;

/** The sentence being translated. Its words that no table has as a target are numbered after those that one has. */
public final class Input {
    private final List<String> source;
    private final Vocabulary targets;
    private final int[][] sourceIds;

    Input(List<String> source, List<RuleTable> tables, TargetWords targets) {
        this.source = List.copyOf(source);
        this.targets = targets.vocabulary();
        this.sourceIds =
                tables.stream().map(table -> table.sourceWords().ids(source)).toArray(int[][]::new);
    }

    public List<String> source() {
        return source;
    }

    public int length() {
        return source.size();
    }

    /** The id of a source word in a table, or {@link Vocabulary#UNKNOWN}. */
    public int sourceId(int table, int position) {
        return sourceIds[table][position];
    }

    /** The target word with this id. */
    public String word(int id) {
        return id < targets.size() ? targets.word(id) : source.get(id - targets.size());
    }

    /** The id of a target word, or {@link Integer#MAX_VALUE} if no translation of this sentence can have it. */
    public int id(String word) {
        if (targets.id(word) != Vocabulary.UNKNOWN) {
            return targets.id(word);
        }
        return source.contains(word) ? targets.size() + source.indexOf(word) : Integer.MAX_VALUE;
    }
}
