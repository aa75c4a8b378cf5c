package org.chiasma.itg.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.chiasma.align.AlignedPair;
import org.chiasma.align.Links;
import org.chiasma.itg.Biparse;
import org.chiasma.itg.Bispan;
import org.chiasma.itg.Derivation;
import org.chiasma.task.Progress;
import org.chiasma.text.SentencePair;

/**
 * A pair with its Viterbi derivation and its posteriors. As a fallback, a pair that is too long or has no parse is
 * halved on both sides until its pieces parse.
 */
final class ParsedPair implements Biparse {
    private final GrammarModel model;
    private final SentencePair pair;
    private final Bispan whole;
    private final List<Piece> pieces = new ArrayList<>();

    /** A parsed part of the pair. Its derivation and rules count positions from its own start. */
    private static final class Piece {
        private final Bispan span;
        private final Derivation derivation;
        private final PairRules rules;
        private final double[] expected;

        Piece(Bispan span, PairRules rules, Parser parser) {
            this.span = span;
            this.rules = rules;
            derivation = parser.best();
            expected = parser.expectedCounts();
        }

        double posterior(int source, int target) {
            return Math.min(1, rules.sumOverShapes(expected, rules.cell(source, target)));
        }
    }

    ParsedPair(GrammarModel model, SentencePair pair) {
        this.model = model;
        this.pair = pair;
        whole = new Bispan(0, pair.source().size(), 0, pair.target().size());
        parse(whole, model.newParser(Progress.silent()));
    }

    /** The confidence is the mean, over all words, of the posterior of the word's leaf. */
    AlignedPair aligned() {
        if (pair.hasEmptySide()) {
            return AlignedPair.EMPTY;
        }
        Links.Builder links = new Links.Builder();
        double sum = 0;
        for (Piece piece : pieces) {
            for (Derivation.Leaf leaf : piece.derivation.leaves()) {
                Bispan span = leaf.span();
                int source = span.sourceLength() > 0 ? span.sourceStart() : piece.rules.sourceLength();
                int target = span.targetLength() > 0 ? span.targetStart() : piece.rules.targetLength();
                sum += piece.posterior(source, target) * (span.sourceLength() + span.targetLength());
                if (!leaf.links().isEmpty()) {
                    links.add(piece.span.sourceStart() + source, piece.span.targetStart() + target);
                }
            }
        }
        float confidence = (float) (sum / (whole.sourceLength() + whole.targetLength()));
        return new AlignedPair(links.build(), confidence, derivation().isEmpty());
    }

    @Override
    public Optional<Derivation> derivation() {
        return pieces.stream()
                .filter(piece -> piece.span.equals(whole))
                .map(piece -> piece.derivation)
                .findFirst();
    }

    @Override
    public double posterior(int source, int target) {
        for (Piece piece : pieces) {
            if (piece.span.contains(source, target)) {
                return piece.posterior(source - piece.span.sourceStart(), target - piece.span.targetStart());
            }
        }
        return 0;
    }

    @Override
    public List<Term> terms(int source, int target) {
        Grammar grammar = model.grammar();
        Lexicon lexicon = grammar.lexicon();
        Biterminals biterminals = lexicon.biterminals();
        String sourceWord = pair.source().get(source);
        String targetWord = pair.target().get(target);
        List<Term> terms = new ArrayList<>();
        List<String> shapes = grammar.formalism().shapes();
        for (int shape = 0; shape < shapes.size(); shape++) {
            double probability = lexicon.probability(biterminals.slot(sourceWord, targetWord), shape);
            terms.add(
                    Term.of(shapes.get(shape), probability, "The probability of the rule that links these two words."));
        }
        terms.add(Term.of(
                "p(source / ε)",
                lexicon.probability(biterminals.slot(sourceWord, "")),
                "The probability of the source word with no translation."));
        terms.add(Term.of(
                "p(ε / target)",
                lexicon.probability(biterminals.slot("", targetWord)),
                "The probability of the target word with no translation."));
        List<String> structural = grammar.formalism().structuralRules();
        for (int rule = 0; rule < structural.size(); rule++) {
            terms.add(Term.of(
                    structural.get(rule),
                    grammar.structural(rule),
                    "The probability of this rule, which is the same for all words."));
        }
        return terms;
    }

    private void parse(Bispan span, Parser parser) {
        if (span.sourceLength() == 0 || span.targetLength() == 0) {
            return;
        }
        SentencePair part = new SentencePair(
                pair.source().subList(span.sourceStart(), span.sourceEnd()),
                pair.target().subList(span.targetStart(), span.targetEnd()));
        if (!GrammarModel.isTooLong(part)) {
            PairWeights weights = model.weigh(part);
            if (parser.parse(weights)) {
                pieces.add(new Piece(span, weights.rules(), parser));
                return;
            }
        }
        if (span.sourceLength() + span.targetLength() > 2) {
            int source = span.sourceStart() + span.sourceLength() / 2;
            int target = span.targetStart() + span.targetLength() / 2;
            parse(new Bispan(span.sourceStart(), source, span.targetStart(), target), parser);
            parse(new Bispan(source, span.sourceEnd(), target, span.targetEnd()), parser);
        }
    }
}
