package org.chiasma.translate.internal.search;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.chiasma.task.Progress;
import org.chiasma.translate.Beam;
import org.chiasma.translate.DecoderKind;
import org.chiasma.translate.Derivation;
import org.chiasma.translate.Search;
import org.chiasma.translate.Verdict;
import org.chiasma.translate.internal.Item;
import org.chiasma.translate.internal.Model;
import org.chiasma.translate.internal.Scorer;

/** The finished search for one sentence. */
public final class Decoding {
    final Scorer scorer;
    final Search search;
    final Replay replay;
    final List<Filling> record = new ArrayList<>();
    private final List<Item> complete;

    /** Searches. Only a search that is {@code recorded} can be inspected or asked for a verdict. */
    public Decoding(Model model, Search search, List<String> source, boolean recorded, Progress progress) {
        this.scorer = model.scorer(source);
        this.search = search;
        this.replay = new Replay(scorer);
        CubePruning pruning = new CubePruning(scorer, search.beam(), recorded ? record : null, progress);
        complete = isPhraseBased()
                ? new StackSearch(scorer, search, pruning).run()
                : new ChartSearch(scorer, search, pruning).run();
    }

    /** At least one translation, and at most {@code count}. The first is the same for any count. */
    public List<Derivation> best(int count) {
        Derivation first = replay.of(winner());
        if (count == 1) {
            return List.of(first);
        }
        List<String> words = first.words();
        Stream<Derivation> others = new SearchForest(complete, isPhraseBased(), replay)
                .best(count).stream()
                        .filter(other -> other.score() < first.score() - 1e-6
                                || !other.words().equals(words));
        return Stream.concat(Stream.of(first), others).limit(count).toList();
    }

    public List<Beam> beams() {
        Set<Item> bestPath = new HashSet<>(replay.items(winner()));
        return record.stream()
                .<Beam>map(filling -> new RecordedBeam(filling, replay, bestPath))
                .toList();
    }

    public Verdict verdict(List<String> wanted, Progress progress) {
        return new Trial(this, wanted, progress).verdict();
    }

    boolean isPhraseBased() {
        return scorer.grammar().kind() == DecoderKind.PHRASE;
    }

    Item winner() {
        return Collections.max(complete, Comparator.comparingDouble(Item::score));
    }
}
