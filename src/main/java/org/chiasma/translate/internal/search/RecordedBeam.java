package org.chiasma.translate.internal.search;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.chiasma.translate.Beam;
import org.chiasma.translate.Hypothesis;
import org.chiasma.translate.Span;
import org.chiasma.translate.internal.Item;

/** A filling as users see it. */
final class RecordedBeam implements Beam {
    private final Filling filling;
    private final Replay replay;
    private final Set<Item> bestPath;
    private final int recombined;

    RecordedBeam(Filling filling, Replay replay, Set<Item> bestPath) {
        this.filling = filling;
        this.replay = replay;
        this.bestPath = bestPath;
        // Each alternative is pointed to by exactly one item.
        this.recombined = (int) filling.taken().stream()
                .filter(taken -> taken.item.alternative != null)
                .count();
    }

    @Override
    public Span span() {
        return filling.span();
    }

    @Override
    public boolean isGlue() {
        return filling.glue();
    }

    @Override
    public int count(Hypothesis.Fate fate) {
        return switch (fate) {
            case KEPT -> filling.taken().size() - recombined;
            case RECOMBINED -> recombined;
            case PRUNED -> filling.pruned();
        };
    }

    @Override
    public int placeOfBestPath() {
        Set<Item> losers = losers();
        List<Item> kept = filling.taken().stream()
                .sorted()
                .map(taken -> taken.item)
                .filter(item -> !losers.contains(item))
                .toList();
        return IntStream.range(0, kept.size())
                .filter(place -> bestPath.contains(kept.get(place)))
                .findFirst()
                .orElse(-1);
    }

    @Override
    public double threshold() {
        return filling.taken().get(filling.taken().size() - 1).rank;
    }

    @Override
    public List<Hypothesis> hypotheses() {
        List<Candidate> all = Stream.concat(filling.taken().stream(), filling.bestPruned().stream())
                .sorted()
                .toList();
        Set<Item> pruned = filling.bestPruned().stream().map(left -> left.item).collect(Collectors.toSet());
        Set<Item> losers = losers();
        Map<Item, Integer> winners = new HashMap<>();
        for (int place = 0; place < all.size(); place++) {
            Item kept = all.get(place).item;
            for (Item loser = losers.contains(kept) ? null : kept.alternative;
                    loser != null;
                    loser = loser.alternative) {
                winners.put(loser, place);
            }
        }
        return all.stream()
                .map(each -> {
                    Hypothesis.Fate fate =
                            losers.contains(each.item) ? Hypothesis.Fate.RECOMBINED : Hypothesis.Fate.KEPT;
                    return new Hypothesis(
                            replay.of(each.item),
                            each.cube.future,
                            pruned.contains(each.item) ? Hypothesis.Fate.PRUNED : fate,
                            winners.getOrDefault(each.item, -1),
                            bestPath.contains(each.item));
                })
                .toList();
    }

    private Set<Item> losers() {
        return filling.taken().stream()
                .map(taken -> taken.item.alternative)
                .filter(Objects::nonNull)
                .collect(Collectors.toSet());
    }
}
