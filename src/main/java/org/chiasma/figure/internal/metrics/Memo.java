package org.chiasma.figure.internal.metrics;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;

/** Keeps what was slow to work out. A job that fails or is cancelled leaves nothing. Safe on several threads. */
final class Memo<K, V> {
    private final Map<K, V> known = new ConcurrentHashMap<>();

    /** Takes no lock, so a cancelled job never waits for another; two threads may do the same work. */
    V of(K key, Supplier<V> work) {
        V value = known.get(key);
        if (value == null) {
            value = work.get();
            known.put(key, value);
        }
        return value;
    }
}
