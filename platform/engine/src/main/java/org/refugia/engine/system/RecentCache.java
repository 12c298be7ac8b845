package org.refugia.engine.system;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Supplier;

/** Keeps the most recently used values. A value is made outside the lock, so two threads may each make one. */
public final class RecentCache<K, V> {
    private final int capacity;
    private final Map<K, V> entries = new LinkedHashMap<>(16, 0.75f, true);

    public RecentCache(int capacity) {
        this.capacity = capacity;
    }

    public V get(K key, Supplier<V> make) {
        synchronized (entries) {
            V known = entries.get(key);
            if (known != null) {
                return known;
            }
        }
        V made = make.get();
        synchronized (entries) {
            V earlier = entries.putIfAbsent(key, made);
            if (entries.size() > capacity) {
                entries.remove(entries.keySet().iterator().next());
            }
            return earlier == null ? made : earlier;
        }
    }

    public void clear() {
        synchronized (entries) {
            entries.clear();
        }
    }
}
