package fleetplan.web.page;

import fleetplan.web.http.Replies;
import fleetplan.web.http.Viewer;
import io.javalin.http.Context;
import io.javalin.http.HttpStatus;
import java.nio.charset.StandardCharsets;

/** The view of a request that could not be answered. */
public record Problem(String heading, String message, boolean offerList) {
    /** A page of its own, or for htmx the bare message, which the current page shows without losing anything. */
    public static void send(Context ctx, HttpStatus status, String message) {
        ctx.status(status);
        if (Replies.isHtmx(ctx)) {
            ctx.contentType("text/plain; charset=utf-8").result(message.getBytes(StandardCharsets.UTF_8));
        } else {
            String heading = status == HttpStatus.NOT_FOUND ? "Nothing is here" : "That did not work";
            Page.send(
                    ctx,
                    heading,
                    Templates.of(
                            "page/problem.jte",
                            new Problem(heading, message, Viewer.of(ctx).member())));
        }
    }
}
