package fleetplan.web.server;

import fleetplan.web.http.Access;
import io.javalin.config.StaticFilesConfig;
import io.javalin.http.Context;
import io.javalin.http.staticfiles.Location;
import java.util.Map;
import java.util.Set;

/** The styles, scripts and libraries in the jar. */
final class StaticFiles {
    private StaticFiles() {}

    static void addTo(StaticFilesConfig config) {
        add(config, "/static", "/static", "no-cache");
        // A library's address holds its version.
        add(config, "/webjars", "META-INF/resources/webjars", "public, max-age=31536000, immutable");
    }

    static boolean isAsked(Context ctx) {
        return ctx.path().startsWith("/static/") || ctx.path().startsWith("/webjars/");
    }

    private static void add(StaticFilesConfig config, String path, String directory, String caching) {
        config.add(files -> {
            files.hostedPath = path;
            files.directory = directory;
            files.location = Location.CLASSPATH;
            files.headers = Map.of("Cache-Control", caching);
            files.roles = Set.of(Access.OPEN);
        });
    }
}
