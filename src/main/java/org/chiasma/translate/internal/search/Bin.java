package org.chiasma.translate.internal.search;

import it.unimi.dsi.fastutil.longs.Long2IntOpenHashMap;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.chiasma.translate.internal.Item;
import org.jspecify.annotations.Nullable;

/** Items that are interchangeable but for their states. Of those with equal states, the best stands for the rest. */
final class Bin {
    private static final Comparator<Item> BEST_FIRST = (one, other) -> Double.compare(other.score(), one.score());

    /** Most bins are so small that looking through them is quicker than hashing. */
    private static final int MOST_SCANNED = 8;

    private final List<Item> items = new ArrayList<>(4);
    private @Nullable Long2IntOpenHashMap places;

    static Bin of(Item item) {
        Bin bin = new Bin();
        bin.add(item);
        return bin;
    }

    void add(Item item) {
        int place = placeOf(item);
        if (place < 0) {
            if (places != null) {
                places.put(item.stateHash(), items.size());
            }
            items.add(item);
            return;
        }
        Item known = items.get(place);
        if (item.score() > known.score()) {
            item.alternative = known;
            items.set(place, item);
        } else {
            item.alternative = known.alternative;
            known.alternative = item;
        }
    }

    /** Puts the best first. Nothing is added after this. */
    void close() {
        items.sort(BEST_FIRST);
        places = null;
    }

    List<Item> items() {
        return items;
    }

    boolean isEmpty() {
        return items.isEmpty();
    }

    private int placeOf(Item item) {
        if (items.size() <= MOST_SCANNED) {
            for (int place = 0; place < items.size(); place++) {
                if (items.get(place).hasStatesOf(item)) {
                    return place;
                }
            }
            return -1;
        }
        if (places == null) {
            places = new Long2IntOpenHashMap(64);
            for (int place = 0; place < items.size(); place++) {
                places.put(items.get(place).stateHash(), place);
            }
        }
        int place = places.getOrDefault(item.stateHash(), -1);
        return place >= 0 && items.get(place).hasStatesOf(item) ? place : -1;
    }
}
