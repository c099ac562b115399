package fleetplan.persistence.db;

import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.Supplier;

/**
 * Group commit for H2: transactions commit one at a time, and those that arrive together share one sync to disk.
 * Writers queue here and not inside H2, so that the pool's connections stay free for readers.
 */
final class GroupCommit {
    private final Runnable syncToDisk;
    private final Lock commitLock = new ReentrantLock(true);
    private final AtomicLong committed = new AtomicLong();
    private long synced;

    GroupCommit(Runnable syncToDisk) {
        this.syncToDisk = syncToDisk;
    }

    <T> T durably(Supplier<T> commit) {
        T result;
        commitLock.lock();
        try {
            result = commit.get();
        } finally {
            commitLock.unlock();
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
