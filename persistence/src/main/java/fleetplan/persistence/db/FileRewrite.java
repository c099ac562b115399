package fleetplan.persistence.db;

import static java.nio.file.StandardOpenOption.CREATE;
import static java.nio.file.StandardOpenOption.CREATE_NEW;
import static java.nio.file.StandardOpenOption.READ;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.nio.file.attribute.PosixFileAttributes;
import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Consumer;
import java.util.zip.CRC32C;
import javax.sql.DataSource;
import org.h2.jdbcx.JdbcDataSource;

/**
 * Changes and compacts the embedded database, while it is closed, on a copy that then takes its place. H2 can do neither
 * in a transaction. Until the rename the file is only read, so a kill at any point leaves the old file or the new, whole.
 */
final class FileRewrite {
    private static final String COPY_NAME = "fleetplan-copy";

    /** What has just been done, in order. */
    enum Step {
        COPIED,
        CHANGED,
        COMPACTED,
        VERIFIED,
        SYNCED,
        RENAMED
    }

    private interface CopyWriter {
        void write(FileChannel original) throws IOException, SQLException;
    }

    private final EmbeddedFile original;
    private final EmbeddedFile copy;
    private final Consumer<Step> observer;

    FileRewrite(Path directory, Consumer<Step> observer) {
        original = new EmbeddedFile(directory);
        copy = new EmbeddedFile(directory, COPY_NAME);
        this.observer = observer;
    }

    /** Makes the file if there is none. On failure it is as it was. */
    void run(Consumer<DataSource> change) {
        replace(source -> {
            copyFrom(source);
            observer.accept(Step.COPIED);
            changeAndCompact(change, source.size() > 0);
        });
    }

    /** Makes the file with this content, unless another process has just made it. */
    void create(byte[] content) {
        replace(source -> {
            copyFrom(source);
            if (source.size() == 0) {
                Files.write(copy.file(), content);
            }
        });
    }

    private void replace(CopyWriter writer) {
        try (FileChannel source = FileChannel.open(original.file(), READ, WRITE, CREATE)) {
            // H2 takes the same lock. Closing any other channel on the file would release it, so none is opened.
            if (source.tryLock() == null) {
                throw original.inUse();
            }
            try {
                deleteCopies();
                writer.write(source);
                replaceOriginal(source);
            } finally {
                deleteCopies();
            }
        } catch (OverlappingFileLockException e) {
            throw original.inUse();
        } catch (IOException | SQLException e) {
            throw StorageException.because("The database could not be rewritten, and was left as it was", e);
        }
    }

    private void copyFrom(FileChannel source) throws IOException {
        try (FileChannel target = FileChannel.open(copy.file(), WRITE, CREATE_NEW)) {
            keepPermissions();
            for (long copied = 0; copied < source.size(); ) {
                copied += source.transferTo(copied, source.size() - copied, target);
            }
        }
    }

    private void changeAndCompact(Consumer<DataSource> change, boolean compact) throws SQLException {
        JdbcDataSource database = new JdbcDataSource();
        // Without the lazy setting, H2 gathers all of a query's rows before it gives the first.
        database.setURL(copy.url() + ";LAZY_QUERY_EXECUTION=TRUE");
        Map<String, Long> before;
        try (Connection connection = database.getConnection()) {
            change.accept(database);
            observer.accept(Step.CHANGED);
            before = checksums(connection);
            connection.createStatement().execute(compact ? "shutdown compact" : "shutdown");
        }
        observer.accept(Step.COMPACTED);
        try (Connection connection = copy.connectReadOnly(";LAZY_QUERY_EXECUTION=TRUE")) {
            if (!checksums(connection).equals(before)) {
                throw new SQLException("its compacted copy differs from it");
            }
        }
        observer.accept(Step.VERIFIED);
    }

    private void replaceOriginal(FileChannel source) throws IOException {
        keepPermissions();
        try (FileChannel written = FileChannel.open(copy.file(), WRITE)) {
            written.force(true);
        }
        observer.accept(Step.SYNCED);
        try {
            Files.move(copy.file(), original.file(), StandardCopyOption.ATOMIC_MOVE);
        } catch (AccessDeniedException stillOpen) {
            // Windows replaces no open file.
            source.close();
            Files.move(copy.file(), original.file(), StandardCopyOption.ATOMIC_MOVE);
        }
        observer.accept(Step.RENAMED);
        // Otherwise a power cut could undo the rename, and with it every later save.
        PrivateFiles.syncDirectory(original.directory());
    }

    /** The owner too, so that a command run by root does not take the file from the server's user. */
    private void keepPermissions() throws IOException {
        PosixFileAttributeView view = Files.getFileAttributeView(copy.file(), PosixFileAttributeView.class);
        if (view != null) {
            PosixFileAttributes wanted = Files.readAttributes(original.file(), PosixFileAttributes.class);
            view.setPermissions(wanted.permissions());
            if (view.getOwner().getName().equals("root")) {
                view.setOwner(wanted.owner());
                view.setGroup(wanted.group());
            }
        }
    }

    /** H2 makes further files beside the copy while it compacts. */
    private void deleteCopies() throws IOException {
        try (DirectoryStream<Path> copies = Files.newDirectoryStream(original.directory(), COPY_NAME + ".mv.db*")) {
            for (Path file : copies) {
                Files.delete(file);
            }
        }
    }

    /** For each table, the sum of its rows' checksums, which does not depend on their order. */
    private static Map<String, Long> checksums(Connection connection) throws SQLException {
        Map<String, Long> sums = new HashMap<>();
        for (String table : Schema.tablesOf(connection)) {
            long sum = 0;
            try (Statement statement = connection.createStatement();
                    ResultSet rows = statement.executeQuery("select * from \"" + table + "\"")) {
                while (rows.next()) {
                    sum += checksum(rows);
                }
            }
            sums.put(table, sum);
        }
        return sums;
    }

    private static long checksum(ResultSet row) throws SQLException {
        CRC32C checksum = new CRC32C();
        for (int column = 1; column <= row.getMetaData().getColumnCount(); column++) {
            Object value = row.getObject(column);
            checksum.update(
                    value instanceof byte[] bytes
                            ? ByteBuffer.wrap(bytes)
                            : StandardCharsets.UTF_8.encode(String.valueOf(value)));
            checksum.update(column);
        }
        return checksum.getValue();
    }
}
