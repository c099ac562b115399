package fleetplan.cli;

import fleetplan.persistence.db.Backups;
import fleetplan.persistence.db.Database;
import fleetplan.persistence.db.DatabaseLocation;
import fleetplan.persistence.db.Databases;
import fleetplan.persistence.db.UnreadableBackupException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "restore", description = "Fills an empty workspace from a backup. Stop the server first.")
final class RestoreCommand implements Runnable {
    @Parameters(paramLabel = "FILE", description = "A backup, or - for standard input.")
    private Path file = Path.of("-");

    @Option(names = "--replace", description = "Replace a workspace that is not empty, after backing it up.")
    private boolean replace;

    @Mixin
    private DatabaseOptions where = new DatabaseOptions();

    @Override
    public void run() {
        DatabaseLocation location = where.location();
        try (InputStream backup = InputFile.open(file);
                Database database = Databases.open(location)) {
            Backups backups = new Backups(database);
            if (replace && !backups.isWorkspaceEmpty()) {
                System.err.println("The present workspace is kept in " + backups.keep("before-restore"));
            }
            if (!backups.restore(backup, replace)) {
                throw new BadInputException("The workspace at " + location
                        + " is not empty, and was left as it is. Restore into an empty one, or add --replace.");
            }
        } catch (UnreadableBackupException refusal) {
            throw new BadInputException(file, refusal);
        } catch (IOException e) {
            throw InputFile.unreadable(file, e);
        }
        Databases.compact(location);
        System.err.println("Restored " + file + " into " + location);
    }
}
