package fleetplan.persistence.db;

import com.zaxxer.hikari.HikariConfig;
import com.zaxxer.hikari.HikariDataSource;
import com.zaxxer.hikari.pool.HikariPool;
import java.io.IOException;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.time.Duration;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jdbi.v3.core.Handle;
import org.jdbi.v3.core.Jdbi;
import org.jdbi.v3.core.JdbiException;
import org.jdbi.v3.core.statement.StatementExceptions;
import org.jdbi.v3.core.transaction.TransactionIsolationLevel;

/**
 * An open database, through which the stores of the other packages work. Whatever goes wrong in it comes out as a
 * {@link StorageException}.
 */
public final class Database implements AutoCloseable {
    private static final int CONNECTIONS = 10;
    private static final Duration CONNECTION_WAIT = Duration.ofSeconds(10);

    private final DatabaseLocation location;
    private final Schema schema;
    private final HikariDataSource pool;
    private final Jdbi jdbi;
    private final GroupCommit groupCommit = new GroupCommit(() -> commit(handle -> handle.execute("checkpoint sync")));
    private Runnable stopAdmitting = () -> {};

    private Database(DatabaseLocation location, String url, Schema schema) {
        this.location = location;
        this.schema = schema;
        HikariConfig config = new HikariConfig();
        config.setJdbcUrl(url);
        config.setDriverClassName(isEmbedded() ? "org.h2.Driver" : "org.postgresql.Driver");
        config.setMaximumPoolSize(CONNECTIONS);
        config.setConnectionTimeout(CONNECTION_WAIT.toMillis());
        try {
            pool = new HikariDataSource(config);
        } catch (HikariPool.PoolInitializationException e) {
            throw StorageException.because("The database at " + location + " could not be opened", e);
        }
        jdbi = Jdbi.create(pool);
        // The default message repeats a statement's arguments, among them share tokens.
        jdbi.getConfig(StatementExceptions.class).setMessageRendering(StatementExceptions.MessageRendering.NONE);
    }

    /** Opens the embedded database in a directory, making both if need be. */
    public static Database open(Path dataDirectory) {
        return open(DatabaseLocation.embedded(dataDirectory));
    }

    /** Opens a database and brings it up to date, after a backup. One from a newer release is refused untouched. */
    public static Database open(DatabaseLocation location) {
        return open(location, Schema.CURRENT);
    }

    static Database open(DatabaseLocation location, Schema schema) {
        return connect(location, schema).checked(Database::migrate);
    }

    /** Opens an existing database as it is, for a command, whether or not a server is using it. */
    public static Database join(DatabaseLocation location) {
        Optional<String> throughServer = Optional.empty();
        if (location.postgresUrl() == null) {
            EmbeddedFile file = new EmbeddedFile(location.dataDirectory());
            if (!file.exists()) {
                throw noWorkspace(location);
            }
            throughServer = file.urlThroughServer();
        }
        return throughServer
                .map(url -> new Database(location, url, Schema.CURRENT))
                .orElseGet(() -> connect(location, Schema.CURRENT))
                .checked(database -> {
                    if (database.version() == 0) {
                        throw noWorkspace(location);
                    }
                });
    }

    /** Lets other processes {@link #join} until this is closed. PostgreSQL always does. */
    public void admitCommands() {
        if (isEmbedded()) {
            stopAdmitting = new EmbeddedFile(location.dataDirectory()).admitCommands();
        }
    }

    public <T> T read(Function<Handle, T> query) {
        try {
            return jdbi.withHandle(query::apply);
        } catch (JdbiException e) {
            throw failed("The database could not be read", e);
        }
    }

    /** Runs one transaction, and returns only once it is on disk. */
    public <T> T write(Function<Handle, T> change) {
        return isEmbedded() ? groupCommit.durably(() -> commit(change)) : commit(change);
    }

    /**
     * As {@link #write}, but one at a time across all instances, for a change that first checks that a row is absent.
     */
    public <T> T writeExclusively(Function<Handle, T> change) {
        return write(handle -> {
            handle.execute("update workspace_lock set id = id");
            return change.apply(handle);
        });
    }

    /** Whether the database answers. */
    public boolean isHealthy() {
        try {
            return read(handle -> handle.select("select id from workspace_lock")
                    .mapTo(Integer.class)
                    .findOne()
                    .isPresent());
        } catch (StorageException e) {
            return false;
        }
    }

    @Override
    public void close() {
        stopAdmitting.run();
        pool.close();
    }

    /** Reads all tables as they were at one moment, a few rows at a time, while others go on writing. */
    void readSnapshot(Consumer<Handle> reader) {
        read(handle -> {
            if (isEmbedded()) {
                handle.execute("set lazy_query_execution true");
            }
            try {
                handle.useTransaction(TransactionIsolationLevel.SERIALIZABLE, reader::accept);
            } finally {
                if (isEmbedded()) {
                    handle.execute("set lazy_query_execution false");
                }
            }
            return this;
        });
    }

    DatabaseLocation location() {
        return location;
    }

    Schema schema() {
        return schema;
    }

    private <T> T commit(Function<Handle, T> change) {
        try {
            return jdbi.inTransaction(change::apply);
        } catch (JdbiException e) {
            throw failed("The database could not be written", e);
        }
    }

    /** After a failed write H2 refuses everything until its file is opened anew, which takes new connections. */
    private StorageException failed(String what, JdbiException failure) {
        if (isEmbedded() && !pool.isClosed() && StorageException.rootOf(failure) instanceof IOException) {
            pool.getHikariPoolMXBean().softEvictConnections();
        }
        return StorageException.because(what, failure);
    }

    private static Database connect(DatabaseLocation location, Schema schema) {
        String url = location.postgresUrl();
        if (url == null) {
            EmbeddedFile file = new EmbeddedFile(location.dataDirectory());
            file.inspect(schema);
            url = file.url();
        }
        return new Database(location, url, schema);
    }

    private static StorageException noWorkspace(DatabaseLocation location) {
        return new StorageException("There is no Fleetplan database at " + location + ".");
    }

    private Database checked(Consumer<Database> check) {
        try {
            check.accept(this);
            return this;
        } catch (RuntimeException e) {
            close();
            throw e;
        }
    }

    private void migrate() {
        int found = version();
        if (found < schema.version()) {
            if (found > 0) {
                new Backups(this).keep("before-schema-" + schema.version());
            }
            schema.migrate(pool);
        }
    }

    private int version() {
        try (Connection connection = pool.getConnection()) {
            return schema.refuseNewer(connection);
        } catch (SQLException e) {
            throw StorageException.because("The database at " + location + " could not be read", e);
        }
    }

    private boolean isEmbedded() {
        return location.postgresUrl() == null;
    }
}
