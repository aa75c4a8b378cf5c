package org.chiasma.figure.decode;

import java.util.ArrayList;
import java.util.Collections;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.chiasma.itg.Bispan;
import org.chiasma.translate.Derivation;
import org.chiasma.translate.Step;

/** Where each step of a derivation lies in the source and in a target, of which the derivation may give only a part. */
final class Placement {
    final Derivation derivation;
    final List<String> target;

    /** Where the derivation's words start in the target. */
    final int offset;

    private final List<Integer> authors;
    private final List<Bispan> spans = new ArrayList<>();

    Placement(Derivation derivation, List<String> target) {
        this.derivation = derivation;
        this.target = target;
        this.offset = Math.max(0, Collections.indexOfSubList(target, derivation.words()));
        this.authors = derivation.authors();
        for (int index = 0; index < derivation.steps().size(); index++) {
            Step step = derivation.steps().get(index);
            IntSummaryStatistics words = Stream.concat(
                            targetWords(index).stream(),
                            step.children().stream()
                                    .map(spans::get)
                                    .filter(inner -> inner.targetLength() > 0)
                                    .flatMap(inner -> Stream.of(inner.targetStart(), inner.targetEnd() - 1)))
                    .mapToInt(Integer::intValue)
                    .summaryStatistics();
            boolean silent = words.getCount() == 0;
            spans.add(new Bispan(
                    step.span().start(),
                    step.span().end(),
                    silent ? offset : words.getMin(),
                    silent ? offset : words.getMax() + 1));
        }
    }

    Bispan span(int step) {
        return spans.get(step);
    }

    /** The positions of the target words that a step writes itself. */
    List<Integer> targetWords(int step) {
        return IntStream.range(0, authors.size())
                .filter(word -> authors.get(word) == step)
                .mapToObj(word -> word + offset)
                .toList();
    }
}
