package org.chiasma.translate.internal;

import it.unimi.dsi.fastutil.longs.Long2ObjectOpenHashMap;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.chiasma.syntax.DependencyTree;
import org.chiasma.syntax.Parser;
import org.chiasma.syntax.Word;

/**
 * Counts on the source's parse (Katz-Brown and Collins 2008): arcs whose two words are translated in English order, and
 * subtrees that are left half translated (the cohesion of Cherry 2008). Words of one phrase are in no order.
 */
public final class SourceDependencies implements Feature.OfSentence {
    /** An arc is counted if its head is translated first, or if its dependent is. */
    private record Construction(String label, Set<String> relations, boolean headFirst) {}

    private static final List<Construction> CONSTRUCTIONS = List.of(
            new Construction("subject, verb", Set.of("nsubj", "csubj"), false),
            new Construction("verb, object", Set.of("obj", "ccomp"), true),
            new Construction("verb, oblique", Set.of("obl", "iobj"), true),
            new Construction("noun, clause", Set.of("acl"), true),
            new Construction("noun, genitive", Set.of("nmod"), true));

    private final Parser parser;

    public SourceDependencies(Parser parser) {
        this.parser = parser;
    }

    @Override
    public List<String> labels() {
        return Stream.concat(CONSTRUCTIONS.stream().map(Construction::label), Stream.of("interruptions"))
                .toList();
    }

    @Override
    public Feature on(Input input) {
        return new Counter(parser.parse(input.source()));
    }

    /** The words that are covered, and the last phrase. A state is the number of one of these. */
    private record Place(BitSet covered, int start, int end) {}

    private static final class Move {
        private final int[] counts = new int[CONSTRUCTIONS.size() + 1];
        private int next;
    }

    private final class Counter implements Feature.OfPrefix {
        private final DependencyTree tree;
        private final BitSet[] subtrees;
        private final int[] constructions;
        private final List<Place> places = new ArrayList<>(List.of(new Place(new BitSet(), 0, 0)));
        private final Map<Place, Integer> numbers = new HashMap<>();
        private final Long2ObjectOpenHashMap<Move> moves = new Long2ObjectOpenHashMap<>();

        Counter(DependencyTree tree) {
            this.tree = tree;
            subtrees = new BitSet[tree.size()];
            constructions = new int[tree.size()];
            for (int word = 0; word < tree.size(); word++) {
                String relation = tree.word(word).relation();
                subtrees[word] = new BitSet();
                tree.subtree(word).forEach(subtrees[word]::set);
                constructions[word] = IntStream.range(0, CONSTRUCTIONS.size())
                        .filter(each -> CONSTRUCTIONS.get(each).relations.contains(relation))
                        .findFirst()
                        .orElse(-1);
            }
        }

        @Override
        public List<String> labels() {
            return SourceDependencies.this.labels();
        }

        @Override
        public long startState() {
            return 0;
        }

        @Override
        public long extend(long state, Item item, Input input, Scores scores) {
            long key = state << 32 | (long) item.start << 16 | item.end;
            Move move = moves.get(key);
            if (move == null) {
                move = move(places.get((int) state), item.start, item.end);
                moves.put(key, move);
            }
            for (int index = 0; index < move.counts.length; index++) {
                scores.add(index, move.counts[index]);
            }
            return move.next;
        }

        private Move move(Place from, int start, int end) {
            BitSet covered = (BitSet) from.covered.clone();
            covered.set(start, end);
            Move move = new Move();
            for (int word = 0; word < tree.size(); word++) {
                if (constructions[word] >= 0 && tree.head(word) != Word.ROOT) {
                    boolean headFirst = CONSTRUCTIONS.get(constructions[word]).headFirst;
                    int first = headFirst ? tree.head(word) : word;
                    int second = headFirst ? word : tree.head(word);
                    move.counts[constructions[word]] += first >= start && first < end && !covered.get(second) ? 1 : 0;
                }
            }
            boolean interrupts = from.end > 0
                    && (leavesOpen(from.start, start, end, covered) || leavesOpen(from.end - 1, start, end, covered));
            move.counts[CONSTRUCTIONS.size()] = interrupts ? 1 : 0;
            move.next = numbers.computeIfAbsent(new Place(covered, start, end), place -> {
                places.add(place);
                return places.size() - 1;
            });
            return move;
        }

        /** Whether the largest subtree around a word that does not hold all of the new phrase still has an open word. */
        private boolean leavesOpen(int word, int start, int end, BitSet covered) {
            int largest = -1;
            for (int node = word;
                    node != Word.ROOT && subtrees[node].nextClearBit(start) < end;
                    node = tree.head(node)) {
                largest = node;
            }
            return largest >= 0 && subtrees[largest].stream().anyMatch(inner -> !covered.get(inner));
        }
    }
}
