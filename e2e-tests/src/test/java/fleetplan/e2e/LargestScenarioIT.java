package fleetplan.e2e;

import static fleetplan.e2e.support.Documents.json;
import static org.assertj.core.api.Assertions.assertThat;

import fleetplan.e2e.support.RunningServer;
import java.io.IOException;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.IntFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Scenarios at the limits, in the 512 MB heap that every server of these tests has. */
class LargestScenarioIT {
    private static final int MAX_BYTES = 20 << 20;
    private static final Pattern PACKED = Pattern.compile("name=\"document\" value=\"([^\"]+)\"");

    @Test
    void itIsSavedByEachRouteAndItsDownloadCanBeUploaded(@TempDir Path data) throws IOException {
        String document = document();
        assertThat(document.length()).isBetween(19_500_000, MAX_BYTES);
        try (RunningServer server = new RunningServer(data)) {
            String id = json(server.post("/api/scenarios", document)).get("id").asString();
            String page = "/scenarios/" + id;
            assertThat(server.post("/api" + page + "/revisions?base=1", document)
                            .statusCode())
                    .isEqualTo(201);

            Matcher packed = PACKED.matcher(server.get(page).body());
            assertThat(packed.find()).isTrue();
            String form = "action=save&revision=2&revisionNote=Again&document=" + packed.group(1);
            assertThat(post(server, page, "application/x-www-form-urlencoded", form)
                            .statusCode())
                    .isEqualTo(303);

            String download = server.get(page + "/download/scenario").body();
            assertThat(download.length()).isLessThanOrEqualTo(MAX_BYTES);
            assertThat(server.get("/api" + page + "/revisions/3").body().equals(download))
                    .isTrue();
            String upload = "--edge\r\nContent-Disposition: form-data; name=\"file\"; filename=\"units.json\"\r\n\r\n"
                    + download + "\r\n--edge--\r\n";
            assertThat(post(server, "/upload", "multipart/form-data; boundary=edge", upload)
                            .statusCode())
                    .isEqualTo(303);

            assertThat(server.get("/health").statusCode()).isEqualTo(200);
            assertThat(server.output()).doesNotContain("OutOfMemoryError");
        }
        assertThat(Files.size(data.resolve("fleetplan.mv.db")))
                .as("four revisions")
                .isLessThan(40_000_000);
    }

    @Test
    void whatCannotBeSolvedInTheHeapIsRefusedClearlyAndStillDownloads(@TempDir Path data) {
        try (RunningServer server = new RunningServer(data)) {
            String search = singleUnits(60_000, "{\"name\":\"Within\",\"type\":\"budget\",\"budget\":9}");
            assertThat(server.post("/api/solve", search).body()).contains("\"status\":503", "MB of memory", "-Xmx");
            assertThat(server.get(pageOf(server, search)).body())
                    .contains("too little memory to work out the plan for Within");

            String page =
                    pageOf(server, singleUnits(120_000, join(1, i -> "{\"name\":\"" + i + "\",\"type\":\"optimal\"}")));
            assertThat(server.get(page).body()).contains("MB of memory", "-Xmx");
            assertThat(server.get(page + "/download/scenario").body()).contains("\"costFactor\": 1.5");
            assertThat(server.output()).doesNotContain("OutOfMemoryError");
        }
    }

    private static String pageOf(RunningServer server, String document) {
        return "/scenarios/"
                + json(server.post("/api/scenarios", document)).get("id").asString();
    }

    /** One class of units that all differ, over 150 periods. */
    private static String singleUnits(int units, String strategies) {
        return "{\"format\":1,\"name\":\"Units\",\"periods\":150,\"classes\":[{\"name\":\"Van\",\"price\":14,\"resale\":[12,8,6,4],\"cost\":[1,2,3,4],\"fleet\":["
                + join(units, unit -> "{\"age\":1,\"costFactor\":" + (1 + unit / (double) units) + "}")
                + "]}],\"strategies\":[" + strategies + "]}";
    }

    private static HttpResponse<String> post(RunningServer server, String path, String type, String body) {
        return server.send(
                server.request(path).header("Content-Type", type).POST(HttpRequest.BodyPublishers.ofString(body)));
    }

    /** 2,000 classes of 330 units with ids. */
    private static String document() {
        String classes = join(
                2_000,
                index -> "{\"name\":\"Class " + index
                        + "\",\"price\":14,\"resale\":[12,8,6,4],\"profit\":[8,7,7,6],\"fleet\":["
                        + join(
                                330,
                                unit -> "{\"age\":" + unit % 4 + ",\"id\":\"UNIT-" + (10_000_000 + 330 * index + unit)
                                        + "\"}")
                        + "]}");
        return "{\"format\":1,\"name\":\"Largest\",\"periods\":6,\"classes\":[" + classes
                + "],\"strategies\":[{\"name\":\"Best\",\"type\":\"optimal\"}]}";
    }

    private static String join(int count, IntFunction<String> item) {
        return IntStream.range(0, count).mapToObj(item).collect(Collectors.joining(","));
    }
}
