package fleetplan.persistence.db;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.jdbi.v3.core.Handle;

/** Backs up and restores a whole workspace. A backup from either kind of database restores into either. */
public final class Backups {
    private static final DateTimeFormatter STAMP =
            DateTimeFormatter.ofPattern("uuuu-MM-dd-HHmmss", Locale.ROOT).withZone(ZoneOffset.UTC);

    private final Database database;

    public Backups(Database database) {
        this.database = database;
    }

    /** A name for a backup that is made now. */
    public static String fileName() {
        return "fleetplan-" + STAMP.format(Instant.now()) + ".json.gz";
    }

    /** Writes the workspace as it was at one moment, and leaves the stream open. People may go on saving. */
    public void write(OutputStream target) {
        database.readSnapshot(handle -> BackupWriter.write(handle.getConnection(), target));
    }

    /** The file appears whole or not at all, and only its owner can read it. */
    public void write(Path file) {
        PrivateFiles.write(file, this::write);
    }

    /** Writes a backup into the data directory's {@code backups} folder, named after the occasion. */
    public Path keep(String occasion) {
        Path folder = database.location().dataDirectory().resolve("backups");
        PrivateFiles.prepareDirectory(folder);
        Path file = folder.resolve(occasion + "-" + fileName());
        for (int copy = 2; Files.exists(file); copy++) {
            file = folder.resolve(occasion + "-" + copy + "-" + fileName());
        }
        write(file);
        return file;
    }

    /** Whether a restore would overwrite nothing. */
    public boolean isWorkspaceEmpty() {
        return database.read(Backups::isEmpty);
    }

    /**
     * Makes the workspace what the backup holds, in one transaction.
     *
     * @param replace whether to discard what the workspace holds now
     * @return false, with nothing changed, if the workspace is not empty and may not be replaced
     * @throws UnreadableBackupException with nothing changed
     */
    public boolean restore(InputStream backup, boolean replace) {
        BackupReader reader = new BackupReader(backup);
        int version = database.schema().version();
        if (reader.schemaVersion() > version) {
            throw BackupReader.newer();
        }
        try {
            return Schema.backupVersion(reader.schemaVersion()) == Schema.backupVersion(version)
                    ? load(reader, replace)
                    : upgradeAndLoad(reader, replace);
        } finally {
            database.changedScenarios().addAll();
        }
    }

    private boolean load(BackupReader reader, boolean replace) {
        return database.writeExclusively(handle -> {
            database.liftTimeouts(handle);
            if (!isEmpty(handle)) {
                if (!replace) {
                    return false;
                }
                List<String> dependentsFirst = new ArrayList<>(Schema.BACKED_UP_TABLES);
                dependentsFirst.add(Schema.DOCUMENT_PARTS);
                dependentsFirst.addAll(Schema.TRANSIENT_TABLES);
                Collections.reverse(dependentsFirst);
                dependentsFirst.forEach(table -> handle.execute("delete from " + table));
            }
            // The backup may bring members, so a link that creates the first administrator must stop working.
            handle.execute("delete from invitation");
            reader.insertInto(handle.getConnection());
            return true;
        });
    }

    /** An older backup goes through a scratch database, so that the migrations are the only code that upgrades data. */
    private boolean upgradeAndLoad(BackupReader reader, boolean replace) {
        try {
            DatabaseLocation scratch = DatabaseLocation.embedded(Files.createTempDirectory("fleetplan-restore"));
            try {
                try (Database old = Databases.open(scratch, database.schema().forBackup(reader.schemaVersion()))) {
                    new Backups(old).load(reader, false);
                }
                try (Database upgraded = Databases.open(scratch, database.schema());
                        InputStream backup = Files.newInputStream(new Backups(upgraded).keep("upgraded"))) {
                    return load(new BackupReader(backup), replace);
                }
            } finally {
                try (Stream<Path> files = Files.walk(scratch.dataDirectory())) {
                    files.sorted(Comparator.reverseOrder())
                            .forEach(file -> file.toFile().delete());
                }
            }
        } catch (IOException e) {
            throw StorageException.because("The backup could not be brought up to date", e);
        }
    }

    private static boolean isEmpty(Handle handle) {
        return handle.select("select id from scenario union all select id from member limit 1")
                .mapTo(String.class)
                .findFirst()
                .isEmpty();
    }
}
