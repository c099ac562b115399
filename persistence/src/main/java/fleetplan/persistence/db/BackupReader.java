package fleetplan.persistence.db;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.sql.Types;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.zip.GZIPInputStream;
import tools.jackson.core.JacksonException;
import tools.jackson.core.JsonParser;
import tools.jackson.core.JsonToken;
import tools.jackson.core.ObjectReadContext;
import tools.jackson.core.StreamReadConstraints;
import tools.jackson.core.json.JsonFactory;

/** Reads what {@link BackupWriter} wrote, zipped or unzipped. No name from the file ever reaches SQL unchecked. */
final class BackupReader {
    private static final JsonFactory FACTORY = JsonFactory.builder()
            .streamReadConstraints(StreamReadConstraints.builder()
                    .maxStringLength(Integer.MAX_VALUE)
                    .build())
            .build();
    private static final int FIRST_GZIP_BYTE = 0x1f;

    /** The SQL states of a value that does not fit its column, and of a broken constraint. */
    private static final Pattern BAD_DATA = Pattern.compile("2[23]...");

    private final JsonParser parser;
    private final int schemaVersion;

    /** Reads as far as the first table. */
    BackupReader(InputStream source) {
        try {
            BufferedInputStream in = new BufferedInputStream(source);
            in.mark(1);
            boolean zipped = in.read() == FIRST_GZIP_BYTE;
            in.reset();
            parser = FACTORY.createParser(ObjectReadContext.empty(), zipped ? new GZIPInputStream(in) : in);
            if (parser.nextToken() != JsonToken.START_OBJECT || !BackupWriter.MARK.equals(parser.nextName())) {
                throw new UnreadableBackupException("This is not a Fleetplan backup.");
            }
            if (parser.nextIntValue(0) != BackupWriter.FORMAT) {
                throw newer();
            }
            expect("schema".equals(parser.nextName()));
            schemaVersion = parser.nextIntValue(0);
            expect(schemaVersion > 0
                    && "tables".equals(parser.nextName())
                    && parser.nextToken() == JsonToken.START_OBJECT);
        } catch (IOException | JacksonException e) {
            throw new UnreadableBackupException("This is not a Fleetplan backup, or it is damaged.", e);
        }
    }

    static UnreadableBackupException newer() {
        return new UnreadableBackupException(
                "The backup is from a newer release of Fleetplan. Restore it with that release.");
    }

    int schemaVersion() {
        return schemaVersion;
    }

    /** Inserts every row, and reads to the very end, where gzip keeps its checksum. */
    void insertInto(Connection transaction) {
        try {
            for (String table = parser.nextName(); table != null; table = parser.nextName()) {
                expect(Schema.BACKED_UP_TABLES.contains(table) && parser.nextToken() == JsonToken.START_ARRAY);
                insertRows(transaction, table);
            }
            expect(parser.nextToken() == JsonToken.END_OBJECT && parser.nextToken() == null);
        } catch (JacksonException e) {
            throw new UnreadableBackupException("The backup is damaged or cut short.", e);
        } catch (SQLException e) {
            if (BAD_DATA.matcher(String.valueOf(e.getSQLState())).matches()) {
                throw new UnreadableBackupException("The backup is damaged: its rows do not fit together.", e);
            }
            throw StorageException.because("The backup could not be restored", e);
        }
    }

    private void insertRows(Connection transaction, String table) throws SQLException {
        List<String> columns = columnsOf(transaction, table);
        String sql = "insert into %s (%s) values (%s)"
                .formatted(
                        table, String.join(", ", columns), String.join(", ", Collections.nCopies(columns.size(), "?")));
        try (PreparedStatement insert = transaction.prepareStatement(sql)) {
            while (parser.nextToken() == JsonToken.START_OBJECT) {
                insertRow(insert, columns);
            }
        }
        expect(parser.currentToken() == JsonToken.END_ARRAY);
    }

    private void insertRow(PreparedStatement insert, List<String> columns) throws SQLException {
        Set<String> missing = new HashSet<>(columns);
        missing.remove(StoredDocument.LENGTH_COLUMN);
        StoredDocument document = null;
        String scenarioId = "";
        int number = 0;
        for (String column = parser.nextName(); column != null; column = parser.nextName()) {
            expect(missing.remove(column));
            if (column.equals(StoredDocument.COLUMN)) {
                expect(parser.nextToken() == JsonToken.VALUE_STRING);
                document = StoredDocument.of(parser.getString());
                insert.setBytes(columns.indexOf(column) + 1, document.firstPart());
                insert.setInt(columns.indexOf(StoredDocument.LENGTH_COLUMN) + 1, document.length());
            } else {
                bindNextValue(insert, columns.indexOf(column) + 1);
                scenarioId = column.equals("scenario_id") ? parser.getValueAsString("") : scenarioId;
                number = column.equals("number") ? parser.getValueAsInt() : number;
            }
        }
        expect(missing.isEmpty());
        insert.executeUpdate();
        if (document != null) {
            document.insertLaterParts(insert.getConnection(), scenarioId, number);
        }
    }

    private void bindNextValue(PreparedStatement insert, int position) throws SQLException {
        switch (parser.nextToken()) {
            case VALUE_STRING -> insert.setString(position, parser.getString());
            case VALUE_NUMBER_INT -> insert.setLong(position, parser.getLongValue());
            case VALUE_TRUE, VALUE_FALSE -> insert.setBoolean(position, parser.getBooleanValue());
            case VALUE_NULL -> insert.setNull(position, Types.NULL);
            default -> expect(false);
        }
    }

    private static List<String> columnsOf(Connection connection, String table) throws SQLException {
        List<String> columns = new ArrayList<>();
        try (Statement statement = connection.createStatement();
                ResultSet none = statement.executeQuery("select * from " + table + " where false")) {
            for (int column = 1; column <= none.getMetaData().getColumnCount(); column++) {
                columns.add(none.getMetaData().getColumnLabel(column));
            }
        }
        return columns;
    }

    private static void expect(boolean holds) {
        if (!holds) {
            throw new UnreadableBackupException("The backup is damaged: it does not hold the tables of a workspace.");
        }
    }
}
