package fleetplan.compute;

import fleetplan.engine.budget.Progress;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BiFunction;
import java.util.function.Function;

/**
 * One kind of heavy work, which starts when there is memory for it, with its results cached by input. Make one with
 * {@link Background#calculation} and ask through a {@link Requester}.
 *
 * @param <K> everything that the result depends on; immutable, and equal by value
 */
public final class Calculation<K, V> {
    /** Kept briefly, so that those who waited learn of it and the work is not tried again at once. */
    private record Failure(CompletionException thrown, long atNanos) {
        boolean isRecent() {
            return System.nanoTime() - atNanos < WorkerPool.ABANDONED_AFTER.toNanos();
        }
    }

    private final WorkerPool pool;
    private final MemoryBudget budget;
    private final BiFunction<K, Progress, V> work;
    private final Function<K, Demand> demand;
    private final MemoryCache<K, V> results;
    private final MemoryCache<K, Failure> failures;
    private final Map<K, Job<V>> unfinished = new ConcurrentHashMap<>();

    Calculation(WorkerPool pool, BiFunction<K, Progress, V> work, Function<K, Demand> demand) {
        this.pool = pool;
        this.budget = pool.budget();
        this.work = work;
        this.demand = demand;
        results = MemoryCache.ofRecomputable(budget);
        failures = MemoryCache.ofRecomputable(budget);
    }

    /** For work so light that handing it over would cost more than doing it. */
    V onThisThread(K input) {
        return results.find(input).orElseGet(() -> {
            Demand needed = demand.apply(input);
            return RequestMemory.during(
                    needed.peakBytes(), () -> keep(input, work.apply(input, Progress.IGNORED), needed));
        });
    }

    /** The cached result, if any. Throws what the work threw if it has just failed. */
    Optional<V> known(K input) {
        return results.find(input)
                .or(() -> failures.find(input).filter(Failure::isRecent).map(failure -> {
                    throw unwrapped(failure.thrown());
                }));
    }

    /** The job that is working this input out, started if need be; empty where the pool is full. */
    synchronized Optional<Job<V>> job(K input, String owner) {
        Job<V> running = unfinished.get(input);
        if (running != null && !running.outcome().isDone()) {
            return Optional.of(running);
        }
        Demand needed = demand.apply(input);
        // Here and not in the job, so that a page learns of it without waiting for a worker.
        budget.requireCanFit(RequestMemory.current().map(MemoryClaim::bytes).orElse(0L), needed.peakBytes());
        // A job outlives its request, and keeps alive what that was working on.
        MemoryClaim inputs = new MemoryClaim(budget);
        RequestMemory.current().ifPresent(inputs::succeed);
        Job<V> job = new Job<>(owner, progress -> runAndKeep(input, needed, inputs, progress));
        unfinished.put(input, job);
        var unused = job.outcome().whenComplete((result, failure) -> {
            unfinished.remove(input, job);
            inputs.close();
        });
        if (!pool.offer(job)) {
            job.cancel();
            return Optional.empty();
        }
        return Optional.of(job);
    }

    /** The result of a job that has ended, which from now on counts in the request's memory. */
    V collect(K input, Job<V> ended) {
        try {
            V result = ended.outcome().join();
            return results.find(input).orElseGet(() -> {
                RequestMemory.current()
                        .ifPresent(
                                claim -> claim.hold(result, demand.apply(input).resultBytes()));
                return result;
            });
        } catch (CompletionException failure) {
            throw unwrapped(failure);
        }
    }

    private V runAndKeep(K input, Demand needed, MemoryClaim inputs, Progress progress) {
        Optional<V> known = known(input);
        if (known.isPresent()) {
            return known.get();
        }
        try (MemoryClaim claim = new MemoryClaim(budget)) {
            claim.succeed(inputs);
            claim.setRunning(true);
            claim.reserve(needed.peakBytes(), () -> progress.reached(0));
            try {
                return keep(input, work.apply(input, progress), needed);
            } catch (RuntimeException | Error failure) {
                if (!(failure instanceof CancellationException)) {
                    Failure noted = new Failure(new CompletionException(failure), System.nanoTime());
                    failures.put(input, noted, needed.scenario(), needed.resultBytes());
                }
                throw failure;
            }
        }
    }

    private V keep(K input, V result, Demand needed) {
        results.put(input, result, needed.scenario(), needed.resultBytes());
        return result;
    }

    /** Stops the work on an input, if this owner started it. */
    void cancel(K input, String owner) {
        Job<V> job = unfinished.get(input);
        if (job != null && job.owner().equals(owner)) {
            job.cancel();
        }
    }

    WorkerPool pool() {
        return pool;
    }

    private static RuntimeException unwrapped(CompletionException wrapped) {
        if (wrapped.getCause() instanceof OutOfMemoryError exhausted) {
            return OverloadedException.outOfMemory(exhausted);
        }
        return wrapped.getCause() instanceof RuntimeException cause ? cause : wrapped;
    }
}
