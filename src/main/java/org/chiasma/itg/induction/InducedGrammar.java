package org.chiasma.itg.induction;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.chiasma.align.AlignedPair;
import org.chiasma.align.AlignmentModel;
import org.chiasma.align.Explanation;
import org.chiasma.align.Links;
import org.chiasma.itg.BeamTrace;
import org.chiasma.itg.Derivation;
import org.chiasma.itg.Inspectable;
import org.chiasma.itg.internal.Parser;
import org.chiasma.task.Progress;
import org.chiasma.task.Workers;
import org.chiasma.text.InputException;
import org.chiasma.text.ModelInput;
import org.chiasma.text.ModelOutput;
import org.chiasma.text.SentencePair;

/**
 * An induced phrasal ITG with the history of its rules, and the token ITG that links the words within them. Immutable,
 * and safe to use from several threads.
 */
public final class InducedGrammar implements Inspectable {
    private static final int VERSION = 1;
    private static final int SHARD = 64;

    /** So many segmentations are looked at for each derivation wanted, since many give the same links. */
    private static final int SPARE_DERIVATIONS = 4;

    private final RulePool pool;

    /** By training pair: the rule that is the whole pair, or {@link RulePool#ABSENT} if it was left out. */
    private final int[] pairRules;

    private final TokenItg tokens;
    private final List<Course> courses;
    private final Mixture mixture;
    private final int beam;
    private final PhrasalGrammar grammar;
    private final RuleFinder finder;

    InducedGrammar(RulePool pool, int[] pairRules, TokenItg tokens, List<Course> courses, Mixture mixture, int beam) {
        this.pool = pool;
        this.pairRules = pairRules;
        this.tokens = tokens;
        this.courses = courses;
        this.mixture = mixture;
        this.beam = beam;
        grammar = mixture.of(courses);
        finder = new RuleFinder(grammar, pool);
    }

    /** What each method did: one course, or two that are interpolated. */
    public List<Course> courses() {
        return courses;
    }

    /** The lexical rules, most probable first. The list is made anew at each call. */
    public List<InducedRule> rules() {
        return InducedRule.of(grammar, pool);
    }

    /** The number of lexical and structural rules. */
    public int size() {
        return grammar.size();
    }

    /** The probability of a structural rule; 0 if the grammar lacks it. */
    public double structural(boolean inverted) {
        return grammar.probabilityOf(RulePool.structural(inverted));
    }

    /** The same induction with the grammars of each method's last {@code rounds} rounds averaged. */
    public InducedGrammar mixing(int rounds) {
        if (rounds < 1) {
            throw new IllegalArgumentException("At least one round is needed, not " + rounds);
        }
        return new InducedGrammar(pool, pairRules, tokens, courses, new Mixture(rounds, mixture.weight()), beam);
    }

    /** The grammar of single words that was learned first. */
    public Inspectable tokenItg() {
        return tokens.model();
    }

    /** For each rule, the links of its best derivation under the token ITG. */
    public List<Links> links(List<SentencePair> rules, Workers workers, Progress progress) {
        List<Links> links = new ArrayList<>(Collections.nCopies(rules.size(), Links.NONE));
        Workers.ShardJob<Parser> parse = (parser, from, to) -> {
            for (int place = from; place < to; place++) {
                links.set(place, tokens.links(pool.encode(rules.get(place)), parser));
            }
        };
        workers.accumulate(rules.size(), SHARD, () -> tokens.newParser(beam, progress), parse, progress);
        return links;
    }

    /** For each rule, how often its sides occur in the training pairs. */
    public List<Cooccurrence> cooccurrences(List<SentencePair> rules, Progress progress) {
        List<Bisegment> pairs = Arrays.stream(pairRules)
                .filter(rule -> rule != RulePool.ABSENT)
                .mapToObj(pool::get)
                .toList();
        return Cooccurrence.count(rules.stream().map(pool::encode).toList(), pairs, progress);
    }

    /** Indexes the cuts of one of its courses, which takes a moment. */
    public Genealogy genealogy(Course course) {
        return new Genealogy(pool, pairRules, course);
    }

    @Override
    public List<AlignedPair> align(SentencePair pair) {
        return List.of(parse(pair).map(PhrasalParse::aligned).orElseGet(() -> fallback(pair)));
    }

