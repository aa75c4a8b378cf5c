package org.chiasma.translate.rules;

import it.unimi.dsi.fastutil.floats.FloatArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.chiasma.align.Links;
import org.chiasma.task.Progress;
import org.chiasma.text.Vocabulary;
import org.chiasma.translate.rules.internal.SymbolTrie;

/**
 * An immutable phrase table, synchronous grammar or word lexicon. Rules are numbered from 0 and grouped by source side;
 * otherwise they keep the order in which they were added.
 *
 * <p>A symbol is a word's id, from 0, or a gap, below 0. On the source side every gap is {@link #GAP}; on the target
 * side the gap that stands for source gap {@code k}, from 0, is {@code -1 - k}. {@link Vocabulary#UNKNOWN} equals
 * {@link #GAP}, so an unknown word must not be looked up.
 */
public final class RuleTable {
    public static final int GAP = -1;

    /** The node of the empty source side, from which {@link #child} spells the others. */
    public static final int ROOT = SymbolTrie.ROOT;

    /** The names of Moses' four scores, in its order; f is the source side and e the target side. */
    public static final List<String> STANDARD_SCORES = List.of("p(f|e)", "lex(f|e)", "p(e|f)", "lex(e|f)");

    private final Vocabulary sourceWords;
    private final Vocabulary targetWords;
    private final List<String> scoreNames;
    private final Scale scale;
    private final RuleColumns columns;
    private final Orientations orientations;

    RuleTable(
            Vocabulary sourceWords,
            Vocabulary targetWords,
            List<String> scoreNames,
            Scale scale,
            RuleColumns columns,
            Orientations orientations) {
        this.sourceWords = sourceWords;
        this.targetWords = targetWords;
        this.scoreNames = List.copyOf(scoreNames);
        this.scale = scale;
        this.columns = columns;
        this.orientations = orientations;
    }

    /** Starts a table whose values are probabilities. */
    public static RuleTableBuilder builder(List<String> scoreNames) {
        return new RuleTableBuilder(scoreNames, Scale.PROBABILITY);
    }

    public int size() {
        return columns.nodes.size();
    }

    /** The source words; it may have some that no rule uses. */
    public Vocabulary sourceWords() {
        return sourceWords;
    }

    public Vocabulary targetWords() {
        return targetWords;
    }

    /** The number of nodes of the source trie. A node's number is above its parent's. */
    public int nodeCount() {
        return columns.sources.size();
    }

    /** The node whose source side is that of {@code node} and one more symbol, or -1 if no rule starts so. */
    public int child(int node, int symbol) {
        return columns.sources.child(node, symbol);
    }

    public int firstRule(int node) {
        return columns.ranges.get(2 * node);
    }

    /** One past the last rule with this node's source side; equal to {@link #firstRule} if there is none. */
    public int endRule(int node) {
        return columns.ranges.get(2 * node + 1);
    }

    /** The node of the rule's source side. */
    public int node(int rule) {
        return columns.nodes.get(Objects.checkIndex(rule, size()));
    }

    /** The node of a source side, or -1. */
    public int node(List<Symbol> source) {
        int node = ROOT;
        for (Symbol symbol : source) {
            int id = symbol instanceof Symbol.Word ? sourceWords.id(symbol.text()) : GAP;
            node = id < 0 && symbol instanceof Symbol.Word ? -1 : child(node, id);
            if (node < 0) {
                break;
            }
        }
        return node;
    }

    public int[] source(int rule) {
        return columns.sources.symbols(node(rule));
    }

    public int[] target(int rule) {
        int start = columns.targetStarts.get(rule);
        int[] symbols = new int[targetLength(rule)];
        for (int position = 0; position < symbols.length; position++) {
            symbols[position] = columns.targetSymbols.get(start + position);
        }
        return symbols;
    }

    public int targetLength(int rule) {
        return columns.targetStarts.get(rule + 1) - columns.targetStarts.get(rule);
    }

    public int targetSymbol(int rule, int position) {
        return columns.targetSymbols.get(columns.targetStarts.get(rule) + position);
    }

    public int scoreCount() {
        return scoreNames.size();
    }

    public List<String> scoreNames() {
        return scoreNames;
    }

    public Scale scale() {
        return scale;
    }

    /** What a decoder weights: a natural log, at least -100, or a grammar's feature value. Worked out at each call. */
    public float score(int rule, int k) {
        return scale.score(value(rule, k));
    }

