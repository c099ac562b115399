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

/** A scenario of 20 MB, in the 512 MB heap that every server of these tests has. */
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