    @Override
    public Explanation explain(SentencePair pair, int output) {
        return parse(pair)
                .<Explanation>map(parse -> parse)
                .orElseGet(() -> tokens.model().explain(pair, 0));
    }

    @Override
    public int beam() {
        return beam;
    }

    @Override
    public BeamTrace trace(SentencePair pair, int width, int k, Progress progress) {
        Bisegment words = pool.encode(pair);
        Optional<RuleFinder.Found> found = fits(pair) ? finder.find(words) : Optional.empty();
        if (found.isEmpty()) {
            return new BeamTrace(List.of(), List.of(), 0, Double.NEGATIVE_INFINITY);
        }
        Parser parser = tokens.newParser(width, progress);
        parser.parse(found.get().weights());
        BeamTrace trace = parser.trace(SPARE_DERIVATIONS * k);
        Set<Links> seen = new HashSet<>();
        List<BeamTrace.Scored> best = new ArrayList<>();
        for (BeamTrace.Scored scored : trace.best()) {
            Derivation linked = PhrasalParse.linked(scored.derivation(), words, tokens, parser);
            if (best.size() < k && seen.add(linked.links())) {
                best.add(new BeamTrace.Scored(linked, scored.logProbability()));
            }
        }
        return new BeamTrace(trace.agendas(), best, trace.edges(), trace.logInside());
    }

    /** The words of a side are joined by spaces. */
    @Override
    public List<LexicalRule> lexicon() {
        return rules().stream()
                .map(rule -> new LexicalRule(
                        String.join(" ", rule.words().source()),
                        String.join(" ", rule.words().target()),
                        rule.probability()))
                .toList();
    }

    @Override
    public Map<String, Double> structuralRules() {
        Map<String, Double> rules = new LinkedHashMap<>();
        for (String notation : tokens.model().structuralRules().keySet()) {
            rules.put(notation, grammar.probabilityOf(rules.size()));
        }
        return Collections.unmodifiableMap(rules);
    }

    @Override
    public AlignmentModel withBeam(int width) {
        return new InducedGrammar(pool, pairRules, tokens, courses, mixture, width);
    }

    @Override
    public void write(ModelOutput out) throws IOException {
        out.writeInt(VERSION);
        pool.write(out);
        out.writeInts(pairRules);
        tokens.model().write(out);
        out.writeInt(courses.size());
        for (Course course : courses) {
            course.write(out);
        }
        out.writeInt(mixture.rounds());
        out.writeDouble(mixture.weight());
        out.writeInt(beam);
    }

    static InducedGrammar read(ModelInput in) throws IOException {
        int version = in.readInt();
        if (version != VERSION) {
            throw new InputException(
                    "",
                    0,
                    "This induced grammar has layout " + version + ", and only " + VERSION + " is known.",
                    "Use the version of Chiasma that saved it, or induce the grammar again.");
        }
        RulePool pool = RulePool.read(in);
        int[] pairRules = in.readInts();
        TokenItg tokens = TokenItg.read(in);
        List<Course> courses = new ArrayList<>();
        for (int left = in.readInt(); left > 0; left--) {
            courses.add(Course.read(pool, in));
        }
        Mixture mixture = new Mixture(in.readInt(), in.readDouble());
        return new InducedGrammar(pool, pairRules, tokens, List.copyOf(courses), mixture, in.readInt());
    }

    private Optional<PhrasalParse> parse(SentencePair pair) {
        Bisegment words = pool.encode(pair);
        return fits(pair)
                ? new PhrasalBiparser(finder, tokens, beam, Progress.silent())
                        .parse(words)
                        .map(parse -> new PhrasalParse(words, parse, grammar, tokens))
                : Optional.empty();
    }

    /** A pair that the grammar cannot derive is left to the token ITG. */
    private AlignedPair fallback(SentencePair pair) {
        AlignedPair byTokens = tokens.model().align(pair).get(0);
        return new AlignedPair(byTokens.links(), byTokens.confidence(), !pair.hasEmptySide());
    }

    private static boolean fits(SentencePair pair) {
        return !pair.hasEmptySide()
                && Math.max(pair.source().size(), pair.target().size()) <= Induction.LENGTH_LIMIT;
    }
}
