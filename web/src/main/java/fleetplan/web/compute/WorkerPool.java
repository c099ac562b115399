package fleetplan.web.compute;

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
 * A few workers and a short queue. An owner, such as one scenario's page or one share link, has one worker at most, so
 * it cannot stall the others. A job that nobody is watching gives way to one that somebody is, which is how the work
 * for an old edit makes room for the newest.
 */
final class WorkerPool {
    static final int MOST_QUEUED = 96;

    /** Room for a page with every strategy it can have, and what its view needs. */
    static final int MOST_QUEUED_AN_OWNER = 24;

    /** Waiting requests hold the server's threads, of which no owner may take more than this. */
    static final int MOST_WAITING_AN_OWNER = 32;

    /** Whoever waits for a job asks after it more often than this. */
    static final Duration WATCHED = Duration.ofSeconds(1);

    /** Long enough for someone who was told to come back later. */
    static final Duration REMEMBERED = Duration.ofSeconds(30);

    private final int workers;
    private final LongSupplier nanoClock;
    private final ExecutorService threads;
    private final List<Job<?>> queued = new ArrayList<>();
    private final List<Job<?>> running = new ArrayList<>();
    private final List<String> waitingOwners = new ArrayList<>();

    WorkerPool(String name, int workers, LongSupplier nanoClock) {
        this.workers = workers;
        this.nanoClock = nanoClock;
        threads = Executors.newCachedThreadPool(task -> {
            Thread thread = new Thread(task, name);
            thread.setDaemon(true);
            return thread;
        });
    }

    /** False where the queue is full of jobs that are being watched. */
    synchronized boolean offer(Job<?> job) {
        watch(job);
        if (isFullFor(job)) {
            queued.stream().filter(each -> !isWatched(each)).forEach(Job::cancel);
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
        return queued.size() >= MOST_QUEUED
                || queued.stream()
                                .filter(each -> each.owner().equals(job.owner()))
                                .count()
                        >= MOST_QUEUED_AN_OWNER;
    }

    void watch(Job<?> job) {
        job.askedAt(nanoClock.getAsLong());
    }

    /** False where the owner has too many requests waiting already. Otherwise {@link #stopWaiting} must follow. */
    synchronized boolean startWaiting(String owner) {
        return Collections.frequency(waitingOwners, owner) < MOST_WAITING_AN_OWNER && waitingOwners.add(owner);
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

    /** Watches jobs until one of them ends, and says whether one did in time. */
    boolean awaitAny(List<Job<?>> jobs, Duration patience) {
        long deadline = System.nanoTime() + patience.toNanos();
        CompletableFuture<Boolean> anyEnded = CompletableFuture.anyOf(
                        jobs.stream().map(Job::outcome).toArray(CompletableFuture<?>[]::new))
                .handle((value, failure) -> true);
        long left = patience.toNanos();
        do {
            jobs.forEach(this::watch);
            anyEnded.copy()
                    .completeOnTimeout(false, Math.min(left, WATCHED.toNanos() / 2), TimeUnit.NANOSECONDS)
                    .join();
            left = deadline - System.nanoTime();
        } while (left > 0 && !anyEnded.isDone());
        return anyEnded.isDone();
    }

    private void dispatch() {
        queued.stream().filter(this::isForgotten).forEach(Job::cancel);
        queued.removeIf(job -> job.outcome().isDone());
        for (Job<?> job : Stream.concat(queued.stream().filter(this::isWatched), queued.stream())
                .toList()) {
            if (running.size() < workers && !ownerIsServed(job)) {
                queued.remove(job);
                running.add(job);
                threads.execute(() -> work(job));
            }
        }
    }

    private void work(Job<?> job) {
        job.run(() -> !isWatched(job) && (isForgotten(job) || isInTheWay(job)));
        synchronized (this) {
            running.remove(job);
            dispatch();
        }
    }

    private synchronized boolean isInTheWay(Job<?> job) {
        return queued.stream()
                .filter(waiting -> isWatched(waiting) && !waiting.outcome().isDone())
                .anyMatch(waiting -> waiting.owner().equals(job.owner()) || !ownerIsServed(waiting));
    }

    private boolean ownerIsServed(Job<?> job) {
        return running.stream().anyMatch(other -> other.owner().equals(job.owner()));
    }

    private boolean isWatched(Job<?> job) {
        return job.wasAskedWithin(WATCHED, nanoClock.getAsLong());
    }

    private boolean isForgotten(Job<?> job) {
        return !job.wasAskedWithin(REMEMBERED, nanoClock.getAsLong());
    }
}
