package fleetplan.web.ui;

import fleetplan.web.http.Site;
import fleetplan.web.http.Viewer;
import gg.jte.Content;
import io.javalin.http.Context;
import java.nio.charset.StandardCharsets;

/** The view of the frame around every page. */
public record Page(String title, Viewer viewer, Site site, Content body) {
    /** Sends a whole page. */
    public static void send(Context ctx, String title, Content body) {
        sendFragment(ctx, Templates.of("ui/frame.jte", new Page(title, Viewer.of(ctx), Site.of(ctx), body)));
    }

    /** Sends HTML without the frame, for htmx. */
    public static void sendFragment(Context ctx, Content content) {
        ctx.res().addHeader("Vary", "HX-Request");
        ctx.header("Cache-Control", "no-store")
                .contentType("text/html; charset=utf-8")
                .result(Templates.render(content).getBytes(StandardCharsets.UTF_8));
    }
}
