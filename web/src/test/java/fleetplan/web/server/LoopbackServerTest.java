package fleetplan.web.server;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import fleetplan.engine.examples.PaperExample;
import fleetplan.persistence.format.ScenarioJson;
import fleetplan.web.http.Site;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LoopbackServerTest {
    @TempDir
    Path data;

    @ParameterizedTest
    @CsvSource({
        "127.0.0.1, '', false, false",
        "localhost, '', false, false",
        "::1, '', false, false",
        "127.0.0.1, '', true, true",
        "0.0.0.0, '', false, true",
        "planner, '', false, true",
        "127.0.0.1, http://localhost:8080, false, true"
    })
    void signInIsOffOnlyOnPlainLoopback(String host, String baseUrl, boolean asked, boolean signIn) {
        assertThat(Site.of(host, baseUrl, asked).signIn()).isEqualTo(signIn);
    }

    @Test
    void theBaseAddressIsAnOriginAsBrowsersSpellIt() {
        assertThat(Site.of("localhost", "HTTPS://Plan.Example:443/", false).baseUrl())
                .isEqualTo("https://plan.example");
        for (String wrong :
                List.of("plan.example", "https://plan.example/fleet", "ftp://plan.example", "https://a b")) {
            assertThatThrownBy(() -> Site.of("localhost", wrong, false)).hasMessageContaining("--base-url");
        }
    }

    @Test
    void answersOnlyToLoopbackNames() throws IOException {
        try (ServerUnderTest server = new ServerUnderTest(data)) {
            for (String host : List.of("localhost:7070", "LOCALHOST", "127.0.0.1:1", "[::1]:7070")) {
                assertThat(server.statusLineWithHost(host, "/")).as(host).contains("200");
            }
            for (String host : List.of("plan.example", "localhost.plan.example", "127.0.0.1.plan.example:7070")) {
                assertThat(server.statusLineWithHost(host, "/api/scenarios"))
                        .as(host)
                        .contains("403");
            }
        }
    }

    @Test
    void withoutItsDatabaseNothingIsShownAsSavedOrHealthy() throws IOException {
        try (ServerUnderTest server = new ServerUnderTest(data)) {
            server.database.close();

            HttpResponse<String> reply =
                    server.send("POST", "/api/scenarios", ScenarioJson.write(PaperExample.scenario()));
            assertThat(reply.statusCode()).isEqualTo(503);
            assertThat(reply.body()).contains("not saved");
            assertThat(reply.headers().firstValue("Retry-After")).isPresent();
            assertThat(server.get("/health").statusCode()).isEqualTo(503);
            assertThat(server.send("HEAD", "/health", "").statusCode()).isEqualTo(503);
        }
    }

    @ParameterizedTest
    @CsvSource({
        "/upload, multipart/form-data; boundary=edge",
        "/import, multipart/form-data; boundary=edge",
        "/import, application/x-www-form-urlencoded",
        "/api/scenarios, application/json"
    })
    void aBodyThatNeverSaidItsLengthIsStillCalledTooLarge(String path, String type) throws Exception {
        byte[] body = ("--edge\r\nContent-Disposition: form-data; name=\"file\"; filename=\"a.csv\"\r\n\r\n"
                        + "x".repeat(BrowserRules.MAX_UPLOAD_BYTES) + "\r\n--edge--\r\n")
                .getBytes(StandardCharsets.UTF_8);
        try (ServerUnderTest server = new ServerUnderTest(data)) {
            HttpResponse<String> reply = HttpClient.newHttpClient()
                    .send(
                            HttpRequest.newBuilder(URI.create(server.origin() + path))
                                    .header("Content-Type", type)
                                    .POST(HttpRequest.BodyPublishers.ofInputStream(
                                            () -> new ByteArrayInputStream(body)))
                                    .build(),
                            HttpResponse.BodyHandlers.ofString());

            assertThat(reply.statusCode()).isEqualTo(413);
            assertThat(reply.body()).contains("larger than the limit");
        }
    }

    @Test
    void aSignInRedirectStaysShortEnoughForAProxy() throws IOException {
        try (ServerUnderTest server = new ServerUnderTest(data, Site.of("127.0.0.1", "", true))) {
            assertThat(server.get("/?q=vans").headers().firstValue("Location"))
                    .contains("/sign-in?next=%2F%3Fq%3Dvans");
            assertThat(server.get("/backup?q=" + "%C3%BC".repeat(1_000))
                            .headers()
                            .firstValue("Location"))
                    .contains("/sign-in?next=%2Fbackup");
        }
    }
}
