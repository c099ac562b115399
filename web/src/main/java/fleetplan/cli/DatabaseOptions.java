package fleetplan.cli;

import fleetplan.persistence.db.DatabaseLocation;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that say where the workspace is kept. */
final class DatabaseOptions {
    @Option(
            names = "--data",
            paramLabel = "DIR",
            description = "Where the database and automatic backups are kept. Default: FLEETPLAN_DATA, or ./data.")
    private Path data = Path.of("data");

    @Option(
            names = "--db",
            paramLabel = "URL",
            description =
                    "Use PostgreSQL: jdbc:postgresql://HOST/NAME?user=USER&password=PASSWORD. Default: FLEETPLAN_DB.")
    private @Nullable String url;

    DatabaseLocation location() {
        try {
            return new DatabaseLocation(data, url);
        } catch (IllegalArgumentException e) {
            throw new BadInputException(String.valueOf(e.getMessage()));
        }
    }
}
