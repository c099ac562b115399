package fleetplan.compute;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.LongSupplier;
import java.util.function.Predicate;

/**
 * Admission control for the heap. Each request, job and cache entry has a {@link MemoryClaim}, and work starts only when
 * its estimate fits beside the other claims. Cached values give way to work. This object's lock guards them all.
 */
public final class MemoryBudget {
    private static final long MEGABYTE = 1 << 20;

    /** What the server and H2's page cache take when idle. */
    private static final long BASELINE = 64 * MEGABYTE;

    private static final long MAX_HEAP = Runtime.getRuntime().maxMemory();

    /** There is one heap, so one budget. It leaves the garbage collector 15%. */
    public static final MemoryBudget HEAP =
            new MemoryBudget(Math.max(MAX_HEAP / 3, MAX_HEAP * 85 / 100 - BASELINE), Duration.ofMillis(300));

    /** An object, counted once however many claims hold it. */
    private static final class Allocation {
        private long bytes;
        private int claims;
        private boolean isOrdinaryWork;
    }

    private final long capacity;
    private final Duration grace;
    private final IdentityHashMap<Object, Allocation> allocations = new IdentityHashMap<>();
    private final Set<MemoryClaim> running = new HashSet<>();
    private final List<MemoryClaim> waiting = new ArrayList<>();

    /** Least recently used first. */
    private final Set<MemoryCache.Entry<?, ?>> cached = new LinkedHashSet<>();

    /** Those of them that count in {@link #usedBySmallEntries}, so that finding the oldest passes over no drafts. */
    private final Set<MemoryCache.Entry<?, ?>> smallEntries = new LinkedHashSet<>();

    private long used;
    private long usedBySmallEntries;
    private long usedByOrdinaryWork;
    private long lastProgressNanos;

    /** {@code grace} allows for the moment between the end of a job and the waking of its request. */
    public MemoryBudget(long capacity, Duration grace) {
        this.capacity = capacity;
        this.grace = grace;
    }

    public long capacity() {
        return capacity;
    }

    public synchronized long used() {
        return used;
    }

    /** Counts an object for one more claim. Its size is asked for only if no other holds it. */
    void addHolder(Object object, LongSupplier bytes) {
        Allocation entry = allocations.computeIfAbsent(object, unused -> new Allocation());
        if (entry.claims++ == 0) {
            resize(object, bytes.getAsLong());
        }
    }

    void resize(Object object, long bytes) {
        Allocation entry = allocationOf(object);
        used += bytes - entry.bytes;
        entry.bytes = bytes;
    }

    long sizeOf(Object object) {
        return allocationOf(object).bytes;
    }

    void removeHolder(Object object) {
        Allocation entry = allocationOf(object);
        if (--entry.claims == 0) {
            allocations.remove(object);
            used -= entry.bytes;
            usedByOrdinaryWork -= entry.isOrdinaryWork ? entry.bytes : 0;
            notifyAll();
        }
    }

    void setRunning(MemoryClaim claim, boolean isRunning) {
        if (isRunning) {
            running.add(claim);
        } else {
            running.remove(claim);
        }
    }

    /**
     * Takes the bytes for a claim, or else puts it in the queue and waits a moment. {@link #leaveQueue} must follow.
     *
     * @throws OverloadedException if waiting cannot help
     */
    @SuppressWarnings("WaitNotInLoop") // The caller loops, so that it can give up outside the lock.
    synchronized boolean tryReserve(MemoryClaim claim, Object reservation, long bytes) throws InterruptedException {
        requireCanFit(claim.bytes(), bytes);
        long limit = limitFor(bytes);
        // Large work starts in order of arrival, unless the first in the queue needs what the others hold.
        boolean hasTurn = bytes <= capacity / 8 || waiting.isEmpty() || waiting.get(0) == claim || isStalled(1);
        // Holding what already exists can take large work past its limit, but never into the ordinary reserve.
        boolean isOrdinary = isSmall(claim.bytes() + bytes) && usedByOrdinaryWork + bytes <= ordinaryReserve();
        if (hasTurn && (evictDownTo(limit - bytes, MemoryCache.Entry::isRecomputable) || isOrdinary)) {
            claim.hold(reservation, bytes);
            allocationOf(reservation).isOrdinaryWork = isOrdinary;
            usedByOrdinaryWork += isOrdinary ? bytes : 0;
            return true;
        }
        if (!waiting.contains(claim)) {
            joinQueue(claim);
        }
        if (isStalled(2) && claim == victim()) {
            lastProgressNanos = System.nanoTime();
            if (waiting.stream().anyMatch(other -> other != claim && isLarge(other)) || !dropUsersData(limit - bytes)) {
                throw busy();
            }
            claim.hold(reservation, bytes);
            return true;
        }
        wait(50);
        return false;
    }

