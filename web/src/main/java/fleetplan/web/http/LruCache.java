package fleetplan.web.http;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;

/**
 * A least-recently-used cache with a limit on total weight, for drafts and uploads that an address names. It always
 * keeps the newest entry. Caffeine may reject a new entry, which would break the address that was just handed out.
 */
public final class LruCache<T> {
    private final long maxWeight;
    private final Map<String, Entry<T>> byKey = new LinkedHashMap<>(16, 0.75f, true);
    private long totalWeight;

    private record Entry<T>(T value, long weight) {}

    public LruCache(long maxWeight) {
        this.maxWeight = maxWeight;
    }

    public synchronized void put(String key, T value, long weight) {
        Entry<T> replaced = byKey.put(key, new Entry<>(value, weight));
        totalWeight += weight - (replaced == null ? 0 : replaced.weight());
        var leastRecentlyUsed = byKey.values().iterator();
        while (totalWeight > maxWeight && byKey.size() > 1) {
            totalWeight -= leastRecentlyUsed.next().weight();
            leastRecentlyUsed.remove();
        }
    }

    public synchronized Optional<T> find(String key) {
        return Optional.ofNullable(byKey.get(key)).map(Entry::value);
    }
}
