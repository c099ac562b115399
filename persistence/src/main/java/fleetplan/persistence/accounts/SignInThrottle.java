package fleetplan.persistence.accounts;

import fleetplan.persistence.db.Database;
import fleetplan.persistence.db.Secrets;
import fleetplan.persistence.db.Texts;
import java.time.Clock;
import java.time.Duration;
import java.util.Comparator;
import java.util.Optional;
import java.util.stream.Stream;
import org.jdbi.v3.core.Handle;

/**
 * Limits password guesses, across instances and restarts. The tight limit is on one name from one address, so that a
 * stranger cannot easily lock a member out.
 */
final class SignInThrottle {
    private static final Duration WINDOW = Duration.ofMinutes(15);
    private static final int PER_NAME_AND_ADDRESS = 5;
    private static final int PER_ADDRESS = 30;
    private static final int PER_NAME = 50;
    private static final int MAX_ADDRESS_LENGTH = 64;

    private final Database database;
    private final Clock clock;

    SignInThrottle(Database database, Clock clock) {
        this.database = database;
        this.clock = clock;
    }

    /** Counts an attempt before its password is checked, so that parallel guesses count too, or says how long to wait. */
    Optional<Duration> recordAttempt(String name, String fromAddress) {
        String nameHash = hashOf(name);
        String address = Texts.fit(fromAddress, MAX_ADDRESS_LENGTH);
        // Read first, so that a flood of refused attempts writes nothing.
        return database.read(handle -> waitFor(handle, nameHash, address))
                .or(() -> database.writeExclusively(handle -> {
                    Optional<Duration> wait = waitFor(handle, nameHash, address);
                    if (wait.isEmpty()) {
                        handle.execute("delete from sign_in_attempt where attempted_at <= ?", windowStart());
                        handle.execute(
                                "insert into sign_in_attempt values (?, ?, ?)", nameHash, address, clock.millis());
                    }
                    return wait;
                }));
    }

    static void reset(Handle handle, String name) {
        handle.execute("delete from sign_in_attempt where name_hash = ?", hashOf(name));
    }

    private Optional<Duration> waitFor(Handle handle, String nameHash, String address) {
        return Stream.of(
                        waitFor(
                                handle,
                                PER_NAME_AND_ADDRESS,
                                "name_hash = :name and address = :address",
                                nameHash,
                                address),
                        waitFor(handle, PER_ADDRESS, "address = :address", nameHash, address),
                        waitFor(handle, PER_NAME, "name_hash = :name", nameHash, address))
                .flatMap(Optional::stream)
                .max(Comparator.naturalOrder());
    }

    /** The wait ends when the attempt that reached the limit leaves the window. */
    private Optional<Duration> waitFor(Handle handle, int limit, String condition, String nameHash, String address) {
        long windowStart = windowStart();
        return handle.select("select attempted_at from sign_in_attempt where attempted_at > :start and " + condition
                        + " order by attempted_at desc limit 1 offset " + (limit - 1))
                .bind("start", windowStart)
                .bind("name", nameHash)
                .bind("address", address)
                .mapTo(Long.class)
                .findOne()
                .map(attemptedAt -> Duration.ofMillis(attemptedAt - windowStart));
    }

    private long windowStart() {
        return clock.millis() - WINDOW.toMillis();
    }

    private static String hashOf(String name) {
        return Secrets.hash(MemberRows.folded(name));
    }
}
