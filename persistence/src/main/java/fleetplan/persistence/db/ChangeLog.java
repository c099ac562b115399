package fleetplan.persistence.db;

import java.util.HashSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The scenarios that this process has lately changed, for what keeps a copy of their rows in memory. */
public final class ChangeLog {
    /** A mark from before any change that the log holds. */
    public static final long UNREAD = -1;

    static final int CAPACITY = 4_096;

    private final String[] ids = new String[CAPACITY];
    private long next;
    private long oldest;

    /**
     * What has changed since a mark.
     *
     * @param ids null where they are not known, and any scenario may have changed
     * @param mark what to ask with next time
     */
    public record Changes(@Nullable Set<String> ids, long mark) {}

    ChangeLog() {}

    /** Call it after the transaction has ended, so that whoever reads the log finds the new row. */
    public synchronized void add(String id) {
        ids[(int) (next++ % CAPACITY)] = id;
        oldest = Math.max(oldest, next - CAPACITY);
    }

    public synchronized void addAll() {
        oldest = ++next;
    }

    public synchronized Changes since(long mark) {
        if (mark < oldest) {
            return new Changes(null, next);
        }
        Set<String> changed = new HashSet<>();
        for (long change = mark; change < next; change++) {
            changed.add(ids[(int) (change % CAPACITY)]);
        }
        return new Changes(changed, next);
    }
}
