package org.chiasma.translate.rules;

import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.StringJoiner;
import java.util.function.IntPredicate;
import org.chiasma.task.Progress;
import org.chiasma.translate.rules.internal.SymbolTrie;

/** Each rule's shape and pattern. A pattern is the rule with each run of words as w: {@code X1 w X2 → X2 w X1}. */
final class RulePatterns {
    private static final int WORDS = 0;
    private static final int ARROW = 1;

    private final SymbolTrie trie = new SymbolTrie();
    private final int[] patterns;
    private final byte[] shapes;

    /** The number of rules of each pattern, by its node. */
    private final Int2IntOpenHashMap counts = new Int2IntOpenHashMap();

    private final List<RuleShape> allShapes = List.of(RuleShape.values());
    private final Set<RuleShape> present = EnumSet.noneOf(RuleShape.class);

    RulePatterns(RuleTable table, Progress progress) {
        patterns = new int[table.size()];
        shapes = new byte[table.size()];
        int rule = 0;
        while (rule < table.size()) {
            progress.checkCancelled();
            int[] source = table.source(rule);
            int arrow = trie.extend(extend(SymbolTrie.ROOT, source), ARROW);
            for (int end = table.endRule(table.node(rule)); rule < end; rule++) {
                int[] target = table.target(rule);
                RuleShape shape = RuleShape.of(source.length, target);
                patterns[rule] = extend(arrow, target);
                shapes[rule] = (byte) allShapes.indexOf(shape);
                counts.addTo(patterns[rule], 1);
                present.add(shape);
            }
        }
    }

    RuleShape shape(int rule) {
        return allShapes.get(shapes[rule]);
    }

    List<RuleShape> shapes() {
        return List.copyOf(present);
    }

    /** The number of rules of each pattern, the commonest first. */
    Map<String, Integer> counts() {
        Map<String, Integer> named = new LinkedHashMap<>();
        counts.keySet()
                .intStream()
                .boxed()
                .sorted(Comparator.<Integer>comparingInt(node -> -counts.get((int) node))
                        .thenComparingInt(node -> node))
                .forEach(node -> named.put(text(node), counts.get((int) node)));
        return named;
    }

    /** Accepts the rules of a pattern, whose arrow may be typed as {@code ->} or {@code |||}. */
    IntPredicate matching(String pattern) {
        String wanted = pattern.replaceAll("->|\\|\\|\\|", "→").replace(" ", "");
        int node = counts.keySet()
                .intStream()
                .filter(each -> text(each).replace(" ", "").equalsIgnoreCase(wanted))
                .findFirst()
                .orElse(-1);
        return rule -> patterns[rule] == node;
    }

    private int extend(int from, int[] side) {
        int node = from;
        for (int at = 0; at < side.length; at++) {
            if (side[at] < 0 || at == 0 || side[at - 1] < 0) {
                node = trie.extend(node, Math.min(WORDS, side[at]));
            }
        }
        return node;
    }

    private String text(int node) {
        StringJoiner text = new StringJoiner(" ");
        int sourceGaps = 0;
        boolean inTarget = false;
        for (int symbol : trie.symbols(node)) {
            inTarget |= symbol == ARROW;
            if (symbol < 0) {
                text.add("X" + (inTarget ? -symbol : ++sourceGaps));
            } else {
                text.add(symbol == ARROW ? "→" : "w");
            }
        }
        return text.toString();
    }
}
