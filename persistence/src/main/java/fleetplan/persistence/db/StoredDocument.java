package fleetplan.persistence.db;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.Arrays;
import java.util.zip.GZIPInputStream;
import java.util.zip.GZIPOutputStream;

/**
 * A revision's document as the database holds it: gzipped UTF-8, with the first part in the revision's own row and any
 * others in {@code document_part}. Rows stay small, because H2 holds a row whole in memory and writes it again whenever
 * its neighbour changes.
 */
public final class StoredDocument {
    static final String COLUMN = "document";
    static final String LENGTH_COLUMN = "document_length";
    static final int PART_BYTES = 1 << 15;

    private final byte[] zipped;
    private final int length;

    private StoredDocument(byte[] zipped, int length) {
        this.zipped = zipped;
        this.length = length;
    }

    public static StoredDocument of(String document) {
        byte[] plain = document.getBytes(StandardCharsets.UTF_8);
        ByteArrayOutputStream zipped = new ByteArrayOutputStream();
        try (OutputStream out = new GZIPOutputStream(zipped, 1 << 12)) {
            out.write(plain);
        } catch (IOException impossible) {
            throw new UncheckedIOException(impossible);
        }
        return new StoredDocument(zipped.toByteArray(), plain.length);
    }

    /** The document of the current row, which has every column of {@code revision}. */
    public static String read(Connection connection, ResultSet revision) throws SQLException {
        ByteArrayOutputStream zipped = new ByteArrayOutputStream();
        zipped.writeBytes(revision.getBytes(COLUMN));
        if (zipped.size() == PART_BYTES) {
            try (PreparedStatement select = connection.prepareStatement(
                    "select bytes from document_part where scenario_id = ? and revision = ? order by part")) {
                select.setString(1, revision.getString("scenario_id"));
                select.setInt(2, revision.getInt("number"));
                try (ResultSet parts = select.executeQuery()) {
                    while (parts.next()) {
                        zipped.writeBytes(parts.getBytes(1));
                    }
                }
            }
        }
        // One byte more than there should be, which makes gzip reach its checksum.
        byte[] plain = new byte[revision.getInt(LENGTH_COLUMN) + 1];
        try (InputStream in = new GZIPInputStream(new ByteArrayInputStream(zipped.toByteArray()), 1 << 12)) {
            return new String(plain, 0, in.readNBytes(plain, 0, plain.length), StandardCharsets.UTF_8);
        } catch (IOException e) {
            throw StorageException.because("A stored document is damaged", e);
        }
    }

    /** For the column {@code document_length}: the bytes before compression. */
    public int length() {
        return length;
    }

    /** For the column {@code document}. */
    public byte[] firstPart() {
        return part(0);
    }

    /** Call it in the transaction that inserts the revision's row, and after that. */
    public void insertLaterParts(Connection transaction, String scenarioId, int revision) throws SQLException {
        if (zipped.length <= PART_BYTES) {
            return;
        }
        try (PreparedStatement insert = transaction.prepareStatement(
                "insert into document_part (scenario_id, revision, part, bytes) values (?, ?, ?, ?)")) {
            for (int part = 1; part * PART_BYTES < zipped.length; part++) {
                insert.setString(1, scenarioId);
                insert.setInt(2, revision);
                insert.setInt(3, part);
                insert.setBytes(4, part(part));
                insert.executeUpdate();
            }
        }
    }

    private byte[] part(int part) {
        return Arrays.copyOfRange(zipped, part * PART_BYTES, Math.min(zipped.length, (part + 1) * PART_BYTES));
    }
}
