package org.chiasma.itg.induction;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.chiasma.align.AlignedPair;
import org.chiasma.align.Links;
import org.chiasma.itg.Biparse;
import org.chiasma.itg.Bispan;
import org.chiasma.itg.Derivation;
import org.chiasma.itg.internal.PairWeights;
import org.chiasma.itg.internal.Parser;
import org.chiasma.itg.internal.Spans;
import org.chiasma.task.Progress;

/** A pair's best phrasal derivation, whose leaves the token ITG links word by word, and the posteriors of its rules. */
final class PhrasalParse implements Biparse {
    private final Bisegment words;
    private final RuleFinder.Found found;
    private final PhrasalGrammar grammar;
    private final TokenItg tokens;
    private final double[] expected;
    private final Derivation derivation;

    /** By phrase of the pair: its links, once they were needed. */
    private final Map<Integer, Links> phraseLinks = new ConcurrentHashMap<>();

    PhrasalParse(Bisegment words, PhrasalBiparser.Parse parse, PhrasalGrammar grammar, TokenItg tokens) {
        this.words = words;
        this.grammar = grammar;
        this.tokens = tokens;
        found = parse.found();
        expected = parse.parser().expectedCounts();
        derivation = linked(parse.parser().best(), words, tokens, parse.parser());
    }

    /** The same tree with each leaf's links; the parser is used up. */
    static Derivation linked(Derivation tree, Bisegment words, TokenItg tokens, Parser parser) {
        if (tree instanceof Derivation.Branch branch) {
            return new Derivation.Branch(
                    branch.span(),
                    branch.inverted(),
                    linked(branch.left(), words, tokens, parser),
                    linked(branch.right(), words, tokens, parser));
        }
        Links within = tokens.links(words.part(Spans.of(tree.span())), parser);
        Links.Builder links = new Links.Builder();
        for (int link = 0; link < within.size(); link++) {
            links.add(
                    tree.span().sourceStart() + within.source(link), tree.span().targetStart() + within.target(link));
        }
        return new Derivation.Leaf(tree.span(), links.build());
    }

    /** The confidence is the mean, over all words, of the posterior of the word's leaf. */
    AlignedPair aligned() {
        double sum = 0;
        for (Derivation.Leaf leaf : derivation.leaves()) {
            sum += Math.min(1, posterior(leaf.span()))
                    * (leaf.span().sourceLength() + leaf.span().targetLength());
        }
        return new AlignedPair(derivation.links(), (float) Math.min(1, sum / words.length()), false);
    }

    @Override
    public Optional<Derivation> derivation() {
        return Optional.of(derivation);
    }

    /** The posterior of all the rules that link the two words. */
    @Override
    public double posterior(int source, int target) {
        double sum = 0;
        for (int phrase = 0; phrase < found.weights().phraseCount(); phrase++) {
            Bispan span = span(phrase);
            if (span.contains(source, target)
                    && links(phrase).contains(source - span.sourceStart(), target - span.targetStart())) {
                sum += expected[PairWeights.FIRST_PHRASE + phrase];
            }
        }
        return Math.min(1, sum);
    }

    @Override
    public List<Term> terms(int source, int target) {
        double shared = 0;
        int likeliest = -1;
        for (int phrase = 0; phrase < found.weights().phraseCount(); phrase++) {
            int rule = PairWeights.FIRST_PHRASE + phrase;
            if (span(phrase).contains(source, target)) {
                shared += expected[rule];
                likeliest = likeliest < 0 || expected[rule] > expected[likeliest] ? rule : likeliest;
            }
        }
        List<Term> terms = new ArrayList<>();
        terms.add(Term.of("in one rule", Math.min(1, shared), "The posterior that one lexical rule has both words."));
        if (likeliest >= 0) {
            Bispan span = span(likeliest - PairWeights.FIRST_PHRASE);
            terms.add(new Term(
                    "that rule's words",
                    span.sourceLength() + " and " + span.targetLength(),
                    "The source and target words of the likeliest such rule; the token ITG links them."));
            terms.add(Term.of(
                    "X → e/f",
                    grammar.probabilityOf(found.rules().getInt(likeliest)),
                    "The probability of that rule."));
        }
        return terms;
    }

    /** A rule with an empty side is the same wherever that side is put. */
    private double posterior(Bispan leaf) {
        double sum = 0;
        for (int phrase = 0; phrase < found.weights().phraseCount(); phrase++) {
            Bispan span = span(phrase);
            boolean same = span.sourceLength() == leaf.sourceLength()
                    && span.targetLength() == leaf.targetLength()
                    && (leaf.sourceLength() == 0 || span.sourceStart() == leaf.sourceStart())
                    && (leaf.targetLength() == 0 || span.targetStart() == leaf.targetStart());
            sum += same ? expected[PairWeights.FIRST_PHRASE + phrase] : 0;
        }
        return sum;
    }

    private Bispan span(int phrase) {
        return Spans.bispan(found.weights().phraseSpan(phrase));
    }

    private Links links(int phrase) {
        return phraseLinks.computeIfAbsent(
                phrase,
                unseen -> tokens.links(
                        words.part(found.weights().phraseSpan(phrase)),
                        tokens.model().newParser(Progress.silent())));
    }
}
