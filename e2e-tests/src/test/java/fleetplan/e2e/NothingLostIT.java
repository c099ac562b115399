package fleetplan.e2e;

import static fleetplan.e2e.support.Documents.json;
import static fleetplan.e2e.support.Documents.machines;
import static org.assertj.core.api.Assertions.assertThat;

import fleetplan.e2e.support.Run;
import fleetplan.e2e.support.RunningServer;
import java.io.IOException;
import java.io.OutputStream;
import java.net.InetAddress;
import java.net.Socket;
import java.net.http.HttpResponse;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

class NothingLostIT {
    private static final int SAVERS = 8;

    /** Longer than the second that a stopping Jetty would allow a sender. */
    private static final Duration PAUSE = Duration.ofSeconds(2);

    @TempDir
    Path data;

    /** Each revision's address, with the document that the server said it had saved there. */
    private final Map<String, String> acknowledged = new ConcurrentHashMap<>();

    @Test
    void everyAcknowledgedRevisionOutlivesAKillDuringConcurrentSaves() throws InterruptedException {
        for (int round = 1; round <= 3; round++) {
            try (RunningServer server = new RunningServer(data)) {
                assertAllAreThere(server);
                CountDownLatch enough = new CountDownLatch(70 * round);
                List<Thread> savers = Stream.generate(() -> new Thread(() -> saveUntilRefused(server, enough)))
                        .limit(SAVERS)
                        .toList();
                savers.forEach(Thread::start);
                assertThat(enough.await(2, TimeUnit.MINUTES)).isTrue();
                server.kill();
                for (Thread saver : savers) {
                    saver.join();
                }
            }
        }
        assertThat(Run.of("backup", data.resolve("after-a-crash.json.gz"), "--data", data)
                        .status())
                .isZero();
        try (RunningServer server = new RunningServer(data)) {
            assertAllAreThere(server);
        }
    }

    @Test
    @DisabledOnOs(value = OS.WINDOWS, disabledReason = "needs a shell's limit on the size of a file")
    void aFullDiskIsNeverShownAsSaved() {
        new RunningServer(data).close();
        ProcessBuilder limited = RunningServer.serve(data);
        limited.command().addAll(0, List.of("bash", "-c", "ulimit -f 1000 && exec \"$@\"", "-"));
        try (RunningServer server = new RunningServer(limited)) {
            assertThat(saveUntilRefused(server, new CountDownLatch(0))).isEqualTo(503);
            assertAllAreThere(server);
            assertThat(server.output()).contains("could not be written").doesNotContain("\tat ");
        }
        try (RunningServer server = new RunningServer(data)) {
            assertThat(acknowledged).isNotEmpty();
            assertAllAreThere(server);
        }
    }

    @Test
    @DisabledOnOs(value = OS.WINDOWS, disabledReason = "Java cannot ask a Windows process to stop, only end it")
    void shutdownFinishesTheRequestsUnderWay() throws IOException, InterruptedException {
        RunningServer server = new RunningServer(data);
        byte[] document = machines("Saved while stopping").getBytes(StandardCharsets.UTF_8);
        int padding = 5_000;
        try (Socket socket = new Socket(InetAddress.getLoopbackAddress(), server.port())) {
            OutputStream out = socket.getOutputStream();
            out.write(
                    "POST /api/scenarios HTTP/1.1\r\nHost: localhost\r\nExpect: 100-continue\r\nContent-Length: %d\r\n\r\n"
                            .formatted(padding + document.length)
                            .getBytes(StandardCharsets.UTF_8));
            assertThat(socket.getInputStream().read())
                    .as("the route has begun to read")
                    .isEqualTo('H');
            CompletableFuture<Void> stopped = CompletableFuture.runAsync(server::close);
            for (; padding > 0 && answers(server); padding--) {
                out.write(' ');
                Thread.sleep(10);
            }
            assertThat(server.get("/api/scenarios").body()).contains("\"status\":503", "is stopping");
            Thread.sleep(PAUSE.toMillis());
            out.write(" ".repeat(padding).getBytes(StandardCharsets.UTF_8));
            out.write(document);
            assertThat(new String(socket.getInputStream().readAllBytes(), StandardCharsets.UTF_8))
                    .contains("201 Created");
            stopped.join();
        }
        try (RunningServer restarted = new RunningServer(data)) {
            assertThat(json(restarted.get("/api/scenarios?q=stopping"))).hasSize(1);
        }
    }

    /** Gives the status that ended it, or 0 where the server went away. */
    private int saveUntilRefused(RunningServer server, CountDownLatch saves) {
        String target = "/api/scenarios";
        try {
            while (true) {
                String document = machines(UUID.randomUUID().toString());
                HttpResponse<String> reply = server.post(target, document);
                if (reply.statusCode() != 201) {
                    return reply.statusCode();
                }
                String revisions = "/api/scenarios/" + json(reply).get("id").asString() + "/revisions";
                acknowledged.put(revisions + "/" + json(reply).get("revision"), document);
                target = revisions + "?base=" + json(reply).get("revision");
                saves.countDown();
            }
        } catch (IllegalStateException gone) {
            return 0;
        }
    }

    private void assertAllAreThere(RunningServer server) {
        acknowledged.forEach(
                (path, document) -> assertThat(server.get(path).body()).as(path).isEqualTo(document));
    }

    private static boolean answers(RunningServer server) {
        try {
            return server.get("/health").statusCode() == 200;
        } catch (IllegalStateException gone) {
            return false;
        }
    }
}
