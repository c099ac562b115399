package fleetplan.bench;

import fleetplan.persistence.accounts.Accounts;
import fleetplan.persistence.db.Database;
import fleetplan.persistence.db.Databases;
import fleetplan.persistence.scenarios.ScenarioStore;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.function.Function;
import java.util.stream.Stream;

/** A data directory that a benchmark fills before it starts a server, and that is deleted afterwards. */
final class ScratchWorkspace implements AutoCloseable {
    private final Path data;

    ScratchWorkspace() throws IOException {
        data = Files.createTempDirectory("fleetplan-bench");
    }

    Path data() {
        return data;
    }

    <T> T fill(Function<ScenarioStore, T> work) {
        try (Database database = Databases.open(data)) {
            return work.apply(new ScenarioStore(database));
        }
    }

    /** Makes the administrator, and gives a session of theirs. */
    String signIn() {
        try (Database database = Databases.open(data)) {
            Accounts accounts = Accounts.in(database);
            String link =
                    accounts.invitations().forFirstAdministrator().orElseThrow().token();
            return accounts.sessions()
                    .start(accounts.invitations()
                            .accept(link, "Load", "a long enough password")
                            .orElseThrow());
        }
    }

    /** A token for the member whose session this is. */
    String apiToken(String session) {
        try (Database database = Databases.open(data)) {
            Accounts accounts = Accounts.in(database);
            return accounts.tokens()
                    .create(accounts.sessions().memberOf(session).orElseThrow(), "Benchmark");
        }
    }

    @Override
    public void close() throws IOException {
        try (Stream<Path> files = Files.walk(data)) {
            files.sorted(Comparator.reverseOrder())
                    .forEach(file -> file.toFile().delete());
        }
    }
}
