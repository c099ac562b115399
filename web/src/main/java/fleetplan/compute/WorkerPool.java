package fleetplan.compute;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import java.util.function.LongSupplier;
import java.util.stream.Stream;

/**
 * A bounded pool with a bounded queue. An owner, such as one scenario's page or one share link, has one worker at most,
 * so it cannot stall the others. A job is active while someone polls it. An idle job is cancelled when an active one
 * needs its place or anything waits for memory, so the work for an old edit gives way to the newest.
 */
final class WorkerPool {
    static final int MAX_QUEUED = 96;

    /** Room for a page with every strategy it can have, and what its view needs. */
    static final int MAX_QUEUED_PER_OWNER = 24;

    /** Waiting requests hold the server's threads, of which no owner may take more than this. */
    static final int MAX_WAITING_PER_OWNER = 32;

    /** A job that has not been polled for this long is idle. Whoever waits for one polls more often. */
    static final Duration IDLE_AFTER = Duration.ofSeconds(1);

    /** A job that has not been polled for this long is cancelled. It allows for a client that was told to retry. */
    static final Duration ABANDONED_AFTER = Duration.ofSeconds(30);

    private final int workers;
    private final LongSupplier nanoClock;
    private final MemoryBudget budget;
    private final ExecutorService threads;
    private final List<Job<?>> queued = new ArrayList<>();
    private final List<Job<?>> running = new ArrayList<>();
    private final List<String> waitingOwners = new ArrayList<>();

    WorkerPool(String name, int workers, LongSupplier nanoClock, MemoryBudget budget) {
        this.budget = budget;
        this.workers = workers;
        this.nanoClock = nanoClock;
        threads = Executors.newCachedThreadPool(task -> {
            Thread thread = new Thread(task, name);
            thread.setDaemon(true);
            return thread;
        });
    }

    /** False where the queue is full of active jobs. */
    synchronized boolean offer(Job<?> job) {
        touch(job);
        if (isFullFor(job)) {
            queued.stream().filter(each -> !isActive(each)).forEach(Job::cancel);
        }
        if (isFullFor(job)) {
            return false;
        }
        queued.add(job);
        dispatch();
        return true;
    }

    private boolean isFullFor(Job<?> job) {
        queued.removeIf(each -> each.outcome().isDone());
        return queued.size() >= MAX_QUEUED
                || queued.stream()
                                .filter(each -> each.owner().equals(job.owner()))
                                .count()
                        >= MAX_QUEUED_PER_OWNER;
    }

    MemoryBudget budget() {
        return budget;
    }

    void touch(Job<?> job) {
        job.askedAt(nanoClock.getAsLong());
    }

    /** False where the owner has too many requests waiting already. Otherwise {@link #stopWaiting} must follow. */
    synchronized boolean startWaiting(String owner) {
        return Collections.frequency(waitingOwners, owner) < MAX_WAITING_PER_OWNER && waitingOwners.add(owner);
    }

    synchronized void stopWaiting(String owner) {
        waitingOwners.remove(owner);
    }

    /** A job that is queued or running. */
    synchronized Optional<Job<?>> find(String id) {
        return Stream.concat(running.stream(), queued.stream())
                .filter(job -> job.id().equals(id))
                .findFirst();
    }

    /** Keeps the jobs active until one ends. False if none does within the timeout. */
    boolean awaitAny(List<Job<?>> jobs, Duration timeout) {
        long deadline = System.nanoTime() + timeout.toNanos();
        CompletableFuture<Boolean> anyEnded = CompletableFuture.anyOf(
                        jobs.stream().map(Job::outcome).toArray(CompletableFuture<?>[]::new))
                .handle((value, failure) -> true);
        long left = timeout.toNanos();
        do {
            jobs.forEach(this::touch);
            anyEnded.copy()
                    .completeOnTimeout(false, Math.min(left, IDLE_AFTER.toNanos() / 2), TimeUnit.NANOSECONDS)
                    .join();
            left = deadline - System.nanoTime();
        } while (left > 0 && !anyEnded.isDone());
        return anyEnded.isDone();
    }

    private void dispatch() {
        queued.stream().filter(this::isAbandoned).forEach(Job::cancel);
        queued.removeIf(job -> job.outcome().isDone());
        for (Job<?> job : Stream.concat(queued.stream().filter(this::isActive), queued.stream())
                .toList()) {
            if (running.size() < workers && !ownerHasWorker(job)) {
                queued.remove(job);
                running.add(job);
                threads.execute(() -> work(job));
            }
        }
    }

    private void work(Job<?> job) {
        job.run(() -> !isActive(job) && (isAbandoned(job) || blocksActiveJob(job) || budget.isContended()));
        synchronized (this) {
            running.remove(job);
            dispatch();
        }
    }

    private synchronized boolean blocksActiveJob(Job<?> job) {
        return queued.stream()
                .filter(waiting -> isActive(waiting) && !waiting.outcome().isDone())
                .anyMatch(waiting -> waiting.owner().equals(job.owner()) || !ownerHasWorker(waiting));
    }

    private boolean ownerHasWorker(Job<?> job) {
        return running.stream().anyMatch(other -> other.owner().equals(job.owner()));
    }

    private boolean isActive(Job<?> job) {
        return job.wasAskedWithin(IDLE_AFTER, nanoClock.getAsLong());
    }

    private boolean isAbandoned(Job<?> job) {
        return !job.wasAskedWithin(ABANDONED_AFTER, nanoClock.getAsLong());
    }
}
