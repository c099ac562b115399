package fleetplan.web.http;

import io.javalin.http.HttpStatus;
import java.time.Duration;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;

/** A fair semaphore for large request bodies. A request that gets no permit in time is refused with 503. */
public final class ConcurrencyLimit {
    /** A body below this size is read without waiting. */
    public static final int SMALL_BYTES = 1 << 20;

    private static final Duration TIMEOUT = Duration.ofSeconds(15);

    private final Semaphore permits;
    private final Duration timeout;

    public ConcurrencyLimit(int permits) {
        this(permits, TIMEOUT);
    }

    ConcurrencyLimit(int permits, Duration timeout) {
        this.permits = new Semaphore(permits, true);
        this.timeout = timeout;
    }

    /** Returns the action that releases the permit, which must be run exactly once. */
    public Runnable acquire() {
        try {
            if (permits.tryAcquire(timeout.toMillis(), TimeUnit.MILLISECONDS)) {
                return permits::release;
            }
        } catch (InterruptedException stopping) {
            // The flag stays clear: the reply must still be written, and an interrupt would break a database write.
        }
        throw new Refusal(
                HttpStatus.SERVICE_UNAVAILABLE,
                "Fleetplan is busy with other large requests. Try again in a few seconds.");
    }
}
