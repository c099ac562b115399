package fleetplan.persistence.db;

import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.Optional;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Opens a {@link Database}, and does what needs it closed: making, upgrading and compacting it. */
public final class Databases {
    private static final Logger LOG = LoggerFactory.getLogger("fleetplan");

    /** A start compacts the embedded file only where that frees this much, and half of it. */
    private static final long MIN_BYTES_FREED = 16 << 20;

    private Databases() {}

    /** Opens the embedded database in a directory, making both if need be. */
    public static Database open(Path dataDirectory) {
        return open(DatabaseLocation.embedded(dataDirectory));
    }

    /**
     * Opens a database and brings it up to date, after a backup. One from a newer release is refused untouched. An
     * embedded one is compacted first where that is worth the time.
     */
    public static Database open(DatabaseLocation location) {
        return open(location, Schema.CURRENT);
    }

    static Database open(DatabaseLocation location, Schema schema) {
        return open(location, schema, MIN_BYTES_FREED);
    }

    static Database open(DatabaseLocation location, Schema schema, long minBytesFreed) {
        if (location.postgresUrl() == null && !new EmbeddedFile(location.dataDirectory()).exists()) {
            PrivateFiles.prepareDirectory(location.dataDirectory());
            BlankDatabase.create(location, schema);
        }
        Database database = connect(location, schema);
        try {
            int found = version(database);
            if (found < schema.version()) {
                if (found > 0) {
                    new Backups(database).keep("before-schema-" + schema.version());
                }
                database.close();
                schema.migrate(location);
            } else if (isWorthCompacting(database, minBytesFreed)) {
                database.close();
                compact(location);
            } else {
                return database;
            }
        } catch (RuntimeException e) {
            database.close();
            throw e;
        }
        return connect(location, schema);
    }

    /** Gives back the unused space of an embedded database that is closed. A failure is only logged: nothing is lost. */
    public static void compact(DatabaseLocation location) {
        if (location.postgresUrl() == null) {
            try {
                new FileRewrite(location.dataDirectory(), step -> {}).run(unchanged -> {});
            } catch (StorageException e) {
                LOG.warn("Compaction was skipped. {}", e.getMessage());
            }
        }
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
        Database database = throughServer
                .map(url -> new Database(location, url, Schema.CURRENT, Connections.Timeouts.DEFAULT))
                .orElseGet(() -> connect(location, Schema.CURRENT));
        try {
            if (version(database) == 0) {
                throw noWorkspace(location);
            }
            return database;
        } catch (RuntimeException e) {
            database.close();
            throw e;
        }
    }

    private static Database connect(DatabaseLocation location, Schema schema) {
        return connect(location, schema, Connections.Timeouts.DEFAULT);
    }

    static Database connect(DatabaseLocation location, Schema schema, Connections.Timeouts timeouts) {
        String url = location.postgresUrl();
        if (url == null) {
            EmbeddedFile file = new EmbeddedFile(location.dataDirectory());
            file.inspect(schema);
            url = file.url();
        }
        return new Database(location, url, schema, timeouts);
    }

    private static StorageException noWorkspace(DatabaseLocation location) {
        return new StorageException("There is no Fleetplan database at " + location + ".");
    }

    private static boolean isWorthCompacting(Database database, long minBytesFreed) {
        long size = database.isEmbedded() ? new EmbeddedFile(database.location().dataDirectory()).size() : 0;
        try (Connection connection = database.borrow()) {
            return EmbeddedEngine.unusedBytes(connection) >= Math.max(minBytesFreed, size / 2);
        } catch (SQLException e) {
            throw unreadable(database, e);
        }
    }

    private static int version(Database database) {
        try (Connection connection = database.borrow()) {
            return database.schema().refuseNewer(connection);
        } catch (SQLException e) {
            throw unreadable(database, e);
        }
    }

    private static StorageException unreadable(Database database, SQLException cause) {
        return StorageException.because("The database at " + database.location() + " could not be read", cause);
    }
}
