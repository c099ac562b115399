package fleetplan.persistence.db;

import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jdbi.v3.core.Handle;
import org.jdbi.v3.core.Jdbi;
import org.jdbi.v3.core.JdbiException;
import org.jdbi.v3.core.statement.StatementExceptions;
import org.jdbi.v3.core.transaction.TransactionIsolationLevel;
import org.jspecify.annotations.Nullable;

/**
 * An open database, through which the stores of the other packages work. Whatever goes wrong in it comes out as a
 * {@link StorageException}. {@link Databases} opens it.
 */
public final class Database implements AutoCloseable {
    private final DatabaseLocation location;
    private final Schema schema;
    private final Connections.Timeouts timeouts;
    private final Connections pool;
    private final GroupCommit groupCommit = new GroupCommit(() -> commit(handle -> handle.execute("checkpoint sync")));

    /** Exclusive writers queue here, so that a lock held by a stalled instance ties up one connection and not all. */
    private final Lock exclusiveWriter = new ReentrantLock(true);

    private final ChangeLog changedScenarios = new ChangeLog();

    private Runnable stopAdmitting = () -> {};
    private @Nullable Jdbi jdbi;

    /** Makes a value of the row at which a result stands. */
    public interface RowMapper<T> {
        T map(ResultSet row) throws SQLException;
    }

    Database(DatabaseLocation location, String url, Schema schema, Connections.Timeouts timeouts) {
        this.location = location;
        this.schema = schema;
        this.timeouts = timeouts;
        pool = new Connections(location, url, timeouts);
    }

    /** Lets other processes {@link Databases#join} until this is closed. PostgreSQL always does. */
    public void admitCommands() {
        if (isEmbedded()) {
            stopAdmitting = new EmbeddedFile(location.dataDirectory()).admitCommands();
        }
    }

    public <T> T read(Function<Handle, T> query) {
        try {
            return jdbi().withHandle(query::apply);
        } catch (JdbiException e) {
            throw StorageException.because("The database could not be read", e);
        }
    }

    /** For the queries of a start and those that every request makes, since Jdbi is slow to load and to warm up. */
    public <T> List<T> rows(String query, RowMapper<T> mapper, Object... arguments) {
        try (Connection connection = pool.borrow();
                PreparedStatement statement = connection.prepareStatement(query)) {
            for (int i = 0; i < arguments.length; i++) {
                statement.setObject(i + 1, arguments[i]);
            }
            ResultSet result = statement.executeQuery();
            List<T> rows = new ArrayList<>();
            while (result.next()) {
                rows.add(mapper.map(result));
            }
            return rows;
        } catch (SQLException e) {
            throw StorageException.because("The database could not be read", e);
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
        Function<Handle, T> locked = handle -> {
            handle.execute("update workspace_lock set id = id");
            return change.apply(handle);
        };
        if (isEmbedded()) {
            return write(locked);
        }
        awaitExclusiveTurn();
        try {
            return write(locked);
        } finally {
            exclusiveWriter.unlock();
        }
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

    /** As {@link #read}, but H2 hands over rows as it finds them, and does not gather them all first. */
    public <T> T readLazily(Function<Handle, T> query) {
        if (!isEmbedded()) {
            return read(query);
        }
        return read(handle -> {
            handle.execute("set lazy_query_execution true");
            try {
                return query.apply(handle);
            } finally {
                handle.execute("set lazy_query_execution false");
            }
        });
    }

    /** Complete only where the database {@link #isEmbedded}, since other instances write to PostgreSQL too. */
    public ChangeLog changedScenarios() {
        return changedScenarios;
    }

    public boolean isEmbedded() {
        return location.postgresUrl() == null;
    }

    /** Reads all tables as they were at one moment, a few rows at a time, while others go on writing. */
    void readSnapshot(Consumer<Handle> reader) {
        readLazily(handle -> handle.inTransaction(TransactionIsolationLevel.SERIALIZABLE, transaction -> {
            liftTimeouts(transaction);
            reader.accept(transaction);
            return this;
        }));
    }

    /** For a transaction that goes at the pace of a file or a pipe, and may touch every row. */
    void liftTimeouts(Handle transaction) {
        if (!isEmbedded()) {
            transaction.execute("set local idle_in_transaction_session_timeout = 0");
            try {
                // The pool sets it back.
                transaction.getConnection().setNetworkTimeout(Runnable::run, 0);
            } catch (SQLException e) {
                throw StorageException.because("The database could not be read", e);
            }
        }
    }

    DatabaseLocation location() {
        return location;
    }

    Schema schema() {
        return schema;
    }

    /** For the checks of a start, which so need not wait for Jdbi to load. The caller closes it. */
    Connection borrow() throws SQLException {
        return pool.borrow();
    }

    private synchronized Jdbi jdbi() {
        if (jdbi == null) {
            jdbi = Jdbi.create(pool::borrow);
            // The default message repeats a statement's arguments, among them share tokens.
            jdbi.getConfig(StatementExceptions.class).setMessageRendering(StatementExceptions.MessageRendering.NONE);
        }
        return jdbi;
    }

    private <T> T commit(Function<Handle, T> change) {
        try {
            return jdbi().withHandle(handle -> {
                T result = handle.inTransaction(change::apply);
                // A commit to a file that has just been closed can return as if it had been written.
                if (EmbeddedEngine.shutDownIfBroken(handle.getConnection())) {
                    throw new SQLException("its file was closed by an error");
                }
                return result;
            });
        } catch (JdbiException | SQLException e) {
            throw StorageException.because("The database could not be written", e);
        }
    }

    private void awaitExclusiveTurn() {
        try {
            if (exclusiveWriter.tryLock(timeouts.lock().toMillis(), TimeUnit.MILLISECONDS)) {
                return;
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
        throw new StorageException("The database could not be written: another change holds its lock.");
    }
}