    /** Throws {@link TooLargeException} if the work would not fit even with nothing else in memory. */
    void requireCanFit(long heldBytes, long bytes) {
        if (heldBytes + bytes > limitFor(bytes)) {
            throw new TooLargeException(heldBytes + bytes);
        }
    }

    /** Large work leaves a reserve, so that ordinary pages never wait for it. */
    private long limitFor(long bytes) {
        return isSmall(bytes) ? capacity : capacity - ordinaryReserve();
    }

    private long ordinaryReserve() {
        return capacity / 20;
    }

    /** By the age of the claim, so that a request keeps its place from one step of its work to the next. */
    private void joinQueue(MemoryClaim claim) {
        if (waiting.isEmpty() || isLarge(claim)) {
            lastProgressNanos = System.nanoTime();
        }
        running.remove(claim);
        waiting.add(claim);
        waiting.sort(Comparator.comparingLong(MemoryClaim::sinceNanos));
    }

    synchronized boolean isContended() {
        return !waiting.isEmpty();
    }

    synchronized void leaveQueue(MemoryClaim claim) {
        if (waiting.remove(claim)) {
            running.add(claim);
            notifyAll();
        }
    }

    /** Whether nothing large has been running for this many grace periods, so that waiting will free nothing. */
    private boolean isStalled(int periods) {
        if (running.stream().anyMatch(this::isLarge)) {
            lastProgressNanos = System.nanoTime();
        }
        return System.nanoTime() - lastProgressNanos > periods * grace.toNanos();
    }

    /** The last to arrive of those whose giving up would free much, or else the first in the queue. */
    private MemoryClaim victim() {
        return waiting.stream()
                .filter(this::isLarge)
                .reduce((earlier, later) -> later)
                .orElse(waiting.get(0));
    }

    /** The last resort, and only if it is enough: drafts and uploads cannot be worked out again. */
    private boolean dropUsersData(long target) {
        long freeable = cached.stream()
                .filter(this::isUnused)
                .mapToLong(MemoryCache.Entry::bytes)
                .sum();
        return used - freeable <= target && evictDownTo(target, entry -> true);
    }

    /** Marks an entry as the most recently used, and makes room if it is new. */
    void touch(MemoryCache.Entry<?, ?> entry) {
        boolean isSmall = entry.isRecomputable() && isSmall(entry.bytes());
        if (!cached.remove(entry)) {
            usedBySmallEntries += isSmall ? entry.bytes() : 0;
            // Left alone, ordinary use would fill the whole budget, and tax the garbage collector for little gain.
            while (usedBySmallEntries > capacity / 4) {
                smallEntries.iterator().next().evict();
            }
            evictDownTo(capacity, MemoryCache.Entry::isRecomputable);
        }
        cached.add(entry);
        if (isSmall) {
            smallEntries.remove(entry);
            smallEntries.add(entry);
        }
    }

    void forget(MemoryCache.Entry<?, ?> entry) {
        cached.remove(entry);
        if (smallEntries.remove(entry)) {
            usedBySmallEntries -= entry.bytes();
        }
    }

    private boolean evictDownTo(long target, Predicate<MemoryCache.Entry<?, ?>> mayGo) {
        while (used > target) {
            var oldest = cached.stream().filter(mayGo).filter(this::isUnused).findFirst();
            if (oldest.isEmpty()) {
                return false;
            }
            oldest.get().evict();
        }
        return true;
    }

    /** Evicting a value that a request or a job holds would free nothing. */
    private boolean isUnused(MemoryCache.Entry<?, ?> entry) {
        return allocationOf(entry.box()).claims == 1;
    }

    private boolean isLarge(MemoryClaim claim) {
        return !isSmall(claim.bytes());
    }

    private boolean isSmall(long bytes) {
        return bytes <= capacity / 100;
    }

    private Allocation allocationOf(Object object) {
        return Objects.requireNonNull(allocations.get(object));
    }

    static OverloadedException busy() {
        return new OverloadedException("Fleetplan's memory is taken by other large work. Try again in a few seconds.");
    }
}
