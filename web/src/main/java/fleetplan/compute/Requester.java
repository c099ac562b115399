package fleetplan.compute;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * Asks for calculations on behalf of one request. It limits the total wait, and records the results that were not
 * ready.
 */
public final class Requester {
    private static final Duration PAGE_WAIT = Duration.ofMillis(250);
    private static final Duration DEADLINE = Duration.ofSeconds(30);
    private static final String BUSY =
            "Fleetplan is busy and could not work this out in time. Try again in a few seconds.";

    /** Why a result is missing. */
    public enum Reason {
        WORKING,
        STOPPED,
        BUSY,
        TOO_LARGE
    }

    /** A result that is not ready. {@code jobId} is empty unless it is being worked on. */
    public record Missing(String label, Reason reason, String jobId, double share) {}

    private enum Mode {
        NEEDS_ALL,
        TAKES_WHAT_IS_READY,
        STOPS_WORK
    }

    private final String owner;
    private final Mode mode;
    private final List<Missing> missing = new ArrayList<>();
    private Duration pageWaitLeft = PAGE_WAIT;
    private Duration deadlineLeft;

    private Requester(String owner, Mode mode, Duration deadline) {
        this.owner = owner;
        this.mode = mode;
        deadlineLeft = deadline;
    }

    /**
     * For files and the API: waits for every result, and past the deadline throws {@link NotReadyException}.
     *
     * @param owner whose share of the pools is used, such as a scenario's address, a share link or an API caller
     */
    public static Requester needingAll(String owner) {
        return needingAll(owner, DEADLINE);
    }

    /** With a deadline of its own. */
    public static Requester needingAll(String owner, Duration deadline) {
        return new Requester(owner, Mode.NEEDS_ALL, deadline);
    }

    /** For pages: waits only a moment, and leaves the rest to be worked out in the background. */
    public static Requester takingWhatIsReady(String owner) {
        return new Requester(owner, Mode.TAKES_WHAT_IS_READY, DEADLINE);
    }

    /** For a page whose reader cancelled: takes what is cached, and stops the work on the rest. */
    public static Requester stoppingWork(String owner) {
        return new Requester(owner, Mode.STOPS_WORK, DEADLINE);
    }

    /** The result, or empty with an entry in {@link #missing}. The label completes "Working out ...". */
    public <K, V> Optional<V> ask(Calculation<K, V> calculation, K input, String label) {
        if (mode == Mode.NEEDS_ALL) {
            return Optional.of(require(calculation, input, label));
        }
        Optional<V> known = calculation.known(input);
        if (known.isPresent()) {
            return known;
        }
        if (mode == Mode.STOPS_WORK) {
            calculation.cancel(input, owner);
            return without(new Missing(label, Reason.STOPPED, "", 0));
        }
        try {
            Job<V> job = calculation.job(input, owner).orElseThrow(Requester::busy);
            pageWaitLeft = await(calculation, job, pageWaitLeft);
            return resultOf(calculation, input, job)
                    .or(() -> without(new Missing(label, Reason.WORKING, job.id(), job.share())));
        } catch (TooLargeException neverFits) {
            // The page still opens, so that the scenario can be made smaller.
            return without(new Missing(label, Reason.TOO_LARGE, "", 0));
        } catch (OverloadedException noWorkerOrMemory) {
            return without(new Missing(label, Reason.BUSY, "", 0));
        }
    }

    /** Waits for the result in every mode, since nothing can be shown without it. */
    <K, V> V require(Calculation<K, V> calculation, K input, String label) {
        return calculation.known(input).orElseGet(() -> {
            if (!calculation.pool().startWaiting(owner)) {
                throw busy();
            }
            try {
                return awaitResult(calculation, input, label);
            } finally {
                calculation.pool().stopWaiting(owner);
            }
        });
    }

    private <K, V> V awaitResult(Calculation<K, V> calculation, K input, String label) {
        // A job can be cancelled by someone else who shares it, and is then started again.
        while (true) {
            Job<V> job = calculation.job(input, owner).orElseThrow(Requester::busy);
            deadlineLeft = await(calculation, job, deadlineLeft);
            Optional<V> result = resultOf(calculation, input, job);
            if (result.isPresent()) {
                return result.get();
            } else if (deadlineLeft.isNegative()) {
                throw new NotReadyException(BUSY, label, job.share());
            }
        }
    }

    public List<Missing> missing() {
        return List.copyOf(missing);
    }

    private <V> Optional<V> without(Missing result) {
        missing.add(result);
        return Optional.empty();
    }

    /** Returns what is left of the timeout. */
    private static Duration await(Calculation<?, ?> calculation, Job<?> job, Duration timeout) {
        long started = System.nanoTime();
        RequestMemory.current().ifPresent(claim -> claim.setRunning(false));
        calculation.pool().awaitAny(List.of(job), timeout);
        RequestMemory.current().ifPresent(claim -> claim.setRunning(true));
        return timeout.minusNanos(System.nanoTime() - started);
    }

    private static <K, V> Optional<V> resultOf(Calculation<K, V> calculation, K input, Job<V> job) {
        return job.outcome().isDone() && !job.outcome().isCancelled()
                ? Optional.of(calculation.collect(input, job))
                : Optional.empty();
    }

    private static OverloadedException busy() {
        return new OverloadedException(BUSY);
    }
}
