package fleetplan.web.server;

import fleetplan.web.http.Access;
import fleetplan.web.http.Refusal;
import fleetplan.web.http.Routes;
import io.javalin.http.Context;
import io.javalin.http.Handler;
import java.io.IOException;
import java.io.InputStream;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.zip.CRC32;

/**
 * The styles, scripts and libraries in the jar. Jetty's own handler is passed over because it mounts the whole jar as a
 * file system, which takes a seventh of a start.
 */
final class StaticFiles {
    private static final Map<String, String> TYPES = Map.of(
            "css", "text/css; charset=utf-8",
            "js", "text/javascript; charset=utf-8",
            "map", "application/json",
            "svg", "image/svg+xml");

    /** No part begins with a dot, so a name cannot leave its folder. */
    private static final Pattern NAME = Pattern.compile("(?:\\w[\\w.-]{0,99}/){0,9}\\w[\\w.-]{0,99}\\.(\\w+)");

    private StaticFiles() {}

    static void addTo(Routes routes) {
        add(routes, "/static", "/static/", "no-cache");
        // A library's address holds its version.
        add(routes, "/webjars", "/META-INF/resources/webjars/", "public, max-age=31536000, immutable");
    }

    static boolean isAsked(Context ctx) {
        return ctx.path().startsWith("/static/") || ctx.path().startsWith("/webjars/");
    }

    private static void add(Routes routes, String path, String folder, String caching) {
        Handler handler = ctx -> send(ctx, folder, caching);
        routes.get(path + "/<file>", Access.OPEN, handler);
        routes.head(path + "/<file>", Access.OPEN, handler);
    }

    /** Javalin answers 304 where the browser already holds this tag. */
    private static void send(Context ctx, String folder, String caching) throws IOException {
        Matcher name = NAME.matcher(ctx.pathParam("file"));
        String type = name.matches() ? TYPES.get(name.group(1)) : null;
        try (InputStream file = type == null ? null : StaticFiles.class.getResourceAsStream(folder + name.group())) {
            if (type == null || file == null) {
                throw Refusal.notFound("There is no such file.");
            }
            byte[] bytes = file.readAllBytes();
            CRC32 checksum = new CRC32();
            checksum.update(bytes);
            ctx.header("Cache-Control", caching)
                    .header("ETag", "W/\"" + bytes.length + "-" + checksum.getValue() + "\"")
                    .contentType(type)
                    .result(bytes);
        }
    }
}
