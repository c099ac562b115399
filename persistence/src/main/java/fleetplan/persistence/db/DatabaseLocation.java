package fleetplan.persistence.db;

import java.nio.file.Path;
import java.sql.DriverManager;
import java.sql.SQLException;
import org.jspecify.annotations.Nullable;

/**
 * Where a workspace is kept.
 *
 * @param dataDirectory holds the embedded database, and the automatic backups of either kind
 * @param postgresUrl a JDBC URL, or null for the embedded database
 */
public record DatabaseLocation(Path dataDirectory, @Nullable String postgresUrl) {
    public DatabaseLocation {
        dataDirectory = dataDirectory.toAbsolutePath().normalize();
        if (postgresUrl != null && !isUsable(postgresUrl)) {
            throw new IllegalArgumentException(
                    "The database address must look like jdbc:postgresql://HOST:5432/NAME?user=USER&password=PASSWORD.");
        }
        if (postgresUrl == null && dataDirectory.toString().contains(";")) {
            throw new IllegalArgumentException("The path of the data directory must not contain a semicolon.");
        }
    }

    public static DatabaseLocation embedded(Path dataDirectory) {
        return new DatabaseLocation(dataDirectory, null);
    }

    // Checked here because the pool would repeat a bad URL, password and all, in its message.
    private static boolean isUsable(String url) {
        try {
            return url.matches("jdbc:postgresql://[^/?@]+/[^/?]*(\\?.*)?")
                    && DriverManager.getDriver(url).acceptsURL(url);
        } catch (SQLException e) {
            return false;
        }
    }

    /** Names the place for messages, without the URL's password. */
    @Override
    public String toString() {
        return postgresUrl == null ? dataDirectory.toString() : postgresUrl.replaceFirst("\\?.*", "");
    }
}
