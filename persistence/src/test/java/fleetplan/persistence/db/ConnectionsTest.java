package fleetplan.persistence.db;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import fleetplan.persistence.fixtures.OnEachDatabase;
import fleetplan.persistence.scenarios.ScenarioStore;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import org.h2.mvstore.MVStoreException;
import org.jdbi.v3.core.Handle;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

@Timeout(60)
class ConnectionsTest extends OnEachDatabase {
    private static final Duration SHORT = Duration.ofSeconds(1);
    private static final Duration LONG = Duration.ofMinutes(5);

    @Test
    void theEmbeddedFileIsOpenedAgainWhateverClosedIt() throws SQLException {
        assumeTrue(kind == Kind.H2);
        ScenarioStore store = new ScenarioStore(database);
        List<Consumer<org.h2.engine.Database>> errors = List.of(
                engine -> assertThatThrownBy(
                                () -> engine.getStore().getMvStore().panic(new OutOfMemoryError()))
                        .isInstanceOf(MVStoreException.class),
                engine -> engine.getStore().getMvStore().closeImmediately(),
                org.h2.engine.Database::shutdownImmediately);
        for (Consumer<org.h2.engine.Database> error : errors) {
            String before = store.create(draft("Before")).scenarioId();
            // Such as a backup's, which keeps the closed engine alive.
            try (Connection lingering = DriverManager.getConnection(new EmbeddedFile(location.dataDirectory()).url())) {
                assertThatThrownBy(() -> database.write(handle -> {
                            handle.execute("update scenario set archived = true");
                            error.accept(engineOf(handle));
                            return lingering;
                        }))
                        .isInstanceOf(StorageException.class);

                assertThat(database.isHealthy()).isTrue();
                assertThat(store.summary(before).orElseThrow().archived()).isFalse();
                assertThat(store.latest(store.create(draft("After")).scenarioId()))
                        .isPresent();
                // Closing it may report the error once more.
                var unused = catchThrowable(lingering::close);
            }
        }
    }

    @Test
    void aLockHeldByAStalledInstanceFailsOnlyThoseWhoNeedIt() throws SQLException {
        assumeTrue(kind == Kind.POSTGRESQL);
        try (Database instance = connect(SHORT, LONG, LONG);
                Connection stalled = DriverManager.getConnection(location.postgresUrl())) {
            stalled.setAutoCommit(false);
            stalled.createStatement().execute("update workspace_lock set id = id");
            CompletableFuture<List<Throwable>> signIns = CompletableFuture.supplyAsync(() ->
                    race(2 * Connections.SIZE, runner -> catchThrowable(() -> instance.writeExclusively(handle -> 1))));

            while (!signIns.isDone()) {
                int waiting = instance.read(handle -> handle.select("select count(*) from pg_locks where not granted")
                        .mapTo(Integer.class)
                        .one());
                assertThat(waiting).isLessThan(Connections.SIZE / 2);
            }
            assertThat(signIns.join()).hasOnlyElementsOfType(StorageException.class);
        }
    }

    @Test
    void aStalledInstanceLosesItsLockAndASilentServerIsGivenUp() {
        assumeTrue(kind == Kind.POSTGRESQL);
        try (Database instance = connect(LONG, SHORT, SHORT)) {
            assertThatThrownBy(() -> instance.writeExclusively(
                            stalled -> database.writeExclusively(other -> other.execute("delete from invitation"))))
                    .hasMessageContaining("idle-in-transaction");
            assertThatThrownBy(() -> instance.read(handle -> handle.execute("select pg_sleep(5)")))
                    .hasMessageContaining("timed out");

            instance.readSnapshot(backup -> backup.execute("select pg_sleep(1.2)"));
            assertThat(instance.isHealthy()).isTrue();
        }
    }

    private Database connect(Duration lock, Duration idleTransaction, Duration socket) {
        return Databases.connect(location, Schema.CURRENT, new Connections.Timeouts(lock, idleTransaction, socket));
    }

    private static org.h2.engine.Database engineOf(Handle handle) {
        try {
            return requireNonNull(EmbeddedEngine.sessionOf(handle.getConnection()))
                    .getDatabase();
        } catch (SQLException e) {
            throw new AssertionError(e);
        }
    }
}
