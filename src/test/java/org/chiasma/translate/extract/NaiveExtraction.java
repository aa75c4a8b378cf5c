package org.chiasma.translate.extract;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.chiasma.align.Alignment;
import org.chiasma.align.Links;
import org.chiasma.itg.Bispan;
import org.chiasma.text.Corpus;
import org.chiasma.text.SentencePair;
import org.chiasma.translate.rules.RuleKey;

/** Extraction straight from its definition, for tiny inputs. */
final class NaiveExtraction {
    private NaiveExtraction() {}

    /** Each rule's count. */
    static Map<RuleKey, Double> counts(Corpus corpus, Alignment alignment, ExtractionSettings settings) {
        Map<RuleKey, Double> counts = new HashMap<>();
        for (int index = 0; index < corpus.size(); index++) {
            SentencePair pair = corpus.pair(index);
            Links links = alignment.links(index);
            List<Bispan> phrases = phrases(pair, links, settings.maxSpan());
            for (Bispan outer : phrases) {
                List<RuleKey> rules = gapChoices(outer, phrases, settings).stream()
                        .filter(gaps -> count(links, outer)
                                > gaps.stream()
                                        .mapToInt(gap -> count(links, gap))
                                        .sum())
                        .filter(gaps ->
                                settings.edges() == Edges.LOOSE || gaps.stream().allMatch(gap -> isTight(links, gap)))
                        .filter(gaps -> settings.edges() != Edges.TIGHT || gaps.isEmpty() || isTight(links, outer))
                        .map(gaps -> spell(pair, outer, gaps))
                        .filter(rule -> rule.source().size() <= settings.maxSourceSymbols())
                        .toList();
                rules.forEach(rule -> counts.merge(rule, 1.0 / rules.size(), Double::sum));
            }
        }
        return counts;
    }

    static RuleKey spell(SentencePair pair, Bispan outer, List<Bispan> gaps) {
        List<String> source = new ArrayList<>(pair.source());
        List<String> target = new ArrayList<>(pair.target());
        for (int k = 0; k < gaps.size(); k++) {
            Bispan gap = gaps.get(k);
            Collections.fill(source.subList(gap.sourceStart(), gap.sourceEnd()), "");
            Collections.fill(target.subList(gap.targetStart(), gap.targetEnd()), "");
            source.set(gap.sourceStart(), "[X," + (k + 1) + "]");
            target.set(gap.targetStart(), "[X," + (k + 1) + "]");
        }
        return RuleKey.of(
                String.join(" ", source.subList(outer.sourceStart(), outer.sourceEnd())),
                String.join(" ", target.subList(outer.targetStart(), outer.targetEnd())));
    }

    private static List<List<Bispan>> gapChoices(Bispan outer, List<Bispan> phrases, ExtractionSettings settings) {
        List<List<Bispan>> choices = new ArrayList<>(List.of(List.of()));
        List<Bispan> inner = phrases.stream()
                .filter(gap -> settings.isHierarchical() && outer.union(gap).equals(outer))
                .filter(gap -> gap.sourceLength() >= settings.minGapWords())
                .toList();
        for (Bispan first : inner) {
            choices.add(List.of(first));
            inner.stream()
                    .filter(second -> second.sourceStart() > first.sourceEnd())
                    .filter(second ->
                            second.targetStart() >= first.targetEnd() || first.targetStart() >= second.targetEnd())
                    .forEach(second -> choices.add(List.of(first, second)));
        }
        return choices;
    }

    private static List<Bispan> phrases(SentencePair pair, Links links, int maxSpan) {
        List<Bispan> phrases = new ArrayList<>();
        for (int[] source : spans(pair.source().size(), maxSpan)) {
            for (int[] target : spans(pair.target().size(), maxSpan)) {
                Bispan span = new Bispan(source[0], source[1], target[0], target[1]);
                int inside = count(links, span);
                if (inside > 0
                        && inside == count(links, new Bispan(source[0], source[1], 0, 99))
                        && inside == count(links, new Bispan(0, 99, target[0], target[1]))) {
                    phrases.add(span);
                }
            }
        }
        return phrases;
    }

    private static List<int[]> spans(int length, int maxSpan) {
        return IntStream.range(0, length)
                .boxed()
                .flatMap(start -> IntStream.rangeClosed(start + 1, Math.min(length, start + maxSpan))
                        .mapToObj(end -> new int[] {start, end}))
                .toList();
    }

    private static boolean isTight(Links links, Bispan span) {
        return IntStream.range(0, links.size())
                .mapToObj(link -> new Bispan(
                        links.source(link), links.source(link) + 1, links.target(link), links.target(link) + 1))
                .filter(cell -> span.union(cell).equals(span))
                .reduce(Bispan::union)
                .equals(Optional.of(span));
    }

    private static int count(Links links, Bispan span) {
        return links.filter(link -> span.contains(links.source(link), links.target(link)))
                .size();
    }
}
