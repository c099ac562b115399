package fleetplan.persistence.db;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class BlankDatabaseTest {

    @TempDir
    Path copied;

    @TempDir
    Path migrated;

    @Test
    void theBuildsFileHasWhatTheMigrationsMake() throws IOException {
        BlankDatabase.create(DatabaseLocation.embedded(copied), Schema.CURRENT);
        Schema.CURRENT.migrate(DatabaseLocation.embedded(migrated));

        try (InputStream blank = BlankDatabase.class.getResourceAsStream(BlankDatabase.RESOURCE)) {
            assertThat(new EmbeddedFile(copied).file()).hasBinaryContent(blank.readAllBytes());
        }
        assertThat(definitions(copied)).isNotEmpty().isEqualTo(definitions(migrated));
    }

    @Test
    void aDatabaseThatWasMadeMeanwhileIsKept() throws IOException {
        Schema.CURRENT.upTo(1).migrate(DatabaseLocation.embedded(migrated));
        byte[] before = Files.readAllBytes(new EmbeddedFile(migrated).file());

        BlankDatabase.create(DatabaseLocation.embedded(migrated), Schema.CURRENT);

        assertThat(new EmbeddedFile(migrated).file()).hasBinaryContent(before);
    }

    private static List<String> definitions(Path directory) {
        try (Database database = Databases.open(directory)) {
            return database.rows("script nodata nopasswords", row -> row.getString(1));
        }
    }
}
