package fleetplan.bench;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.concurrent.CopyOnWriteArrayList;

/** Sends large requests and counts how they end. Any answer but a success, or a 503 that explains itself, is an error. */
final class SoakClient {
    private static final HttpClient HTTP =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();
    private static final Duration TIMEOUT = Duration.ofSeconds(150);
    private static final int MAX_BYTES_KEPT = 21 << 20;

    /** A success, with the start of its body. */
    record Reply(String location, String body) {}

    final Map<String, Integer> succeeded = new ConcurrentSkipListMap<>();
    final Map<String, Integer> refused = new ConcurrentSkipListMap<>();
    final List<String> errors = new CopyOnWriteArrayList<>();

    private final String origin;
    private final String session;
    private final String token;

    SoakClient(String origin, String session, String token) {
        this.origin = origin;
        this.session = session;
        this.token = token;
    }

    Optional<Reply> get(String action, String path) {
        return send(action, request(path));
    }

    Optional<Reply> post(String action, String path, String body) {
        return send(
                action,
                request(path)
                        .header("Content-Type", "application/x-www-form-urlencoded")
                        .POST(HttpRequest.BodyPublishers.ofString(body)));
    }

    Optional<Reply> upload(String action, String path, String fileName, String content) {
        String form = "--edge\r\nContent-Disposition: form-data; name=\"file\"; filename=\"" + fileName + "\"\r\n\r\n"
                + content + "\r\n--edge--\r\n";
        return send(
                action,
                request(path)
                        .header("Content-Type", "multipart/form-data; boundary=edge")
                        .POST(HttpRequest.BodyPublishers.ofByteArray(form.getBytes(StandardCharsets.UTF_8))));
    }

    private HttpRequest.Builder request(String path) {
        return HttpRequest.newBuilder(URI.create(origin + path))
                .timeout(TIMEOUT)
                .header("Cookie", "fleetplan_session=" + session)
                .header("Authorization", "Bearer " + token);
    }

    private Optional<Reply> send(String action, HttpRequest.Builder request) {
        try {
            HttpResponse<InputStream> reply = HTTP.send(request.build(), HttpResponse.BodyHandlers.ofInputStream());
            String body;
            try (InputStream in = reply.body()) {
                body = new String(in.readNBytes(MAX_BYTES_KEPT), StandardCharsets.UTF_8);
                in.transferTo(OutputStream.nullOutputStream());
            }
            if (reply.statusCode() < 400) {
                succeeded.merge(action, 1, Integer::sum);
                return Optional.of(
                        new Reply(reply.headers().firstValue("Location").orElse(""), body));
            }
            if (reply.statusCode() == 503 && (body.contains("Try again in a few") || body.contains("-Xmx"))) {
                refused.merge(
                        action + (body.contains("-Xmx") ? ", too large for the heap" : ", busy"), 1, Integer::sum);
            } else {
                errors.add(action + " answered " + reply.statusCode() + ": "
                        + body.substring(0, Math.min(300, body.length())));
            }
        } catch (IOException | InterruptedException failure) {
            errors.add(action + ": " + failure);
        }
        return Optional.empty();
    }
}
