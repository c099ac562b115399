package fleetplan.persistence.db;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import fleetplan.engine.examples.PaperExample;
import fleetplan.persistence.fixtures.OnEachDatabase;
import fleetplan.persistence.scenarios.NewRevision;
import fleetplan.persistence.scenarios.ScenarioStore;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.Random;
import java.util.zip.GZIPInputStream;
import org.junit.jupiter.api.Test;

class StoredDocumentTest extends OnEachDatabase {
    /** Its notes hardly compress, so it takes several parts. */
    static NewRevision ofSeveralParts(long seed) {
        String notes = new Random(seed)
                .ints(3 * StoredDocument.PART_BYTES, '一', '龥')
                .collect(StringBuilder::new, StringBuilder::appendCodePoint, StringBuilder::append)
                .toString();
        return NewRevision.of(PaperExample.scenario().toBuilder().notes(notes).build(), "", "", "");
    }

    @Test
    void aLongDocumentIsKeptInSmallRowsAndReadsBackLetterForLetter() {
        NewRevision large = ofSeveralParts(1);
        ScenarioStore store = new ScenarioStore(database);
        String id = store.create(large).scenarioId();
        store.save(id, 1, ofSeveralParts(2));

        assertThat(store.revision(id, 1).orElseThrow().document()).isEqualTo(large.document());
        assertThat(store.documentLength(id, 1)).contains(large.document().getBytes(StandardCharsets.UTF_8).length);
        int longestRow = database.read(handle -> handle.select(
                        "select max(octet_length(bytes)) from (select bytes from document_part union all select document from revision) every_row")
                .mapTo(Integer.class)
                .one());
        assertThat(longestRow).isEqualTo(StoredDocument.PART_BYTES);

        database.write(handle -> handle.execute("delete from document_part where part = 2"));
        assertThatThrownBy(() -> store.revision(id, 1)).hasMessageStartingWith("A stored document is damaged");
    }

    @Test
    void itsBackupIsInTheReleasedFormatAndGoesIntoEitherSchema() throws IOException {
        NewRevision large = ofSeveralParts(1);
        String id = new ScenarioStore(database).create(large).scenarioId();
        new ScenarioStore(database).save(id, 1, ofSeveralParts(2));
        ByteArrayOutputStream backup = new ByteArrayOutputStream();
        database.admitCommands();
        try (Database command = Databases.join(location)) {
            new Backups(command).write(backup);
        }
        byte[] json = new GZIPInputStream(new ByteArrayInputStream(backup.toByteArray())).readAllBytes();
        assertThat(new String(json, StandardCharsets.UTF_8)).startsWith("{\"fleetplanBackup\":1,\"schema\":1,");

        assertThat(new Backups(database).restore(new ByteArrayInputStream(json), true))
                .isTrue();
        DatabaseLocation released = emptyLocation();
        ReleasedTables.create(released, new ByteArrayInputStream(json));
        try (Database migrated = Databases.open(released)) {
            for (Database each : new Database[] {database, migrated}) {
                assertThat(new ScenarioStore(each).revision(id, 1).orElseThrow().document())
                        .isEqualTo(large.document());
            }
        }
    }
}
