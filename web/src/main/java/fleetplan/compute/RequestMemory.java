package fleetplan.compute;

import fleetplan.engine.scenario.Scenario;
import fleetplan.persistence.format.ScenarioJson;
import java.time.Duration;
import java.util.Optional;
import java.util.function.Supplier;

/**
 * The {@link MemoryClaim} of the request on this thread. Whatever is about to take memory in proportion to its input
 * reserves that here first, and gets an {@link OverloadedException} if there is no room in time. Outside a request,
 * as in a command, nothing is counted.
 */
public final class RequestMemory implements AutoCloseable {
    private static final Duration MAX_WAIT = Duration.ofSeconds(30);
    private static final ThreadLocal<MemoryClaim> CURRENT = new ThreadLocal<>();

    private final MemoryClaim claim;

    /** Lasts until it is closed, on the same thread. */
    public RequestMemory(MemoryBudget budget) {
        claim = new MemoryClaim(budget);
        claim.setRunning(true);
        CURRENT.set(claim);
    }

    /** Room for the rest of the request. */
    public static void reserve(long bytes) {
        current().ifPresent(claim -> await(claim, bytes));
    }

    /** Room for as long as some work runs. What it leaves behind should be held before it returns. */
    public static <T> T during(long bytes, Supplier<T> work) {
        Optional<MemoryClaim.Reservation> reservation = current().map(claim -> await(claim, bytes));
        try {
            return work.get();
        } finally {
            reservation.ifPresent(MemoryClaim.Reservation::release);
        }
    }

    /** Counts a scenario until the request ends. */
    public static Scenario hold(Scenario scenario) {
        current().ifPresent(claim -> claim.hold(scenario));
        return scenario;
    }

    /** Counts a reply until it has been sent. */
    public static byte[] hold(byte[] bytes) {
        current().ifPresent(claim -> claim.hold(bytes, bytes.length));
        return bytes;
    }

    /** Reads a document once there is room to, and holds the scenario. It fails as {@link ScenarioJson#read} does. */
    public static Scenario parse(String document) {
        return during(Footprint.toParse(document), () -> hold(ScenarioJson.read(document)));
    }

    static Optional<MemoryClaim> current() {
        return Optional.ofNullable(CURRENT.get());
    }

    @Override
    public void close() {
        CURRENT.remove();
        claim.close();
    }

    private static MemoryClaim.Reservation await(MemoryClaim claim, long bytes) {
        long started = System.nanoTime();
        return claim.reserve(bytes, () -> {
            if (System.nanoTime() - started > MAX_WAIT.toNanos()) {
                throw MemoryBudget.busy();
            }
        });
    }
}
