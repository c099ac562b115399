package fleetplan.web.server;

import static org.assertj.core.api.Assertions.assertThat;

import fleetplan.engine.scenario.Scenario;
import fleetplan.persistence.db.Database;
import fleetplan.persistence.db.Databases;
import fleetplan.persistence.scenarios.NewRevision;
import fleetplan.persistence.scenarios.ScenarioStore;
import fleetplan.web.http.ScenarioPages;
import fleetplan.web.http.Site;
import io.javalin.router.Endpoint;
import java.io.IOException;
import java.net.InetAddress;
import java.net.Socket;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import org.apache.poi.ss.usermodel.Workbook;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;

/** The whole server in this process, where a test can read its route table and reach its stores. */
final class ServerUnderTest implements AutoCloseable {
    private static final HttpClient HTTP = HttpClient.newHttpClient();

    final Database database;
    private final WebServer server;

    /** With no sign-in. */
    ServerUnderTest(Path data) throws IOException {
        this(data, Site.of("127.0.0.1", "", false));
    }

    ServerUnderTest(Path data, Site site) throws IOException {
        database = Databases.open(data);
        server = WebServer.start(database, site, "127.0.0.1", 0);
    }

    /** Read from Javalin, so that a route added without going through {@link Routes} is here too. */
    List<Endpoint> routes() {
        return server.javalin().unsafe.internalRouter.allHttpHandlers().stream()
                .map(parsed -> parsed.endpoint)
                .filter(endpoint -> endpoint.method.isHttpMethod())
                .toList();
    }

    String origin() {
        return "http://127.0.0.1:" + server.port();
    }

    /** Headers are names and values in turn. */
    HttpResponse<String> send(String method, String path, String body, String... headers) {
        HttpRequest.Builder request = HttpRequest.newBuilder(URI.create(origin() + path))
                .header("Content-Type", "application/x-www-form-urlencoded")
                .method(method, HttpRequest.BodyPublishers.ofString(body));
        if (headers.length > 0) {
            request.headers(headers);
        }
        return HTTP.sendAsync(request.build(), HttpResponse.BodyHandlers.ofString())
                .join();
    }

    HttpResponse<String> get(String path, String... headers) {
        return send("GET", path, "", headers);
    }

    /** Stores a scenario, and gives its address. */
    String save(Scenario scenario) {
        return ScenarioPages.pathOf(new ScenarioStore(database)
                .create(NewRevision.of(scenario, "", "", ""))
                .scenarioId());
    }

    /** Each request waits a moment for the work in the background, so asking again needs no pause. */
    PlainBrowser openWhenReady(String address) {
        PlainBrowser page = new PlainBrowser(this, address);
        while (page.count("[data-poll]") > 0) {
            page.open(address);
        }
        assertThat(page.reply().statusCode()).as(address).isEqualTo(200);
        return page;
    }

    /** Of the scenario at this address. */
    Workbook workbook(String path) throws IOException, InterruptedException {
        HttpRequest download = HttpRequest.newBuilder(URI.create(origin() + path + "/download/workbook"))
                .build();
        return new XSSFWorkbook(
                HTTP.send(download, HttpResponse.BodyHandlers.ofInputStream()).body());
    }

    /** Java's client will not send another Host. */
    String statusLineWithHost(String host, String path) throws IOException {
        try (Socket socket = new Socket(InetAddress.getLoopbackAddress(), server.port())) {
            socket.getOutputStream()
                    .write("GET %s HTTP/1.1\r\nHost: %s\r\nConnection: close\r\n\r\n"
                            .formatted(path, host)
                            .getBytes(StandardCharsets.UTF_8));
            return new String(socket.getInputStream().readAllBytes(), StandardCharsets.UTF_8)
                    .lines()
                    .findFirst()
                    .orElseThrow();
        }
    }

    @Override
    public void close() {
        server.close();
        database.close();
    }
}
