package fleetplan.e2e;

import static fleetplan.e2e.support.Documents.json;
import static org.assertj.core.api.Assertions.assertThat;

import fleetplan.e2e.support.RunningServer;
import java.io.IOException;
import java.io.InputStream;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Properties;
import java.util.zip.GZIPInputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class UpgradeIT {
    private static final Path RELEASED = Path.of("../persistence/src/test/resources/samples/workspace-1.0");

    @Test
    void thePasswordsTokensAndLinksOfRelease10StillWork(@TempDir Path data) throws IOException {
        Properties keys = new Properties();
        try (InputStream file = new GZIPInputStream(Files.newInputStream(RELEASED.resolve("fleetplan.mv.db.gz")));
                InputStream listed = Files.newInputStream(RELEASED.resolve("keys.properties"))) {
            Files.copy(file, data.resolve("fleetplan.mv.db"));
            keys.load(listed);
        }

        try (RunningServer server = new RunningServer(data, "--sign-in")) {
            HttpResponse<String> signedIn = server.send(server.request("/sign-in")
                    .header("Origin", server.url(""))
                    .header("Content-Type", "application/x-www-form-urlencoded")
                    .POST(HttpRequest.BodyPublishers.ofString("name=Administrator&password=first+sample+password")));
            String cookie =
                    signedIn.headers().firstValue("Set-Cookie").orElseThrow().split(";", 2)[0];
            assertThat(server.send(server.request("/").header("Cookie", cookie)).body())
                    .contains("Depot in Zürich, agreed");

            assertThat(json(server.send(server.request("/api/scenarios/" + keys.getProperty("scenario") + "/revisions")
                            .header("Authorization", "Bearer " + keys.getProperty("token")))))
                    .hasSize(4);

            assertThat(server.get("/s/" + keys.getProperty("link.frozen") + "/fleet")
                            .body())
                    .contains("Depot in Zürich")
                    .doesNotContain("Zürich, agreed");
            assertThat(server.get("/s/" + keys.getProperty("link.following") + "/schedule")
                            .body())
                    .contains("Depot in Zürich, agreed", "V-1");
            assertThat(server.get("/s/" + keys.getProperty("link.revoked") + "/compare")
                            .statusCode())
                    .isEqualTo(404);
            assertThat(server.output()).doesNotContain("Exception", "/join/");
        }
    }
}
