package org.chiasma.itg;

import java.util.List;
import java.util.Map;
import org.chiasma.align.AlignmentModel;
import org.chiasma.task.Progress;
import org.chiasma.text.SentencePair;

/** A model that is a stochastic grammar parsed under a beam, and can show both. */
public interface Inspectable extends AlignmentModel {
    /** The number of items of each length that its biparser extends. */
    int beam();

    /**
     * Parses a pair and reports how. A pair with an empty side or past the length limit has no agendas and no parse.
     *
     * @param beam at least 1
     * @param k the most derivations to list
     */
    BeamTrace trace(SentencePair pair, int beam, int k, Progress progress);

    /** The biterminals that training kept, most probable first. The list is made anew at each call. */
    List<LexicalRule> lexicon();

    /** The probabilities of the other rules, by their usual notation, such as {@code X → [X X]}, in a fixed order. */
    Map<String, Double> structuralRules();

    /** The same grammar, parsed with another beam. */
    AlignmentModel withBeam(int beam);

    /** A word and its translation. The empty string stands for ε. */
    record LexicalRule(String source, String target, double probability) {}
}
