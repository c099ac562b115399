package fleetplan.persistence.db;

import com.zaxxer.hikari.HikariConfig;
import com.zaxxer.hikari.HikariDataSource;
import java.nio.file.Path;
import java.util.function.Function;
import org.flywaydb.core.Flyway;
import org.jdbi.v3.core.Handle;
import org.jdbi.v3.core.Jdbi;
import org.jdbi.v3.core.JdbiException;

/** An open, migrated database. The stores of the other packages work through it. */
public final class Database implements AutoCloseable {
    private final HikariDataSource pool;
    private final Jdbi jdbi;

    private Database(HikariDataSource pool) {
        this.pool = pool;
        this.jdbi = Jdbi.create(pool);
    }

    /** Opens the embedded database in a directory, making both if need be. */
    public static Database open(Path dataDirectory) {
        HikariConfig config = new HikariConfig();
        config.setJdbcUrl("jdbc:h2:retry:" + dataDirectory.toAbsolutePath().resolve("fleetplan")
                + ";DB_CLOSE_ON_EXIT=FALSE;TRACE_LEVEL_FILE=0;LOCK_TIMEOUT=10000");
        HikariDataSource pool = new HikariDataSource(config);
        Flyway.configure().dataSource(pool).load().migrate();
        return new Database(pool);
    }

    public <T> T read(Function<Handle, T> query) {
        try {
            return jdbi.withHandle(query::apply);
        } catch (JdbiException e) {
            throw StorageException.because("The database could not be read", e);
        }
    }

    /** Runs one transaction, and returns only once it is on disk. */
    public <T> T write(Function<Handle, T> change) {
        try (Handle handle = jdbi.open()) {
            T result = handle.inTransaction(change::apply);
            handle.execute("CHECKPOINT SYNC");
            return result;
        } catch (JdbiException e) {
            throw StorageException.because("The database could not be written", e);
        }
    }

    /** As {@link #write}, but one at a time across all instances, for a change that depends on what is absent. */
    public <T> T writeAlone(Function<Handle, T> change) {
        return write(handle -> {
            handle.execute("update workspace_lock set id = id");
            return change.apply(handle);
        });
    }

    /** Whether the database answers. */
    public boolean isHealthy() {
        try {
            return read(handle -> handle.select("select count(*) from workspace_lock")
                            .mapTo(Long.class)
                            .one())
                    >= 0;
        } catch (StorageException e) {
            return false;
        }
    }

    @Override
    public void close() {
        pool.close();
    }
}
