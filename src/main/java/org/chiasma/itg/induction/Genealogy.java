package org.chiasma.itg.induction;

import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.AbstractList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.chiasma.itg.Bispan;
import org.chiasma.itg.internal.Spans;
import org.chiasma.text.SentencePair;

/** Where the rules of one course came from, and what became of them. Rules go by {@link InducedRule#number}. */
public final class Genealogy {
    private final RulePool pool;
    private final int[] pairRules;
    private final Course course;
    private final Int2ObjectOpenHashMap<IntArrayList> pairsByRule = new Int2ObjectOpenHashMap<>();

    /** The numbers of the steps, ascending, by their whole and by each of their pieces. */
    private final Int2ObjectOpenHashMap<IntArrayList> byWhole = new Int2ObjectOpenHashMap<>();

    private final Int2ObjectOpenHashMap<IntArrayList> byPiece = new Int2ObjectOpenHashMap<>();

    Genealogy(RulePool pool, int[] pairRules, Course course) {
        this.pool = pool;
        this.pairRules = pairRules;
        this.course = course;
        for (int pair = 0; pair < pairRules.length; pair++) {
            add(pairsByRule, pairRules[pair], pair);
        }
        for (Cut cut : cuts()) {
            add(byWhole, cut.rule(), cut.number());
            cut.pieces().forEach(piece -> add(byPiece, piece.rule(), cut.number()));
        }
    }

    public Course course() {
        return course;
    }

    /** Every cut or chunk, as they were made. The list is a view that makes each on request. */
    public List<Cut> cuts() {
        return new AbstractList<>() {
            @Override
            public Cut get(int number) {
                return cut(number);
            }

            @Override
            public int size() {
                return course.steps().size();
            }
        };
    }

    public SentencePair words(int rule) {
        return pool.text(rule);
    }

    /** The rule with these words, if it is a training pair or this course has had it. */
    public OptionalInt find(SentencePair words) {
        int rule = pool.find(pool.encode(words).fingerprint);
        boolean known = rule != RulePool.ABSENT
                && (pairsByRule.containsKey(rule)
                        || byWhole.containsKey(rule)
                        || byPiece.containsKey(rule)
                        || course.hasStartRule(rule));
        return known ? OptionalInt.of(rule) : OptionalInt.empty();
    }

    /** The rule that is a whole training pair; none if the pair was left out. */
    public OptionalInt ruleOf(int pair) {
        return pair < pairRules.length && pairRules[pair] != RulePool.ABSENT
                ? OptionalInt.of(pairRules[pair])
                : OptionalInt.empty();
    }

    /** How many cuts gave this rule; 0 in a bottom-up course. */
    public int parentCount(int rule) {
        return course.method().isTopDown() ? listed(byPiece, rule).size() : 0;
    }

    /**
     * A rule's family tree. In a top-down course these are some of the rules that it was cut from, each with its first
     * line of descent from a sentence pair. For a chunk it is the first pair that had it, and the chunk's parts.
     *
     * @param from the first of the {@link #parentCount} parents to show, and {@code limit} the most
     */
    public Kin family(int rule, int from, int limit) {
        if (!course.method().isTopDown()) {
            return chunkFamily(rule);
        }
        IntList origins = listed(byPiece, rule);
        List<Kin> parents = origins.intStream()
                .skip(from)
                .limit(limit)
                .mapToObj(number ->
                        ancestor(cut(number), rule, Spans.bispan(pool.get(rule).whole())))
                .toList();
        return kin(rule, Optional.empty(), Optional.empty(), parents, origins.size() - parents.size());
    }

    /** A rule with the pieces of its first cut, and theirs in turn. */
    public Kin descent(int rule) {
        return descent(rule, 0);
    }

    /** The same from one particular cut. */
    public Kin descent(Cut cut) {
        int next = course.method().isTopDown() ? cut.number() + 1 : 0;
        List<Kin> pieces =
                cut.pieces().stream().map(piece -> descent(piece.rule(), next)).toList();

        return kin(cut.rule(), Optional.of(cut), Optional.of(cut.shared().span()), pieces, 0);
    }

    private Kin descent(int rule, int firstStep) {
        return listed(byWhole, rule)
                .intStream()
                .filter(number -> number >= firstStep)
                .mapToObj(number -> descent(cut(number)))
                .findFirst()
                .orElseGet(() -> kin(rule, Optional.empty(), Optional.empty(), List.of(), 0));
    }

    /** The whole of a cut; {@code marked} lies in its piece {@code child}. */
    private Kin ancestor(Cut cut, int child, Bispan marked) {
        Bispan place = cut.pieces().stream()
                .filter(piece -> piece.rule() == child)
                .findFirst()
                .orElseThrow()
                .span();
        int shift = Spans.of(place.sourceStart(), place.sourceStart(), place.targetStart(), place.targetStart());
        Bispan moved = Spans.bispan(Spans.of(marked) + shift);
        int[] earlier = listed(byPiece, cut.rule())
                .intStream()
                .filter(number -> number < cut.number())
                .toArray();
        List<Kin> parent = pairsByRule.containsKey(cut.rule()) || earlier.length == 0
                ? List.of()
                : List.of(ancestor(cut(earlier[0]), cut.rule(), moved));
        return kin(cut.rule(), Optional.of(cut), Optional.of(moved), parent, earlier.length - parent.size());
    }

    private Kin chunkFamily(int rule) {
        Kin chunk = descent(rule);
        int text = chunk.cut()
                .map(cut -> course.steps().get(cut.number()).seenIn())
                .orElse(rule);
        if (text == rule) {
            return chunk;
        }
        int source =
                Collections.indexOfSubList(words(text).source(), chunk.words().source());
        int target =
                Collections.indexOfSubList(words(text).target(), chunk.words().target());
        Bispan place = Spans.bispan(pool.get(rule).whole() + Spans.of(source, source, target, target));
        return kin(text, Optional.empty(), Optional.of(place), List.of(chunk), 0);
    }

    private Kin kin(int rule, Optional<Cut> cut, Optional<Bispan> marked, List<Kin> relatives, int omitted) {
        return new Kin(rule, words(rule), cut, marked, listed(pairsByRule, rule), relatives, omitted);
    }

    private Cut cut(int number) {
        Step step = course.steps().get(number);
        Bisegment whole = pool.get(step.rule());
        List<Cut.Piece> pieces = Arrays.stream(Cuts.pieces(step.cut(), whole))
                .mapToObj(span -> new Cut.Piece(
                        pool.find(whole.fingerprint(span)), Spans.bispan(span), span == Cuts.span(step.cut())))
                .toList();
        return new Cut(
                number,
                step.round(),
                step.rule(),
                pieces,
                Cuts.isInverted(step.cut()),
                step.together(),
                step.modelBits(),
                step.dataBits());
    }

    private static IntList listed(Int2ObjectOpenHashMap<IntArrayList> lists, int rule) {
        return lists.containsKey(rule) ? lists.get(rule) : IntList.of();
    }

    private static void add(Int2ObjectOpenHashMap<IntArrayList> lists, int rule, int value) {
        IntArrayList list = lists.computeIfAbsent(rule, unseen -> new IntArrayList(1));
        if (list.isEmpty() || list.topInt() != value) {
            list.add(value);
        }
    }
}
