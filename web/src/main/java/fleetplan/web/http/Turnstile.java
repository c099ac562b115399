package fleetplan.web.http;

import io.javalin.http.HttpStatus;
import java.time.Duration;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;

/** Lets only a few requests at a time do something that takes much memory. The rest wait a while, then get 503. */
public final class Turnstile {
    /** A document below this size is read without waiting. */
    public static final int SMALL_BYTES = 1 << 20;

    private static final Duration PATIENCE = Duration.ofSeconds(15);

    private final Semaphore places;
    private final Duration patience;

    public Turnstile(int places) {
        this(places, PATIENCE);
    }

    Turnstile(int places, Duration patience) {
        this.places = new Semaphore(places, true);
        this.patience = patience;
    }

    /** Gives what must be run, once, to leave. */
    public Runnable enter() {
        try {
            if (places.tryAcquire(patience.toMillis(), TimeUnit.MILLISECONDS)) {
                return places::release;
            }
        } catch (InterruptedException stopping) {
            // Not passed on: the reply still has to be written, and no database write may meet an interrupt.
        }
        throw new Refusal(
                HttpStatus.SERVICE_UNAVAILABLE,
                "Fleetplan is busy with other large requests. Try again in a few seconds.");
    }

    public <T> T pass(Supplier<T> work) {
        Runnable leave = enter();
        try {
            return work.get();
        } finally {
            leave.run();
        }
    }
}
