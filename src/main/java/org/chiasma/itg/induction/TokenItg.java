package org.chiasma.itg.induction;

import it.unimi.dsi.fastutil.ints.Int2DoubleOpenHashMap;
import java.io.IOException;
import java.util.stream.IntStream;
import org.chiasma.align.AlignerSettings;
import org.chiasma.align.Links;
import org.chiasma.itg.bracketing.SbitgAligner;
import org.chiasma.itg.internal.Biterminals;
import org.chiasma.itg.internal.Grammar;
import org.chiasma.itg.internal.GrammarModel;
import org.chiasma.itg.internal.Lexicon;
import org.chiasma.itg.internal.Parser;
import org.chiasma.itg.internal.Search;
import org.chiasma.itg.internal.Training;
import org.chiasma.task.Progress;
import org.chiasma.task.Workers;
import org.chiasma.text.Corpus;
import org.chiasma.text.ModelInput;

/** The ITG of single words that guides an induction. Its word ids are those of the corpus. */
record TokenItg(GrammarModel model) {
    static TokenItg train(Corpus corpus, int iterations, int beam, Workers workers, Progress progress) {
        AlignerSettings settings = AlignerSettings.DEFAULTS
                .with(Training.ITERATIONS.name(), Integer.toString(iterations))
                .with(Search.BEAM.name(), Integer.toString(beam));
        return new TokenItg((GrammarModel) new SbitgAligner().train(corpus, settings, workers, progress));
    }

    static TokenItg read(ModelInput in) throws IOException {
        return new TokenItg((GrammarModel) new SbitgAligner().read(in));
    }

    /** A bracketing biparser for one thread, which takes phrasal weights as well. */
    Parser newParser(int beam, Progress progress) {
        Search search = new Search(beam, true, true);
        return new Parser(model.grammar().formalism().newBiparser(search), search, progress);
    }

    boolean parse(Bisegment words, Parser parser) {
        Grammar grammar = model.grammar();
        int[] slots = grammar.lexicon().biterminals().slots(words.source, words.target);
        return parser.parse(grammar.formalism().weigh(grammar, words.source.length, words.target.length, slots));
    }

    /** The links of the best derivation of a rule's words. */
    Links links(Bisegment words, Parser parser) {
        if (words.source.length == 0 || words.target.length == 0) {
            return Links.NONE;
        }
        if (words.length() == 2) {
            return Links.of(0, 0);
        }
        return parse(words, parser) ? parser.best().links() : Links.NONE;
    }

    double structural(boolean inverted) {
        return model.grammar().structural(RulePool.structural(inverted));
    }

    /** Its singletons and its word pairs of at least some probability, as a grammar of a pool. */
    PhrasalGrammar asPhrasal(RulePool pool, double least) {
        Int2DoubleOpenHashMap probabilities = new Int2DoubleOpenHashMap();
        probabilities.put(RulePool.STRAIGHT, structural(false));
        probabilities.put(RulePool.INVERTED, structural(true));
        Lexicon lexicon = model.grammar().lexicon();
        lexicon.biterminals().forEach((source, target, slot) -> {
            if (lexicon.biterminals().isSingleton(slot) || lexicon.probability(slot) >= least) {
                probabilities.put(pool.add(new Bisegment(side(source), side(target))), lexicon.probability(slot));
            }
        });
        return PhrasalGrammar.of(
                IntStream.range(0, pool.size()).mapToDouble(probabilities::get).toArray());
    }

    private static int[] side(int word) {
        return word == Biterminals.EMPTY ? new int[0] : new int[] {word};
    }
}
