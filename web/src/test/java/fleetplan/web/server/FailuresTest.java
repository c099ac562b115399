package fleetplan.web.server;

import static org.assertj.core.api.Assertions.assertThat;

import io.javalin.Javalin;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FailuresTest {
    @ParameterizedTest
    @CsvSource({"/api/memory, The server ran out of memory", "/api/stack, Its log has the details"})
    void evenAnErrorIsAnsweredWithAMessage(String path, String message) throws IOException, InterruptedException {
        Javalin server = Javalin.create(config -> {
                    Failures.addTo(config);
                    config.routes.get("/api/{kind}", Failures.explainingErrors(ctx -> {
                        throw ctx.pathParam("kind").equals("memory")
                                ? new OutOfMemoryError("thrown by this test")
                                : new StackOverflowError("thrown by this test");
                    }));
                })
                .start("127.0.0.1", 0);
        try {
            HttpResponse<String> reply = HttpClient.newHttpClient()
                    .send(
                            HttpRequest.newBuilder(URI.create("http://127.0.0.1:" + server.port() + path))
                                    .build(),
                            HttpResponse.BodyHandlers.ofString());

            assertThat(reply.statusCode()).isEqualTo(503);
            assertThat(reply.headers().firstValue("Retry-After")).isPresent();
            assertThat(reply.body()).contains(message);
        } finally {
            server.stop();
        }
    }
}
