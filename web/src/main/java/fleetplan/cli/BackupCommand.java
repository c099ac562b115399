package fleetplan.cli;

import fleetplan.persistence.db.Backups;
import fleetplan.persistence.db.Database;
import fleetplan.persistence.db.Databases;
import java.nio.file.Files;
import java.nio.file.Path;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "backup", description = "Writes the whole workspace to one file. The server may be running.")
final class BackupCommand implements Runnable {
    @Parameters(
            arity = "0..1",
            paramLabel = "FILE",
            description = "Where to write, or - for standard output. Default: a dated name in the current folder.")
    private Path file = Path.of(Backups.fileName());

    @Option(names = "--replace", description = "Overwrite FILE if it exists.")
    private boolean replace;

    @Mixin
    private DatabaseOptions where = new DatabaseOptions();

    @Override
    public void run() {
        if (Files.isDirectory(file)) {
            file = file.resolve(Backups.fileName());
        }
        if (Files.exists(file) && !replace) {
            throw new BadInputException(file + ": The file exists. Choose another name, or add --replace.");
        }
        try (Database database = Databases.join(where.location())) {
            if (file.toString().equals("-")) {
                new Backups(database).write(System.out);
            } else {
                new Backups(database).write(file);
                System.out.println(file);
            }
        }
    }
}
