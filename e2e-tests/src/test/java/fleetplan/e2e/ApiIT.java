package fleetplan.e2e;

import static fleetplan.e2e.support.Documents.json;
import static fleetplan.e2e.support.Documents.machines;
import static org.assertj.core.api.Assertions.assertThat;

import fleetplan.e2e.support.RunningServer;
import java.io.ByteArrayInputStream;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import tools.jackson.databind.JsonNode;

class ApiIT {
    private static RunningServer server;

    @BeforeAll
    static void start(@TempDir Path data) {
        server = new RunningServer(data);
    }

    @AfterAll
    static void stop() {
        server.close();
        assertThat(server.output()).doesNotContain("Exception");
    }

    @Test
    void solves() {
        JsonNode strategy =
                json(server.post("/api/solve?tables=true", machines("A"))).at("/strategies/0");

        assertThat(strategy.get("name").asString()).isEqualTo("Six years in Łódź");
        assertThat(strategy.get("totalProfit").asInt()).isEqualTo(185);
        assertThat(strategy.at("/classes/0/decisions")).hasSize(6);
        assertThat(server.post("/api/solve", machines("A")).body()).doesNotContain("decisions");
        assertThat(server.get("/health").statusCode()).isEqualTo(200);
    }

    @Test
    void savesListsAndGivesBackEachRevisionAsItWasSent() {
        HttpResponse<String> created = server.post("/api/scenarios", machines("Kiln one"));
        String id = json(created).get("id").asString();
        String path = created.headers().firstValue("Location").orElseThrow();
        assertThat(created.statusCode()).isEqualTo(201);
        assertThat(json(created).get("revision").asInt()).isEqualTo(1);

        assertThat(server.post(path + "/revisions?base=1&note=Renamed", machines("Kiln two"))
                        .statusCode())
                .isEqualTo(201);
        assertThat(problem(server.post(path + "/revisions?base=1", machines("Late")), 409)
                        .get("detail")
                        .asString())
                .contains("is 2");

        assertThat(server.get(path).body()).isEqualTo(machines("Kiln two"));
        assertThat(server.get(path + "/revisions/1").body()).isEqualTo(machines("Kiln one"));
        assertThat(json(server.get(path + "/revisions")).findValuesAsString("note"))
                .containsExactly("Renamed", "");
        assertThat(json(server.get("/api/scenarios?q=kiln")).findValuesAsString("id"))
                .containsExactly(id);
        assertThat(server.get("/scenarios/" + id).body()).contains("Kiln two");
    }

    @Test
    void pagesThroughTheList() {
        HttpResponse<String> first = server.get("/api/scenarios?pageSize=1&sort=name");
        assertThat(json(first)).hasSize(1);
        assertThat(first.headers().firstValue("Link"))
                .contains("</api/scenarios?page=2&pageSize=1&sort=name>; rel=\"next\"");
        assertThat(json(server.get("/api/scenarios?page=999"))).isEmpty();
    }

    @Test
    void refusesBadInputWithProblemDetailsAndStoresNothing() {
        String before = server.get("/api/scenarios").body();
        byte[] huge = new byte[60 << 20];
        for (String path : List.of("/api/solve", "/api/scenarios")) {
            assertThat(problem(server.post(path, "{\n  \"format\": ?"), 400)
                            .get("line")
                            .asInt())
                    .isEqualTo(2);
            String invalid =
                    machines("A").replace("14.0", "-1, \"colour\": 2").replace("\"periods\": 6", "\"periods\": 601");
            assertThat(problem(server.post(path, invalid), 422).findValuesAsString("field"))
                    .containsExactlyInAnyOrder("classes[0].colour", "classes[0].price", "periods");
            for (HttpRequest.BodyPublisher body : List.of(
                    HttpRequest.BodyPublishers.ofByteArray(huge),
                    HttpRequest.BodyPublishers.ofInputStream(() -> new ByteArrayInputStream(huge)))) {
                assertThat(problem(server.send(server.request(path).POST(body)), 413)
                                .get("detail")
                                .asString())
                        .contains("20 MB");
            }
        }
        problem(server.post("/api/solve?tables=maybe", machines("A")), 400);
        problem(server.get("/api/scenarios/none"), 404);
        problem(server.get("/api/nothing"), 404);
        problem(server.get("/api/solve"), 405);
        assertThat(server.get("/api/solve").headers().firstValue("Allow")).contains("POST");
        assertThat(server.get("/api/scenarios").body()).isEqualTo(before);
    }

    private static JsonNode problem(HttpResponse<String> reply, int status) {
        assertThat(reply.statusCode()).isEqualTo(status);
        assertThat(reply.headers().firstValue("Content-Type")).contains("application/problem+json");
        assertThat(json(reply).get("status").asInt()).isEqualTo(status);
        return json(reply);
    }
}
