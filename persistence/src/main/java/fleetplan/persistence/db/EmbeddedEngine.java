package fleetplan.persistence.db;

import java.sql.Connection;
import java.sql.SQLException;
import org.h2.api.DatabaseEventListener;
import org.h2.engine.SessionLocal;
import org.h2.jdbc.JdbcConnection;
import org.h2.mvstore.FileStore;
import org.h2.mvstore.MVStore;
import org.jspecify.annotations.Nullable;

/** What JDBC does not tell about the H2 engine behind a connection. Only one in this process can be asked. */
final class EmbeddedEngine {
    private EmbeddedEngine() {}

    /**
     * Whether an error, such as a full disk or a lack of memory, has closed the file. H2 would go on giving connections
     * to that closed file while any is open, so this also shuts the engine down: the next connection opens the file anew.
     */
    static boolean shutDownIfBroken(Connection connection) throws SQLException {
        SessionLocal session = sessionOf(connection);
        if (session == null) {
            return false;
        }
        if (session.isClosed()) {
            return true;
        }
        org.h2.engine.Database engine = session.getDatabase();
        MVStore store = engine.getStore().getMvStore();
        if (store.getPanicException() == null && !store.isClosed()) {
            engine.setEventListener(new SpinGuard(store));
            return false;
        }
        synchronized (EmbeddedEngine.class) {
            // A second shutdown would unregister the engine that has taken this one's place.
            if (!engine.isClosing()) {
                engine.shutdownImmediately();
            }
        }
        return true;
    }

    /** Roughly the bytes of the file that hold nothing current. It reads only what H2 has in memory. */
    static long unusedBytes(Connection connection) throws SQLException {
        SessionLocal session = sessionOf(connection);
        if (session == null) {
            return 0;
        }
        FileStore<?> file = session.getDatabase().getStore().getMvStore().getFileStore();
        return file.size() - file.size() * file.getFillRate() / 100 * file.getChunksFillRate() / 100;
    }

    static @Nullable SessionLocal sessionOf(Connection connection) throws SQLException {
        return connection.isWrapperFor(JdbcConnection.class)
                        && connection.unwrap(JdbcConnection.class).getSession() instanceof SessionLocal local
                ? local
                : null;
    }

    /**
     * After an error has closed the file, H2 2.5.252 releases a transaction's hold on the current version each time that
     * it fails to end it. Once that count is negative, any statement spins for ever. Extra holds keep it positive.
     */
    private record SpinGuard(MVStore store) implements DatabaseEventListener {
        @Override
        public void exceptionThrown(SQLException failure, String sql) {
            for (int hold = 0; store.getPanicException() != null && hold < 10 * Connections.SIZE; hold++) {
                store.registerVersionUsage();
            }
        }
    }
}
