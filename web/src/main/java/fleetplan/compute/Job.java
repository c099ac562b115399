package fleetplan.compute;

import fleetplan.engine.budget.Progress;
import java.time.Duration;
import java.util.UUID;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.function.BooleanSupplier;
import java.util.function.Function;

/** One run of a calculation, shared by everyone who asks for the same thing meanwhile. */
final class Job<V> {
    private final String id = UUID.randomUUID().toString();
    private final String owner;
    private final Function<Progress, V> work;
    private final CompletableFuture<V> outcome = new CompletableFuture<>();
    private volatile double share;
    private volatile long lastAskedNanos;

    Job(String owner, Function<Progress, V> work) {
        this.owner = owner;
        this.work = work;
    }

    String id() {
        return id;
    }

    String owner() {
        return owner;
    }

    double share() {
        return share;
    }

    CompletableFuture<V> outcome() {
        return outcome;
    }

    void askedAt(long nanos) {
        lastAskedNanos = nanos;
    }

    boolean wasAskedWithin(Duration time, long nowNanos) {
        return nowNanos - lastAskedNanos <= time.toNanos();
    }

    void cancel() {
        outcome.cancel(false);
    }

    /** {@code mustStop} is consulted whenever the work reports progress. */
    void run(BooleanSupplier mustStop) {
        try {
            outcome.complete(work.apply(reached -> {
                share = reached;
                if (outcome.isCancelled() || mustStop.getAsBoolean()) {
                    throw new CancellationException();
                }
            }));
        } catch (RuntimeException | Error failure) {
            outcome.completeExceptionally(failure);
        }
    }
}
