package org.chiasma.translate.internal.order;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.Function;
import org.chiasma.itg.Bispan;
import org.chiasma.learn.internal.FeatureKeys;
import org.chiasma.learn.internal.MaxEntTrainer.Event;
import org.chiasma.task.Progress;
import org.chiasma.text.Corpus;
import org.chiasma.text.Sentences;
import org.chiasma.translate.Span;
import org.chiasma.translate.extract.Occurrence;

/** The events of each pattern's classifier. They far outnumber the rules, so each pattern keeps a uniform sample. */
final class PatternEvents {
    private static final int MOST_OF_RULES = 300_000;
    private static final int MOST_OF_GLUE = 1_000_000;

    private final Sentences targets;
    private final int[] targetValues;
    private final Map<SourcePattern, Sample> samples = new EnumMap<>(SourcePattern.class);
    private final SplittableRandom random = new SplittableRandom(1);

    /** A reservoir (Vitter 1985). */
    private static final class Sample {
        final List<Event> events = new ArrayList<>();
        long seen;
    }

    /** {@code places} gives the occurrences of rules, or the joins, in an example. */
    PatternEvents(
            Corpus corpus, List<Example> examples, Function<Example, List<Occurrence>> places, Progress progress) {
        targets = corpus.target();
        targetValues = targets.vocabulary().words().stream()
                .mapToInt(FeatureKeys::valueOf)
                .toArray();
        for (int index = 0; index < examples.size(); index++) {
            progress.report(index / (double) examples.size());
            Example example = examples.get(index);
            for (Occurrence place : places.apply(example)) {
                if (!place.gaps().isEmpty()) {
                    offer(example.source(), place);
                }
            }
        }
    }

    List<Event> of(SourcePattern pattern) {
        return sample(pattern).events;
    }

    private Sample sample(SourcePattern pattern) {
        return samples.computeIfAbsent(pattern, key -> new Sample());
    }

    private void offer(TaggedSentence source, Occurrence place) {
        SourcePattern pattern = pattern(place);
        Sample sample = sample(pattern);
        int most = pattern == SourcePattern.X1X2 ? MOST_OF_GLUE : MOST_OF_RULES;
        if (++sample.seen <= most) {
            sample.events.add(event(source, place, pattern));
        } else {
            long replaced = random.nextLong(sample.seen);
            if (replaced < most) {
                sample.events.set((int) replaced, event(source, place, pattern));
            }
        }
    }

    private static SourcePattern pattern(Occurrence place) {
        Bispan first = place.gaps().get(0);
        Bispan last = place.gaps().get(place.gaps().size() - 1);
        return first.sourceEnd() == last.sourceStart()
                ? SourcePattern.X1X2
                : SourcePattern.of(
                        place.gaps().size(),
                        first.sourceStart() > place.span().sourceStart(),
                        last.sourceEnd() < place.span().sourceEnd());
    }

    private Event event(TaggedSentence source, Occurrence place, SourcePattern pattern) {
        Bispan span = place.span();
        List<Span> gaps = place.gaps().stream().map(PatternEvents::sourceOf).toList();
        IntArrayList features = new IntArrayList(PatternContext.ofSource(source, sourceOf(span), gaps));
        for (int gap = 0; gap < gaps.size(); gap++) {
            Bispan filler = place.gaps().get(gap);
            features.add(
                    PatternContext.ofFirstTarget(gap, targetValues[targets.id(place.pair(), filler.targetStart())]));
            features.add(
                    PatternContext.ofLastTarget(gap, targetValues[targets.id(place.pair(), filler.targetEnd() - 1)]));
        }
        return new Event(pattern.label(targetSide(place)), features.toIntArray());
    }

    /** In the symbols of {@link SourcePattern#label}. */
    private static int[] targetSide(Occurrence place) {
        IntArrayList side = new IntArrayList();
        int position = place.span().targetStart();
        while (position < place.span().targetEnd()) {
            int gap = place.gaps().size() - 1;
            while (gap >= 0 && place.gaps().get(gap).targetStart() != position) {
                gap--;
            }
            side.add(gap < 0 ? 0 : -1 - gap);
            position = gap < 0 ? position + 1 : place.gaps().get(gap).targetEnd();
        }
        return side.toIntArray();
    }

    private static Span sourceOf(Bispan span) {
        return new Span(span.sourceStart(), span.sourceEnd());
    }
}
