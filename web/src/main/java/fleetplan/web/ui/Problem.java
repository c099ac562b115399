package fleetplan.web.ui;

import fleetplan.web.http.Api;
import fleetplan.web.http.Replies;
import fleetplan.web.http.Viewer;
import io.javalin.http.Context;
import io.javalin.http.HttpStatus;
import java.nio.charset.StandardCharsets;
import java.util.List;

/** The view of a request that could not be answered. */
public record Problem(String heading, String message, boolean offerList) {
    /**
     * A page of its own; for a script of the page the bare message, which the current page shows without losing anything; and for the
     * API, problem details.
     */
    public static void send(Context ctx, HttpStatus status, String message) {
        ctx.status(status).removeHeader("Content-Disposition");
        if (Api.isCalled(ctx)) {
            Api.sendProblem(ctx, status, message, List.of());
        } else if (Replies.isHtmx(ctx) || Replies.prefersProgress(ctx)) {
            ctx.contentType("text/plain; charset=utf-8").result(message.getBytes(StandardCharsets.UTF_8));
        } else {
            String heading = status == HttpStatus.NOT_FOUND ? "Nothing is here" : "That did not work";
            Page.send(
                    ctx,
                    heading,
                    Templates.of(
                            "ui/problem.jte",
                            new Problem(heading, message, Viewer.of(ctx).member())));
        }
    }
}
