package fleetplan.compute;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import fleetplan.engine.budget.Progress;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.function.BiFunction;
import java.util.function.ToLongFunction;

/**
 * One kind of heavy work, with its results cached by input. Make one with {@link Background#calculation} and ask
 * through a {@link Requester}.
 *
 * @param <K> everything that the result depends on; immutable, and equal by value
 */
public final class Calculation<K, V> {
    /** About 30 MB. */
    private static final long MAX_NUMBERS = 2_000_000;

    private final WorkerPool pool;
    private final BiFunction<K, Progress, V> work;
    private final Cache<K, V> results;
    private final Map<K, Job<V>> unfinished = new HashMap<>();

    /**
     * Keeps each outcome briefly for those who waited for it, including failures and results that the cache rejected.
     */
    private final Cache<K, CompletableFuture<V>> recentOutcomes = Caffeine.newBuilder()
            .expireAfterWrite(WorkerPool.ABANDONED_AFTER)
            .softValues()
            .build();

    Calculation(WorkerPool pool, BiFunction<K, Progress, V> work, ToLongFunction<K> size) {
        this.pool = pool;
        this.work = work;
        results = Caffeine.newBuilder()
                .maximumWeight(MAX_NUMBERS)
                .weigher((K input, V result) -> (int) Math.min(MAX_NUMBERS / 4, size.applyAsLong(input)))
                .build();
    }

    /** For work so light that handing it over would cost more than doing it. */
    V onThisThread(K input) {
        return results.get(input, unused -> work.apply(input, Progress.IGNORED));
    }

    /** The cached result, if any. Throws what the work threw if it has just failed. */
    Optional<V> known(K input) {
        return Optional.ofNullable(results.getIfPresent(input))
                .or(() ->
                        Optional.ofNullable(recentOutcomes.getIfPresent(input)).map(Calculation::valueOf));
    }

    /** The job that is working this input out, started if need be; empty where the pool is full. */
    synchronized Optional<Job<V>> job(K input, String owner) {
        unfinished.values().removeIf(job -> job.outcome().isDone());
        Job<V> job = unfinished.get(input);
        if (job == null) {
            job = new Job<>(owner, progress -> runAndKeep(input, progress));
            if (!pool.offer(job)) {
                return Optional.empty();
            }
            unfinished.put(input, job);
        }
        return Optional.of(job);
    }

    private V runAndKeep(K input, Progress progress) {
        try {
            V result = known(input).orElseGet(() -> work.apply(input, progress));
            results.put(input, result);
            recentOutcomes.put(input, CompletableFuture.completedFuture(result));
            return result;
        } catch (RuntimeException | Error failure) {
            if (!(failure instanceof CancellationException)) {
                recentOutcomes.put(input, CompletableFuture.failedFuture(failure));
            }
            throw failure;
        }
    }

    /** Stops the work on an input, if this owner started it. */
    synchronized void cancel(K input, String owner) {
        Job<V> job = unfinished.get(input);
        if (job != null && job.owner().equals(owner)) {
            job.cancel();
        }
    }

    WorkerPool pool() {
        return pool;
    }

    static <V> V valueOf(CompletableFuture<V> ended) {
        try {
            return ended.join();
        } catch (CompletionException wrapped) {
            if (wrapped.getCause() instanceof OutOfMemoryError) {
                throw new OverloadedException(
                        "The server ran out of memory for this. Try again later, or use fewer classes, ages or periods.");
            }
            throw wrapped.getCause() instanceof RuntimeException cause ? cause : wrapped;
        }
    }
}
