package fleetplan.web.cli;

import fleetplan.persistence.db.Database;
import fleetplan.web.server.WebServer;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(name = "serve", description = "Runs the web application. This is also what runs with no command.")
final class ServeCommand implements Callable<Integer> {
    @Option(names = "--port", description = "Default: ${DEFAULT-VALUE}; 0 takes any free port.")
    private int port = 7070;

    @Option(names = "--host", description = "Default: ${DEFAULT-VALUE}.")
    private String host = "127.0.0.1";

    @Option(names = "--data", paramLabel = "DIR", description = "Where scenarios are kept. Default: ${DEFAULT-VALUE}.")
    private Path data = Path.of("data");

    @Override
    public Integer call() throws InterruptedException {
        int listening = WebServer.start(Database.open(data), host, port);
        System.out.println("Fleetplan is ready at http://" + host + ":" + listening + "/");
        Thread.currentThread().join();
        return 0;
    }
}
