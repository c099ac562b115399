package fleetplan.persistence.db;

import java.io.IOException;
import java.io.PrintWriter;
import java.net.InetAddress;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.Optional;
import java.util.Properties;
import org.h2.api.ErrorCode;
import org.h2.tools.Server;

/** The H2 file in a data directory. One process holds it, and may let the owner's commands reach it over loopback. */
final class EmbeddedFile {
    /**
     * {@code retry:} survives an interrupted thread. With any write delay, a background thread may still be writing a
     * commit when the checkpoint that should cover it returns. Freed space is never reused: after a kill, H2 can fail
     * to find up to the last 20 commits that it wrote into such space, although they are on disk.
     */
    private static final String URL =
            "jdbc:h2:retry:%s;WRITE_DELAY=0;DB_CLOSE_ON_EXIT=FALSE;TRACE_LEVEL_FILE=0;LOCK_TIMEOUT=10000;DATABASE_TO_LOWER=TRUE;QUERY_CACHE_SIZE=64"
                    + ";REUSE_SPACE=FALSE;MAX_COMPACT_TIME=0";

    static {
        // H2 reads this once, and without it listens on every interface.
        System.setProperty("h2.bindAddress", InetAddress.getLoopbackAddress().getHostAddress());
    }

    private final Path directory;
    private final String name;

    EmbeddedFile(Path directory) {
        this(directory, "fleetplan");
    }

    EmbeddedFile(Path directory, String name) {
        this.directory = directory;
        this.name = name;
    }

    String url() {
        return URL.formatted(directory.resolve(name));
    }

    /** An empty file is what a first start leaves if it is killed. */
    boolean exists() {
        return size() > 0;
    }

    long size() {
        return file().toFile().length();
    }

    Path directory() {
        return directory;
    }

    Path file() {
        return directory.resolve(name + ".mv.db");
    }

    StorageException inUse() {
        return new StorageException("The data directory " + directory
                + " is in use by another Fleetplan. Stop that one, or choose another directory with --data.");
    }

    /** Checks permissions, the lock and the schema version read-only, since opening the file for writing changes it. */
    void inspect(Schema schema) {
        PrivateFiles.prepareDirectory(directory);
        if (!exists()) {
            return;
        }
        if (!Files.isWritable(file())) {
            throw new StorageException("The database " + file() + " cannot be written: permission denied.");
        }
        try (Connection connection = connectReadOnly("")) {
            schema.refuseNewer(connection);
        } catch (SQLException e) {
            // Any other failure is left to the real opening, which can recover a file that a crash left behind.
            if (e.getErrorCode() == ErrorCode.DATABASE_ALREADY_OPEN_1) {
                throw inUse();
            }
        }
    }

    /** Listens on a loopback port for those who can read the key that this leaves in the data directory. */
    Runnable admitCommands() {
        String key = Secrets.next();
        try {
            Server server = Server.createTcpServer(
                            "-tcpPort",
                            "0",
                            "-tcpDaemon",
                            "-tcpPassword",
                            Secrets.next(),
                            "-key",
                            key,
                            "retry:" + directory.resolve(name))
                    .start();
            String url = "jdbc:h2:tcp://localhost:" + server.getPort() + "/" + key;
            PrivateFiles.write(keyFile(), out -> new PrintWriter(out, true, StandardCharsets.UTF_8).println(url));
            return () -> {
                server.stop();
                keyFile().toFile().delete();
            };
        } catch (SQLException e) {
            throw StorageException.because("The database could not be opened to commands", e);
        }
    }

    /** The URL in the key file, if a running server holds the database. A key file left by a crash is ignored. */
    Optional<String> urlThroughServer() {
        try {
            connectReadOnly("").close();
            return Optional.empty();
        } catch (SQLException e) {
            return e.getErrorCode() == ErrorCode.DATABASE_ALREADY_OPEN_1 ? readKey() : Optional.empty();
        }
    }

    private Optional<String> readKey() {
        try {
            return Optional.of(Files.readString(keyFile()).strip());
        } catch (IOException e) {
            return Optional.empty();
        }
    }

    Connection connectReadOnly(String settings) throws SQLException {
        return new org.h2.Driver().connect(url() + ";ACCESS_MODE_DATA=r;IFEXISTS=TRUE" + settings, new Properties());
    }

    private Path keyFile() {
        return directory.resolve("fleetplan.key");
    }
}
