package org.chiasma.itg.internal;

import java.io.IOException;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.chiasma.align.AlignedPair;
import org.chiasma.align.AlignmentModel;
import org.chiasma.itg.BeamTrace;
import org.chiasma.itg.Biparse;
import org.chiasma.itg.Inspectable;
import org.chiasma.task.Progress;
import org.chiasma.text.InputException;
import org.chiasma.text.ModelInput;
import org.chiasma.text.ModelOutput;
import org.chiasma.text.SentencePair;

/** A trained grammar and the search with which it aligns. */
public record GrammarModel(Grammar grammar, Search search) implements Inspectable {
    /** The most words on a side that are parsed as one. Positions must fit {@link Spans}, and values a double. */
    public static final int LENGTH_LIMIT = 100;

    private static final int VERSION = 1;

    public static GrammarModel read(Formalism formalism, ModelInput in) throws IOException {
        int version = in.readInt();
        if (version != VERSION) {
            throw new InputException(
                    "",
                    0,
                    "This " + formalism.title() + " model has layout " + version + ", and only " + VERSION
                            + " is known.",
                    "Use the version of Chiasma that saved it, or train the model again.");
        }
        Search search = Search.read(in);
        double[] structure = in.readDoubles();
        return new GrammarModel(new Grammar(formalism, Lexicon.read(in), structure), search);
    }

    @Override
    public void write(ModelOutput out) throws IOException {
        out.writeInt(VERSION);
        search.write(out);
        out.writeDoubles(grammar.structure());
        grammar.lexicon().write(out);
    }

    @Override
    public List<AlignedPair> align(SentencePair pair) {
        return List.of(new ParsedPair(this, pair).aligned());
    }

    @Override
    public Biparse explain(SentencePair pair, int output) {
        return new ParsedPair(this, pair);
    }

    @Override
    public int beam() {
        return search.beam();
    }

    @Override
    public BeamTrace trace(SentencePair pair, int beam, int k, Progress progress) {
        Parser parser = new GrammarModel(grammar, search.withBeam(beam)).newParser(progress);
        if (pair.hasEmptySide() || isTooLong(pair)) {
            return new BeamTrace(List.of(), List.of(), 0, Double.NEGATIVE_INFINITY);
        }
        progress.report(0);
        parser.parse(weigh(pair));
        progress.report(0.3);
        BeamTrace trace = parser.trace(k);
        progress.report(1);
        return trace;
    }

    @Override
    public List<LexicalRule> lexicon() {
        return grammar.lexicon().rules();
    }

    @Override
    public Map<String, Double> structuralRules() {
        Map<String, Double> rules = new LinkedHashMap<>();
        Lexicon lexicon = grammar.lexicon();
        if (lexicon.shapes() > 1) {
            // The words are part of these rules, so each shape is shown as its sum over all biterminals.
            for (String shape : grammar.formalism().shapes()) {
                rules.put(shape, lexicon.mass(rules.size()));
            }
        }
        List<String> names = grammar.formalism().structuralRules();
        for (int rule = 0; rule < names.size(); rule++) {
            rules.put(names.get(rule), grammar.structural(rule));
        }
        return Collections.unmodifiableMap(rules);
    }

    @Override
    public AlignmentModel withBeam(int beam) {
        return new GrammarModel(grammar, search.withBeam(beam));
    }

    public Parser newParser(Progress progress) {
        return new Parser(grammar.formalism().newBiparser(search), search, progress);
    }

    public PairWeights weigh(SentencePair pair) {
        int[] slots = grammar.lexicon().biterminals().slots(pair);
        return grammar.formalism()
                .weigh(grammar, pair.source().size(), pair.target().size(), slots);
    }

    static boolean isTooLong(SentencePair pair) {
        return Math.max(pair.source().size(), pair.target().size()) > LENGTH_LIMIT;
    }
}
