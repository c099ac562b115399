package fleetplan.persistence.db;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;

/** An embedded database with the current tables and no data. The build makes it, which spares a first start Flyway. */
public final class BlankDatabase {

    static final String RESOURCE = "/db/blank/fleetplan.mv.db";

    private BlankDatabase() {}

    /** Run by the build, with the folder of the module's classes. */
    public static void main(String[] arguments) throws IOException {
        Path directory = Path.of(arguments[0], RESOURCE).resolveSibling("");
        Files.createDirectories(directory);
        Files.deleteIfExists(new EmbeddedFile(directory).file());
        Schema.CURRENT.migrate(DatabaseLocation.embedded(directory));
    }

    /** Gives a data directory its database. Without the build's file, as in an IDE, the migrations are run. */
    static void create(DatabaseLocation location, Schema schema) {
        try (InputStream blank = BlankDatabase.class.getResourceAsStream(RESOURCE)) {
            if (blank != null && schema.equals(Schema.CURRENT)) {
                new FileRewrite(location.dataDirectory(), step -> {}).create(blank.readAllBytes());
            } else {
                schema.migrate(location);
            }
        } catch (IOException e) {
            throw StorageException.because("The database could not be made", e);
        }
    }
}
