package org.chiasma.figure.internal.metrics;

import static java.util.Objects.requireNonNull;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.chiasma.figure.internal.report.Evidence;
import org.chiasma.metrics.MetricOptions;
import org.chiasma.metrics.References;
import org.chiasma.metrics.Tokenizer;
import org.chiasma.metrics.human.HumanScores;
import org.chiasma.metrics.internal.Unsegmented;

/**
 * The outputs of some systems on the same sentences. Lists are by place in {@code pairs}.
 *
 * @param pairs the sentences' numbers in their corpus, ascending
 * @param sources empty strings if there is no source
 * @param outputs by system, in the order in which they are listed
 * @param otherText the target side of the corpus' other pairs, in which words' frequencies are counted if there is any
 */
public record TestBed(
        List<Integer> pairs,
        List<String> sources,
        References references,
        Map<String, List<String>> outputs,
        HumanScores human,
        List<String> otherText) {
    public TestBed {
        pairs = List.copyOf(pairs);
        sources = List.copyOf(sources);
        outputs = Collections.unmodifiableMap(new LinkedHashMap<>(outputs));
        otherText = List.copyOf(otherText);
    }

    public List<String> systems() {
        return List.copyOf(outputs.keySet());
    }

    /** The place of a pair; negative if it is not among these. */
    public int indexOf(int pair) {
        return Collections.binarySearch(pairs, pair);
    }

    /** Whether a case is of one of these sentences, and of one or more of these systems and no other. */
    public boolean has(Evidence.Case shown) {
        return indexOf(shown.pair()) >= 0
                && !shown.subjects().isEmpty()
                && outputs.keySet().containsAll(shown.subjects());
    }

    /** The settings that suit the references: the reference tools' own, unless the text has no spaces. */
    public MetricOptions usualOptions() {
        return Unsegmented.needed(firstReferences(), Tokenizer.MTEVAL_13A)
                .map(this::optionsFor)
                .orElse(MetricOptions.STANDARD);
    }

    /** The usual settings with a tokeniser. One that is meant for text without spaces cuts for TER and RIBES too. */
    public MetricOptions optionsFor(Tokenizer tokenizer) {
        MetricOptions usual = MetricOptions.of(tokenizer);
        boolean all = usual.tokenizeAll() || tokenizer == Tokenizer.CHINESE || tokenizer == Tokenizer.CHARACTERS;
        return new MetricOptions(tokenizer, all, usual.casing(), usual.alpha(), usual.beta());
    }

    List<String> firstReferences() {
        return references.sentences().stream().map(each -> each.get(0)).toList();
    }

    List<String> output(String system) {
        return requireNonNull(outputs.get(system), system);
    }
}
