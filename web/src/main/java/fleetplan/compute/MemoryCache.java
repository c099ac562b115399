package fleetplan.compute;

import fleetplan.engine.scenario.Scenario;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A least-recently-used cache whose entries count in a {@link MemoryBudget} at their full size. A new entry is always
 * taken, since someone is about to ask for it. The request that puts or finds an entry holds its memory until it ends.
 */
public final class MemoryCache<K, V> {
    /** What an entry takes beside its key and value. */
    private static final long ENTRY_BYTES = 500;

    private final MemoryBudget budget;
    private final boolean recomputable;
    private final long maxBytes;
    private final Map<Key<K>, Entry<K, V>> entries = new LinkedHashMap<>(16, 0.75f, true);
    private long totalBytes;

    private MemoryCache(MemoryBudget budget, boolean recomputable, long maxBytes) {
        this.budget = budget;
        this.recomputable = recomputable;
        this.maxBytes = maxBytes;
    }

    /** For what can be worked out again, and so is dropped whenever work needs the room. */
    public static <K, V> MemoryCache<K, V> ofRecomputable(MemoryBudget budget) {
        return new MemoryCache<>(budget, true, Long.MAX_VALUE);
    }

    /** For drafts and uploads, which are dropped past a limit of their own, or for work that cannot run otherwise. */
    public static <K, V> MemoryCache<K, V> ofUsersData(MemoryBudget budget, long maxBytes) {
        return new MemoryCache<>(budget, false, maxBytes);
    }

    /** {@code scenario} is the one that the key or the value refers to, if any, and {@code bytes} is all the rest. */
    public void put(K key, V value, @Nullable Scenario scenario, long bytes) {
        Key<K> hashed = Key.of(key);
        synchronized (budget) {
            Entry<K, V> replaced = entries.get(hashed);
            Box<V> box = replaced != null && replaced.box.value() == value ? replaced.box : new Box<>(value);
            MemoryClaim claim = new MemoryClaim(budget);
            claim.hold(box, bytes + (recomputable ? ENTRY_BYTES : 0));
            if (scenario != null) {
                claim.hold(scenario);
            }
            if (replaced != null) {
                replaced.evict();
            }
            Entry<K, V> entry = new Entry<>(this, hashed, box, claim);
            while (!entries.isEmpty() && totalBytes + entry.bytes() > maxBytes) {
                entries.values().iterator().next().evict();
            }
            entries.put(hashed, entry);
            totalBytes += entry.bytes();
            use(entry);
        }
    }

    public Optional<V> find(K key) {
        Key<K> hashed = Key.of(key);
        synchronized (budget) {
            return Optional.ofNullable(entries.get(hashed)).map(this::use);
        }
    }

    private V use(Entry<K, V> entry) {
        RequestMemory.current().ifPresent(request -> request.share(entry.claim));
        budget.touch(entry);
        return entry.box.value();
    }

    /** A large scenario's hash takes milliseconds, so it is worked out once, outside the lock. */
    private record Key<K>(int hash, K value) {
        static <K> Key<K> of(K value) {
            return new Key<>(value.hashCode(), value);
        }

        @Override
        public boolean equals(@Nullable Object other) {
            return other instanceof Key<?> that && hash == that.hash && value.equals(that.value);
        }

        @Override
        public int hashCode() {
            return hash;
        }
    }

    /** Stands for an entry's own memory in claims, so the number of its holders tells whether the entry is in use. */
    private record Box<V>(V value) {}

    static final class Entry<K, V> {
        private final MemoryCache<K, V> cache;
        private final Key<K> key;
        private final Box<V> box;
        private final MemoryClaim claim;
        private final long bytes;

        private Entry(MemoryCache<K, V> cache, Key<K> key, Box<V> box, MemoryClaim claim) {
            this.cache = cache;
            this.key = key;
            this.box = box;
            this.claim = claim;
            bytes = claim.bytes();
        }

        Object box() {
            return box;
        }

        long bytes() {
            return bytes;
        }

        boolean isRecomputable() {
            return cache.recomputable;
        }

        void evict() {
            cache.entries.remove(key);
            cache.totalBytes -= bytes;
            cache.budget.forget(this);
            claim.close();
        }
    }
}