    /** The score as the table stores it, on its {@link #scale}. */
    public float value(int rule, int k) {
        return columns.values.get(k).getFloat(rule);
    }

    /** How many of the three counts the table has. */
    public int countColumns() {
        return columns.counts.size();
    }

    /** How often the rule's target side (0), source side (1) or the pair (2) was seen. */
    public float count(int rule, int k) {
        return columns.counts.get(k).getFloat(rule);
    }

    /** The links between the rule's words, by their positions among its symbols. */
    public Links links(int rule) {
        return columns.distinctLinks.get(columns.links.get(rule));
    }

    public boolean hasOrientations() {
        return !orientations.isEmpty();
    }

    /**
     * The natural log of the probability of monotone (0), swap (1) or discontinuous (2) order with the previous phrase,
     * or (3 to 5) with the next; 0 for a rule that the reordering table lacks.
     */
    public float orientation(int rule, int k) {
        return orientations.score(rule, k);
    }

    /** Whether any rule has a gap or a label other than X. */
    public boolean isHierarchical() {
        return columns.hierarchical;
    }

    /** The nonterminals that the rules use, X among them. */
    public Set<Label> labels() {
        Set<Label> labels = new LinkedHashSet<>(List.of(Label.X));
        columns.distinctLabels.forEach(labels::addAll);
        return Collections.unmodifiableSet(labels);
    }

    /** The rule's left-hand side. */
    public Label label(int rule) {
        return gapLabel(rule, -1);
    }

    /** The label of source gap {@code k}. */
    public Label gapLabel(int rule, int k) {
        List<Label> labels = columns.distinctLabels.get(columns.labels.get(rule));
        return labels.isEmpty() ? Label.X : labels.get(k + 1);
    }

    public Rule rule(int rule) {
        List<Symbol> source = new ArrayList<>();
        List<Symbol> gaps = new ArrayList<>();
        for (int symbol : source(rule)) {
            if (symbol == GAP) {
                gaps.add(new Symbol.Gap(gaps.size(), gapLabel(rule, gaps.size())));
            }
            source.add(symbol == GAP ? gaps.get(gaps.size() - 1) : new Symbol.Word(sourceWords.word(symbol)));
        }
        List<Symbol> target = Arrays.stream(target(rule))
                .mapToObj(symbol -> symbol < 0 ? gaps.get(-1 - symbol) : new Symbol.Word(targetWords.word(symbol)))
                .toList();
        return new Rule(
                source,
                target,
                links(rule),
                columns.values.stream().map(column -> column.getFloat(rule)).toList(),
                columns.counts.stream().map(column -> column.getFloat(rule)).toList(),
                FloatArrayList.wrap(orientations.row(rule)),
                label(rule));
    }

    /** The rules that have these sides: none or one, unless they differ in their labels or the file repeats them. */
    public int[] find(RuleKey key) {
        int node = node(key.source());
        int[] target = new int[key.target().size()];
        for (int position = 0; position < target.length; position++) {
            Symbol symbol = key.target().get(position);
            target[position] = symbol instanceof Symbol.Gap gap ? -1 - gap.index() : targetWords.id(symbol.text());
            node = symbol instanceof Symbol.Word && target[position] < 0 ? -1 : node;
        }
        if (node < 0) {
            return new int[0];
        }
        return IntStream.range(firstRule(node), endRule(node))
                .filter(rule -> hasTarget(rule, target))
                .toArray();
    }

    /** The rules that {@code keep} accepts, numbered anew; word ids stay as they are. */
    public RuleTable filter(IntPredicate keep) {
        return filter(keep, Progress.silent());
    }

    /** The same, for a table that is large enough to take time. */
    public RuleTable filter(IntPredicate keep, Progress progress) {
        return RuleTableBuilder.copy(
                this, IntStream.range(0, size()).filter(keep).toArray(), progress);
    }

    boolean hasTarget(int rule, int[] target) {
        if (targetLength(rule) != target.length) {
            return false;
        }
        for (int position = 0; position < target.length; position++) {
            if (targetSymbol(rule, position) != target[position]) {
                return false;
            }
        }
        return true;
    }

    RuleColumns columns() {
        return columns;
    }

    Orientations orientations() {
        return orientations;
    }

    RuleTable with(Orientations others) {
        return new RuleTable(sourceWords, targetWords, scoreNames, scale, columns, others);
    }
}
