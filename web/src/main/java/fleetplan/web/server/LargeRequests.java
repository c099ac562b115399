package fleetplan.web.server;

import fleetplan.web.http.ConcurrencyLimit;
import fleetplan.web.http.Viewer;
import io.javalin.http.Handler;
import io.javalin.router.Endpoint;

/**
 * Keeps large bodies, which take many times their size to read, from exhausting the heap together. Link holders and
 * strangers queue apart from members, and so cannot hold them up.
 */
final class LargeRequests {
    private final ConcurrencyLimit members = new ConcurrencyLimit(2);
    private final ConcurrencyLimit others = new ConcurrencyLimit(1);

    Handler limit(Endpoint route) {
        return ctx -> {
            boolean mayBeLarge = ctx.req().getContentLengthLong() > ConcurrencyLimit.SMALL_BYTES
                    || ctx.header("Transfer-Encoding") != null;
            Runnable release = mayBeLarge && route.method.isHttpMethod()
                    ? (Viewer.of(ctx).member() ? members : others).acquire()
                    : () -> {};
            try {
                route.handler.handle(ctx);
            } finally {
                release.run();
            }
        };
    }
}
