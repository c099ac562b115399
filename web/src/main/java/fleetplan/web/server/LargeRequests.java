package fleetplan.web.server;

import fleetplan.web.http.Turnstile;
import fleetplan.web.http.Viewer;
import io.javalin.http.Handler;
import io.javalin.router.Endpoint;

/**
 * Keeps large bodies, which take many times their size to read, from exhausting the heap together. Link holders and
 * strangers queue apart from members, and so cannot hold them up.
 */
final class LargeRequests {
    private final Turnstile members = new Turnstile(2);
    private final Turnstile others = new Turnstile(1);

    Handler limit(Endpoint route) {
        return ctx -> {
            boolean mayBeLarge =
                    ctx.req().getContentLengthLong() > Turnstile.SMALL_BYTES || ctx.header("Transfer-Encoding") != null;
            Runnable leave = mayBeLarge && route.method.isHttpMethod()
                    ? (Viewer.of(ctx).member() ? members : others).enter()
                    : () -> {};
            try {
                route.handler.handle(ctx);
            } finally {
                leave.run();
            }
        };
    }
}
