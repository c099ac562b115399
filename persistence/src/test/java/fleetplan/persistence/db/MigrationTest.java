package fleetplan.persistence.db;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import fleetplan.persistence.fixtures.OnEachDatabase;
import fleetplan.persistence.fixtures.Samples;
import fleetplan.persistence.scenarios.ScenarioStore;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jdbi.v3.core.Handle;
import org.junit.jupiter.api.Test;

class MigrationTest extends OnEachDatabase {
    /** A later release, whose migration adds a column. */
    private static final Schema NEXT = new Schema(1_000, List.of("classpath:db/migration", "classpath:next-release"));

    @Test
    void theSchemaKnowsEveryMigrationAndEveryTable() throws IOException {
        try (Stream<Path> migrations = Files.list(Path.of("src/main/resources/db/migration"))) {
            // One more is written in Java.
            assertThat(migrations).hasSize(Schema.CURRENT.version() - 1);
        }
        Set<String> known = new HashSet<>(List.of("flyway_schema_history", "workspace_lock", Schema.DOCUMENT_PARTS));
        known.addAll(Schema.BACKED_UP_TABLES);
        known.addAll(Schema.TRANSIENT_TABLES);
        assertThat(database.read(MigrationTest::tables)).isEqualTo(known);
    }

    @Test
    void backsUpBeforeMigratingAndThatBackupRestoresIntoBothReleases() throws IOException {
        String id = new ScenarioStore(database).create(draft("Vans")).scenarioId();
        restart();
        assertThat(location.dataDirectory().resolve("backups")).doesNotExist();
        database.close();
        database = Databases.open(location, NEXT);

        byte[] backup;
        try (Stream<Path> kept = Files.list(location.dataDirectory().resolve("backups"))) {
            backup = Files.readAllBytes(kept.findFirst().orElseThrow());
        }
        for (Schema release : List.of(Schema.CURRENT, NEXT)) {
            try (Database copy = Databases.open(emptyLocation(), release)) {
                assertThat(new Backups(copy).restore(new ByteArrayInputStream(backup), false))
                        .isTrue();
                assertThat(new ScenarioStore(copy).latest(id)).isEqualTo(new ScenarioStore(database).latest(id));
            }
        }
    }

    @Test
    void aMigrationThatFailsPartWayLeavesTheReleasedTablesAndCanRunAgain() {
        DatabaseLocation released = emptyLocation();
        ReleasedTables.create(released, new ByteArrayInputStream(Samples.bytes("backup-1.0.json")));
        executeInReleased(released, "create table document_part (in_the_way integer)");

        assertThatThrownBy(() -> Databases.open(released)).hasMessageContaining("could not be brought up to date");

        executeInReleased(released, "drop table document_part");
        try (Database migrated = Databases.open(released)) {
            assertThat(new ScenarioStore(migrated).latest("b7kq2m9xw4tz")).isPresent();
            assertThatThrownBy(() -> migrated.write(handle -> handle.execute("update share_link set revision = 99")))
                    .isInstanceOf(StorageException.class);
        }
    }

    private static void executeInReleased(DatabaseLocation location, String sql) {
        try (Database released = Databases.open(location, Schema.CURRENT.upTo(1))) {
            released.write(handle -> handle.execute(sql));
        }
    }

    @Test
    void refusesADatabaseFromANewerReleaseUntouched() throws IOException {
        database.close();
        Databases.open(location, NEXT).close();
        Map<Path, String> before = contents();

        assertThatThrownBy(() -> Databases.open(location))
                .isInstanceOf(StorageException.class)
                .hasMessageContaining("newer release");
        assertThatThrownBy(() -> Databases.join(location)).hasMessageContaining("newer release");
        assertThat(contents()).isEqualTo(before);
    }

    @Test
    void aCommandMakesNoDatabaseWhereThereIsNone() {
        DatabaseLocation nowhere = emptyLocation();
        assertThatThrownBy(() -> Databases.join(nowhere)).hasMessageStartingWith("There is no Fleetplan database");
        assertThat(nowhere.dataDirectory()).doesNotExist();
    }

    @Test
    void isHealthyUntilClosedAndSurvivesAnInterruptedWriter() {
        Thread.currentThread().interrupt();
        try {
            new ScenarioStore(database).create(draft("Vans"));
        } catch (StorageException refused) {
            assertThat(refused).hasMessageContaining("could not be written");
        } finally {
            Thread.interrupted();
        }
        assertThat(database.isHealthy()).isTrue();
        database.close();
        assertThat(database.isHealthy()).isFalse();
    }

    private Map<Path, String> contents() throws IOException {
        Map<Path, String> contents = new HashMap<>();
        try (Stream<Path> files = Files.walk(folder)) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                contents.put(file, Secrets.hash(Files.readString(file, StandardCharsets.ISO_8859_1)));
            }
        }
        return contents;
    }

    private static Set<String> tables(Handle handle) {
        try {
            return Schema.tablesOf(handle.getConnection());
        } catch (SQLException e) {
            throw new AssertionError(e);
        }
    }
}
