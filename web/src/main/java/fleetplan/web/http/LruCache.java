package fleetplan.web.http;

import fleetplan.compute.MemoryBudget;
import fleetplan.compute.MemoryCache;
import fleetplan.compute.RequestMemory;
import java.util.Optional;

/**
 * A least-recently-used store with a limit in bytes, for uploads that an address names. It always keeps the newest
 * entry, since its address has just been handed out. Its entries count in the {@link MemoryBudget}.
 */
public final class LruCache<T> {
    private record Weighed<T>(T value, long bytes) {}

    private final MemoryCache<String, Weighed<T>> entries;

    public LruCache(long maxBytes) {
        entries = MemoryCache.ofUsersData(MemoryBudget.HEAP, maxBytes);
    }

    public void put(String key, T value, long bytes) {
        Weighed<T> weighed = new Weighed<>(value, bytes);
        // An entry that is put again must not count twice in the request that found it.
        entries.put(key, entries.find(key).filter(weighed::equals).orElse(weighed), null, bytes);
    }

    /** Also waits for room to work on it: what is made from an upload takes about as much again. */
    public Optional<T> find(String key) {
        Optional<Weighed<T>> found = entries.find(key);
        found.ifPresent(entry -> RequestMemory.reserve(entry.bytes()));
        return found.map(Weighed::value);
    }
}
