package fleetplan.cli;

import fleetplan.persistence.accounts.Accounts;
import fleetplan.persistence.db.Database;
import fleetplan.persistence.db.DatabaseLocation;
import fleetplan.persistence.db.Databases;
import fleetplan.web.http.Site;
import fleetplan.web.server.WebServer;
import java.io.IOException;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(name = "serve", description = "Runs the web application. This is also what runs with no command.")
final class ServeCommand implements Callable<Integer> {
    @Mixin
    private AddressOptions address = new AddressOptions();

    @Mixin
    private DatabaseOptions where = new DatabaseOptions();

    @Option(names = "--sign-in", description = "Require accounts even on loopback. Default: FLEETPLAN_SIGN_IN.")
    private boolean signIn;

    private final CompletableFuture<Void> preloaded;

    ServeCommand(CompletableFuture<Void> preloaded) {
        this.preloaded = preloaded;
    }

    @Override
    public Integer call() throws InterruptedException {
        Site site = address.site(signIn);
        int port = address.port();
        try (Database database = openWhilePreloading(where.location());
                WebServer server = WebServer.start(database, site, address.host(), port)) {
            database.admitCommands();
            Runtime.getRuntime().addShutdownHook(new Thread(() -> stop(server, database)));
            announce(site, database, server.port());
            // Loads the rest of the database's code once the first page is out of the way.
            CompletableFuture.delayedExecutor(1, TimeUnit.SECONDS).execute(database::isHealthy);
            Thread.currentThread().join();
            return ExitCode.OK;
        } catch (IOException refused) {
            String reason = String.valueOf(refused.getMessage());
            System.err.println(
                    reason.contains("already in use")
                            ? "Port " + port
                                    + " is already in use. Stop what is using it, or choose another with --port."
                            : "Fleetplan cannot listen on " + address.host() + ", port " + port + ": " + reason
                                    + ". Check --host and --port.");
            return ExitCode.SOFTWARE;
        }
    }

    private Database openWhilePreloading(DatabaseLocation location) {
        try {
            return Databases.open(location);
        } finally {
            preloaded.join();
        }
    }

    private static void stop(WebServer server, Database database) {
        try (database) {
            server.close();
        }
    }

    private void announce(Site site, Database database, int port) {
        if (site.signIn()) {
            Accounts.in(database)
                    .invitations()
                    .forFirstAdministrator()
                    .ifPresent(invitation -> System.out.println(
                            "Create the administrator with this one-time link: " + address.linkTo(invitation, port)));
        }
        if (!site.baseUrl().isEmpty()) {
            System.out.println("People reach it at " + site.baseUrl() + "/");
        } else if (address.isEveryInterface()) {
            System.out.println("Other computers reach it by this one's name or address, on port " + port + ".");
        }
        System.out.println("Fleetplan is ready at " + address.directUrl(port) + "/");
    }
}
