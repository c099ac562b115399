package fleetplan.persistence.db;

import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.Supplier;

/**
 * Takes commits to H2's file in turn, and lets those that arrive together share one wait for the disk. Queueing here,
 * and not inside H2, leaves the connections to readers.
 */
final class EmbeddedWrites {
    private final Runnable syncToDisk;
    private final Lock turn = new ReentrantLock(true);
    private final AtomicLong committed = new AtomicLong();
    private long synced;

    EmbeddedWrites(Runnable syncToDisk) {
        this.syncToDisk = syncToDisk;
    }

    <T> T durably(Supplier<T> commit) {
        T result;
        turn.lock();
        try {
            result = commit.get();
        } finally {
            turn.unlock();
        }
        syncThrough(committed.incrementAndGet());
        return result;
    }

    private synchronized void syncThrough(long commit) {
        if (synced < commit) {
            long covered = committed.get();
            syncToDisk.run();
            synced = covered;
        }
    }
}
