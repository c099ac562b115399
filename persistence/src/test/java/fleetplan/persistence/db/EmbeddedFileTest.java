package fleetplan.persistence.db;

import static org.assertj.core.api.Assertions.assertThat;

import fleetplan.engine.examples.PaperExample;
import fleetplan.persistence.scenarios.NewRevision;
import fleetplan.persistence.scenarios.ScenarioStore;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

@DisabledOnOs(value = OS.WINDOWS, disabledReason = "An open database file cannot be read there")
class EmbeddedFileTest {
    /** H2 rewrites the two header blocks in place. */
    private static final int HEADER_BYTES = 8_192;

    private final NewRevision revision = NewRevision.of(PaperExample.scenario(), "", "", "");

    /** Recovery can miss commits that were written into freed space, so none may be. */
    @Test
    void savesOnlyEverAppendToTheFile(@TempDir Path data) throws IOException {
        Path file = data.resolve("fleetplan.mv.db");
        for (int run = 0; run < 3; run++) {
            try (Database database = Databases.open(data)) {
                byte[] before = Files.readAllBytes(file);
                database.write(handle -> handle.execute("set retention_time 0"));
                ScenarioStore store = new ScenarioStore(database);
                for (int save = 0; save < 40; save++) {
                    store.create(revision);
                }
                byte[] after = Files.readAllBytes(file);
                assertThat(after.length).isGreaterThan(before.length);
                assertThat(Arrays.mismatch(before, HEADER_BYTES, before.length, after, HEADER_BYTES, before.length))
                        .as("first overwritten byte")
                        .isEqualTo(-1);
            }
        }
    }
}
