package fleetplan.persistence.db;

import java.io.IOException;
import java.io.OutputStream;
import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.ResultSetMetaData;
import java.sql.SQLException;
import java.sql.Statement;
import java.sql.Types;
import java.util.Set;
import java.util.zip.GZIPOutputStream;
import tools.jackson.core.JacksonException;
import tools.jackson.core.JsonGenerator;
import tools.jackson.core.ObjectWriteContext;
import tools.jackson.core.StreamWriteFeature;
import tools.jackson.core.json.JsonFactory;

/**
 * Writes a backup: gzipped JSON, in the same format for H2 and PostgreSQL.
 *
 * <p>A revision has its document as text, however the database holds it.
 *
 * <pre>{"fleetplanBackup": 1, "schema": 1, "tables": {"scenario": [{"id": ...}, ...], ...}}</pre>
 */
final class BackupWriter {
    static final String MARK = "fleetplanBackup";
    static final int FORMAT = 1;

    /** Few, since in schema 1 a row can hold a document of 20 MB. */
    private static final int ROWS_AT_A_TIME = 4;

    // A backup that fails half-way must not be closed into one that looks complete.
    private static final JsonFactory FACTORY = JsonFactory.builder()
            .disable(StreamWriteFeature.AUTO_CLOSE_TARGET)
            .disable(StreamWriteFeature.AUTO_CLOSE_CONTENT)
            .build();

    private BackupWriter() {}

    static void write(Connection snapshot, OutputStream target) {
        try {
            GZIPOutputStream zipped = new GZIPOutputStream(target, 1 << 16);
            try (JsonGenerator out = FACTORY.createGenerator(ObjectWriteContext.empty(), zipped)) {
                out.writeStartObject();
                out.writeNumberProperty(MARK, FORMAT);
                out.writeNumberProperty("schema", Schema.backupVersion(Schema.versionOf(snapshot)));
                out.writeObjectPropertyStart("tables");
                Set<String> present = Schema.tablesOf(snapshot);
                for (String table : Schema.BACKED_UP_TABLES) {
                    if (present.contains(table)) {
                        writeTable(snapshot, table, out);
                    }
                }
                out.writeEndObject();
                out.writeEndObject();
            }
            zipped.finish();
        } catch (IOException | SQLException | JacksonException e) {
            throw StorageException.because("The backup could not be written", e);
        }
    }

    private static void writeTable(Connection snapshot, String table, JsonGenerator out) throws SQLException {
        out.writeArrayPropertyStart(table);
        try (Statement statement = snapshot.createStatement()) {
            statement.setFetchSize(ROWS_AT_A_TIME);
            try (ResultSet rows = statement.executeQuery("select * from " + table)) {
                while (rows.next()) {
                    writeRow(snapshot, rows, out);
                }
            }
        }
        out.writeEndArray();
    }

    private static void writeRow(Connection snapshot, ResultSet row, JsonGenerator out) throws SQLException {
        ResultSetMetaData columns = row.getMetaData();
        out.writeStartObject();
        for (int column = 1; column <= columns.getColumnCount(); column++) {
            if (columns.getColumnLabel(column).equals(StoredDocument.LENGTH_COLUMN)) {
                continue;
            }
            out.writeName(columns.getColumnLabel(column));
            if (row.getObject(column) == null) {
                out.writeNull();
                continue;
            }
            switch (columns.getColumnType(column)) {
                case Types.INTEGER, Types.BIGINT -> out.writeNumber(row.getLong(column));
                case Types.BOOLEAN, Types.BIT -> out.writeBoolean(row.getBoolean(column));
                case Types.BINARY, Types.VARBINARY -> out.writeString(StoredDocument.read(snapshot, row));
                default -> out.writeString(row.getString(column));
            }
        }
        out.writeEndObject();
    }
}
