package fleetplan.web.server;

import fleetplan.web.http.Api;
import io.javalin.http.HttpStatus;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.concurrent.TimeUnit;
import org.eclipse.jetty.server.Request;
import org.eclipse.jetty.server.Response;
import org.eclipse.jetty.server.handler.GracefulHandler;
import org.eclipse.jetty.util.Callback;

/**
 * Lets the requests under way finish, and turns new ones away. It is run before Jetty is stopped, since a stopping Jetty
 * cuts off any sender that pauses for a second.
 */
final class Draining extends GracefulHandler {
    private static final Duration TIMEOUT = Duration.ofSeconds(30);

    @SuppressWarnings("NullAway") // A future of nothing completes with null.
    void await() {
        shutdown()
                .copy()
                .completeOnTimeout(null, TIMEOUT.toMillis(), TimeUnit.MILLISECONDS)
                .join();
    }

    @Override
    protected void handleShutdownRejection(Request request, Response response, Callback callback) {
        String message = "Fleetplan is stopping, so nothing was changed. Try again in a moment.";
        boolean isApi = Request.getPathInContext(request).startsWith("/api/");
        response.setStatus(HttpStatus.SERVICE_UNAVAILABLE.getCode());
        response.getHeaders()
                .put("Retry-After", Failures.RETRY_SECONDS)
                .put("Connection", "close")
                .put("Content-Type", isApi ? Api.PROBLEM_JSON : "text/plain; charset=utf-8");
        byte[] body =
                isApi ? Api.problem(HttpStatus.SERVICE_UNAVAILABLE, message) : message.getBytes(StandardCharsets.UTF_8);
        response.write(true, ByteBuffer.wrap(body), callback);
    }
}
