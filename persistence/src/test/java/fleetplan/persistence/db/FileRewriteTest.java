package fleetplan.persistence.db;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import fleetplan.engine.examples.PaperExample;
import fleetplan.persistence.fixtures.Samples;
import fleetplan.persistence.scenarios.NewRevision;
import fleetplan.persistence.scenarios.ScenarioStore;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import java.util.zip.GZIPInputStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

@DisabledOnOs(value = OS.WINDOWS, disabledReason = "An open database file cannot be read there")
class FileRewriteTest {
    @TempDir
    Path folder;

    private Path data;
    private Path file;

    @BeforeEach
    void placeTheReleasedFile() throws IOException {
        data = Files.createDirectory(folder.resolve("data"));
        file = data.resolve("fleetplan.mv.db");
        Files.copy(releasedSample("fleetplan.mv.db.gz"), file);
    }

    /** A kill leaves the files as they are at that moment, with any copy perhaps half written. */
    @Test
    void aKillAfterAnyStepOfAnUpgradeAndItsCompactionLosesNothing() throws IOException {
        byte[] original = Files.readAllBytes(file);
        List<Path> leftByKills = new ArrayList<>();
        new FileRewrite(data, step -> leftByKills.add(snapshot(step))).run(Schema.CURRENT::migrate);

        assertThat(leftByKills).hasSameSizeAs(FileRewrite.Step.values());
        JsonNode released = JsonMapper.shared().readTree(releasedSample("backup.json.gz"));
        for (Path left : leftByKills) {
            boolean renamed = left.endsWith(FileRewrite.Step.RENAMED.name());
            assertThat(left.resolve("fleetplan.mv.db")).hasBinaryContent(renamed ? Files.readAllBytes(file) : original);
            ByteArrayOutputStream backup = new ByteArrayOutputStream();
            try (Database reopened = Databases.open(left)) {
                new Backups(reopened).write(backup);
            }
            JsonNode kept =
                    JsonMapper.shared().readTree(new GZIPInputStream(new ByteArrayInputStream(backup.toByteArray())));
            assertThat(kept).as(left.toString()).isEqualTo(released);
            assertThat(left).isDirectoryNotContaining("glob:**/fleetplan-copy*");
        }
    }

    @Test
    void aCopyThatDiffersIsThrownAway() throws IOException {
        byte[] original = Files.readAllBytes(file);
        FileRewrite spoiled = new FileRewrite(data, step -> {
            if (step == FileRewrite.Step.COMPACTED) {
                try (Connection copy = DriverManager.getConnection(new EmbeddedFile(data, "fleetplan-copy").url())) {
                    copy.createStatement().execute("update revision set note = 'x' where number = 3");
                } catch (SQLException e) {
                    throw new AssertionError(e);
                }
            }
        });

        assertThatThrownBy(() -> spoiled.run(unchanged -> {})).hasMessageContaining("copy differs");
        assertThat(file).hasBinaryContent(original);
        assertThat(data).isDirectoryNotContaining("glob:**/fleetplan-copy*");
    }

    @Test
    void aFileInUseIsLeftAlone() {
        try (Database open = Databases.open(data)) {
            assertThatThrownBy(() -> new FileRewrite(data, step -> {}).run(unchanged -> {}))
                    .hasMessageContaining("in use");
            assertThat(open.isHealthy()).isTrue();
        }
    }

    @Test
    void aStartCompactsOnlyWhenThatIsWorthIt() throws IOException {
        DatabaseLocation location = DatabaseLocation.embedded(data);
        NewRevision revision = NewRevision.of(PaperExample.scenario(), "", "", "");
        List<String> ids;
        try (Database database = Databases.open(location)) {
            ids = Stream.generate(
                            () -> new ScenarioStore(database).create(revision).scenarioId())
                    .limit(60)
                    .toList();
        }
        long grown = Files.size(file);
        Databases.open(location).close();
        assertThat(Files.size(file)).as("too little to free").isGreaterThanOrEqualTo(grown);

        try (Database database = Databases.open(location, Schema.CURRENT, 1 << 18)) {
            assertThat(Files.size(file)).isLessThan(grown / 4);
            assertThat(ids)
                    .allMatch(id -> new ScenarioStore(database).latest(id).isPresent());
        }
        Object compacted = Files.getAttribute(file, "fileKey");
        Databases.open(location, Schema.CURRENT, 1 << 18).close();
        assertThat(Files.getAttribute(file, "fileKey")).isEqualTo(compacted);
    }

    private Path snapshot(FileRewrite.Step step) {
        try (Stream<Path> files = Files.list(data)) {
            Path left = Files.createDirectory(folder.resolve(step.name()));
            for (Path each : files.toList()) {
                byte[] bytes = Files.readAllBytes(each);
                Files.write(
                        left.resolve(each.getFileName()),
                        each.equals(file) ? bytes : Arrays.copyOf(bytes, bytes.length / 2));
            }
            return left;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static GZIPInputStream releasedSample(String name) throws IOException {
        return new GZIPInputStream(new ByteArrayInputStream(Samples.bytes("workspace-1.0/" + name)));
    }
}
