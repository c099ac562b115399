package fleetplan.web.server;

import fleetplan.persistence.db.Database;
import fleetplan.web.http.Refusal;
import fleetplan.web.http.Routes;
import fleetplan.web.page.Problem;
import io.javalin.Javalin;
import io.javalin.http.staticfiles.Location;

/** The HTTP server. */
public final class WebServer {
    private static final long LARGEST_REQUEST = 20L << 20;

    private WebServer() {}

    /** Returns the port that it listens on. */
    public static int start(Database database, String host, int port) {
        return Javalin.create(config -> {
                    config.startup.showJavalinBanner = false;
                    config.startup.showOldJavalinVersionWarning = false;
                    config.http.maxRequestSize = LARGEST_REQUEST;
                    config.staticFiles.enableWebjars();
                    config.staticFiles.add(files -> {
                        files.hostedPath = "/static";
                        files.directory = "/static";
                        files.location = Location.CLASSPATH;
                    });
                    config.routes.before(
                            ctx -> ctx.header("Content-Security-Policy", "default-src 'self'; img-src 'self' data:"));
                    config.routes.exception(
                            Refusal.class,
                            (refusal, ctx) ->
                                    Problem.send(ctx, refusal.status(), String.valueOf(refusal.getMessage())));
                    Routes routes = new Routes(config.routes);
                    Features.of(database).forEach(feature -> feature.addTo(routes));
                })
                .start(host, port)
                .port();
    }
}
