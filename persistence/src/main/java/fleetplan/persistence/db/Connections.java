package fleetplan.persistence.db;

import com.zaxxer.hikari.HikariConfig;
import com.zaxxer.hikari.HikariDataSource;
import com.zaxxer.hikari.pool.HikariPool;
import java.sql.Connection;
import java.sql.SQLException;
import java.time.Duration;
import org.h2.jdbcx.JdbcDataSource;

/** The pool of connections. None waits for PostgreSQL without end, and none leads to an H2 file that has been closed. */
final class Connections implements AutoCloseable {
    static final int SIZE = 10;

    private static final Duration WAIT = Duration.ofSeconds(10);

    /**
     * How long PostgreSQL is waited for.
     *
     * @param lock for a lock that another transaction holds
     * @param idleTransaction after which PostgreSQL ends the transaction of a stalled instance, and frees its locks
     * @param socket for any answer, in whole seconds; {@code socketTimeout} in the URL overrides it
     */
    record Timeouts(Duration lock, Duration idleTransaction, Duration socket) {
        static final Timeouts DEFAULT =
                new Timeouts(Duration.ofSeconds(5), Duration.ofSeconds(20), Duration.ofSeconds(30));
    }

    private final HikariDataSource pool;

    Connections(DatabaseLocation location, String url, Timeouts timeouts) {
        HikariConfig config = new HikariConfig();
        config.setMaximumPoolSize(SIZE);
        config.setConnectionTimeout(WAIT.toMillis());
        if (location.postgresUrl() == null) {
            // Given a URL, the pool would load every driver in the jar.
            JdbcDataSource embedded = new JdbcDataSource();
            embedded.setURL(url);
            config.setDataSource(embedded);
        } else {
            config.setJdbcUrl(url);
            config.setDriverClassName("org.postgresql.Driver");
            config.addDataSourceProperty(
                    "socketTimeout", Long.toString(timeouts.socket().toSeconds()));
            config.addDataSourceProperty("tcpKeepAlive", "true");
            config.setConnectionInitSql(
                    "set lock_timeout = " + timeouts.lock().toMillis() + "; set idle_in_transaction_session_timeout = "
                            + timeouts.idleTransaction().toMillis());
        }
        try {
            pool = new HikariDataSource(config);
        } catch (HikariPool.PoolInitializationException e) {
            throw StorageException.because("The database at " + location + " could not be opened", e);
        }
    }

    Connection borrow() throws SQLException {
        for (int discarded = 0; discarded <= SIZE; discarded++) {
            Connection connection = pool.getConnection();
            if (!EmbeddedEngine.shutDownIfBroken(connection)) {
                return connection;
            }
            pool.evictConnection(connection);
        }
        throw new SQLException("its file closes each time that it is opened");
    }

    @Override
    public void close() {
        pool.close();
    }
}
