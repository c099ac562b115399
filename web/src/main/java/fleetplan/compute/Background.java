package fleetplan.compute;

import fleetplan.engine.budget.Progress;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.BiFunction;
import java.util.function.Function;

/** The pool for searches and simulations: work that can take seconds, and that pages show the progress of. */
public final class Background {
    private static final Duration POLL_TIMEOUT = Duration.ofMillis(400);

    private final WorkerPool pool;

    Background(WorkerPool pool) {
        this.pool = pool;
    }

    /**
     * A new kind of work on this pool.
     *
     * @param work must report progress many times a second, and must not wait for other calculations
     * @param demand the memory that the work on an input takes, which it waits for
     */
    public <K, V> Calculation<K, V> calculation(BiFunction<K, Progress, V> work, Function<K, Demand> demand) {
        return new Calculation<>(pool, work, demand);
    }

    /** Waits a moment, then says how far these jobs have come, from 0 to 1; empty as soon as any has ended. */
    public OptionalDouble poll(List<String> jobIds) {
        List<Job<?>> jobs =
                jobIds.stream().map(pool::find).flatMap(Optional::stream).toList();
        return jobs.isEmpty() || jobs.size() < jobIds.size() || pool.awaitAny(jobs, POLL_TIMEOUT)
                ? OptionalDouble.empty()
                : jobs.stream().mapToDouble(Job::share).average();
    }
}
