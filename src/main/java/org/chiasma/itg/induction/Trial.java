package org.chiasma.itg.induction;

import it.unimi.dsi.fastutil.longs.Long2ObjectOpenHashMap;
import it.unimi.dsi.fastutil.objects.ObjectOpenHashSet;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;

/**
 * What it would save to make several cuts at once, by the closed-form estimate of Saers, Addanki and Wu (2013): first the
 * new probabilities and symbols, then each rule's probability against the product of those that replace it. Pricing only
 * reads the grammar.
 */
final class Trial {
    /** One cut of one rule. */
    record Candidate(int rule, int cut) {}

    /** A distinct piece of the trial's cuts. */
    private static final class Piece {
        final boolean isNew;
        double probability;
        int references;

        Piece(WorkingGrammar grammar, int rule) {
            isNew = !grammar.has(rule);
            probability = grammar.probability(rule);
        }
    }

    /** A candidate with its pieces' spans, and the shares that the structural rule and the pieces get. */
    private static final class Member {
        final Candidate candidate;
        final Bisegment words;
        final int[] spans;
        final Piece[] pieces;
        final double[] shares;

        Member(Candidate candidate, Bisegment words, Proposer proposer) {
            this.candidate = candidate;
            this.words = words;
            spans = Cuts.pieces(candidate.cut, words);
            pieces = new Piece[spans.length];
            shares = proposer.shares(candidate.rule, candidate.cut, spans.length);
        }

        int structural() {
            return RulePool.structural(Cuts.isInverted(candidate.cut));
        }
    }

    private final WorkingGrammar grammar;
    private final boolean countsUses;
    private final List<Member> members;
    private final Long2ObjectOpenHashMap<Piece> pieces;
    private final double[] structure;

    private Trial(WorkingGrammar grammar, List<Member> members, boolean countsUses) {
        this.grammar = grammar;
        this.members = members;
        this.countsUses = countsUses;
        pieces = new Long2ObjectOpenHashMap<>(2 * members.size());
        structure = new double[] {grammar.probability(RulePool.STRAIGHT), grammar.probability(RulePool.INVERTED)};
        members.forEach(this::shareOut);
    }

    /**
     * Prices those of the candidates that are still possible, with the first cut of each rule. A rule that is a piece of
     * another waits for a later round.
     *
     * @param candidates with those of one rule next to each other
     * @param countsUses whether a rule's loss counts once for each use; then a rule that would lose more than its own cut
     *     saves is left whole
     */
    static Trial of(WorkingGrammar grammar, List<Candidate> candidates, Proposer proposer, boolean countsUses) {
        List<Member> members = new ArrayList<>();
        int last = RulePool.ABSENT;
        for (Candidate candidate : candidates) {
            if (candidate.rule != last && grammar.mayCut(candidate.rule)) {
                members.add(new Member(candidate, grammar.pool().get(candidate.rule), proposer));
            }
            last = candidate.rule;
        }
        Trial all = new Trial(grammar, members, countsUses);
        Trial apart = all.keeping(member -> !all.pieces.containsKey(member.words.fingerprint));
        return countsUses
                ? apart.keeping(member -> apart.modelBits(member, false) + apart.dataBits(member) > 0)
                : apart;
    }

    double savedBits() {
        return savedModelBits() + savedDataBits();
    }

    /** Cuts keep every word, so words are saved only where a piece is there already. */
    double savedModelBits() {
        if (members.isEmpty()) {
            return 0;
        }
        Serialisation.Change change = grammar.symbols().change();
        Set<Piece> written = new ObjectOpenHashSet<>(members.size());
        BitSet joins = new BitSet();
        for (Member member : members) {
            joins.set(member.structural());
            for (int place = 0; place < member.pieces.length; place++) {
                if (!member.pieces[place].isNew || !written.add(member.pieces[place])) {
                    change.words(member.words, member.spans[place], -1);
                }
            }
        }
        change.heads(written.size() - members.size());
        joins.stream().filter(rule -> !grammar.has(rule)).forEach(rule -> change.rule(grammar.pool(), rule, 1));
        return change.savedBits();
    }

    double savedDataBits() {
        double bits = 0;
        for (Member member : members) {
            bits += dataBits(member);
        }
        return bits;
    }

    /** Makes the cuts. A new rule's cost is divided among the cuts that need it, so the steps sum to the saving. */
    List<Step> commit(int round) {
        double[] own =
                members.stream().mapToDouble(member -> modelBits(member, true)).toArray();
        double rest = (savedModelBits() - Arrays.stream(own).sum()) / members.size();
        List<Step> steps = new ArrayList<>();
        for (Member member : members) {
            steps.add(new Step(
                    round,
                    member.candidate.rule,
                    member.candidate.cut,
                    members.size(),
                    RulePool.ABSENT,
                    own[steps.size()] + rest,
                    dataBits(member)));
        }
        members.forEach(member -> grammar.cut(member.candidate.rule, member.candidate.cut, member.shares));
        return steps;
    }

    private Trial keeping(Predicate<Member> keep) {
        List<Member> kept = new ArrayList<>(members);
        return kept.removeIf(keep.negate()) ? new Trial(grammar, kept, countsUses) : this;
    }

    private void shareOut(Member member) {
        double probability = grammar.probability(member.candidate.rule);
        structure[member.structural()] += member.shares[0] * probability;
        for (int place = 0; place < member.spans.length; place++) {
            long fingerprint = member.words.fingerprint(member.spans[place]);
            Piece piece = pieces.get(fingerprint);
            if (piece == null) {
                piece = new Piece(grammar, grammar.pool().find(fingerprint));
                pieces.put(fingerprint, piece);
            }
            piece.probability += member.shares[1 + place] * probability;
            piece.references++;
            member.pieces[place] = piece;
        }
    }

    private double dataBits(Member member) {
        double bits = (member.pieces.length - 1) * Serialisation.lg(structure[member.structural()])
                - Serialisation.lg(grammar.probability(member.candidate.rule));
        for (Piece piece : member.pieces) {
            bits += Serialisation.lg(piece.probability);
        }
        return countsUses ? grammar.uses(member.candidate.rule) * bits : bits;
    }

    /** About what one cut saves in the grammar, with or without its part of the piece that all share. */
    private double modelBits(Member member, boolean paysForShared) {
        double head = grammar.symbols().headBits();
        double bits = head;
        for (int place = 0; place < member.pieces.length; place++) {
            Piece piece = member.pieces[place];
            double words = grammar.symbols().wordBits(member.words, member.spans[place]);
            boolean pays = piece.isNew && (paysForShared || member.spans[place] != Cuts.span(member.candidate.cut));
            bits += pays ? words - (head + words) / piece.references : words;
        }
        return bits;
    }
}
