package fleetplan.web.server;

import fleetplan.compute.NotReadyException;
import fleetplan.compute.OverloadedException;
import fleetplan.engine.scenario.InvalidScenarioException;
import fleetplan.library.NotFoundException;
import fleetplan.persistence.db.StorageException;
import fleetplan.persistence.format.ScenarioJson;
import fleetplan.persistence.format.UnreadableJsonException;
import fleetplan.web.http.Api;
import fleetplan.web.http.Refusal;
import fleetplan.web.http.Replies;
import fleetplan.web.ui.Problem;
import io.javalin.config.JavalinConfig;
import io.javalin.http.Context;
import io.javalin.http.Handler;
import io.javalin.http.HttpResponseException;
import io.javalin.http.HttpStatus;
import io.javalin.http.MethodNotAllowedResponse;
import java.io.EOFException;
import java.io.IOException;
import java.nio.charset.IllegalCharsetNameException;
import java.nio.charset.StandardCharsets;
import java.nio.charset.UnsupportedCharsetException;
import org.eclipse.jetty.ee10.servlet.ServletContextRequest;
import org.eclipse.jetty.http.HttpException;
import org.eclipse.jetty.server.Request;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Turns whatever a route throws into a reply. No log line holds a request's address, since some addresses are secrets. */
final class Failures {
    private static final Logger LOG = LoggerFactory.getLogger("fleetplan");
    static final String RETRY_SECONDS = "10";
    private static final String UNEXPECTED = "Something went wrong in Fleetplan. Its log has the details.";

    private static final long MAX_BYTES_DISCARDED = 10L * ScenarioJson.MAX_BYTES;

    private Failures() {}

    static void addTo(JavalinConfig config) {
        config.routes.exception(Refusal.class, Failures::refuse);
        config.routes.exception(NotFoundException.class, (missing, ctx) -> refuse(HttpStatus.NOT_FOUND, missing, ctx));
        config.routes.exception(
                OverloadedException.class, (busy, ctx) -> refuse(HttpStatus.SERVICE_UNAVAILABLE, busy, ctx));
        config.routes.exception(NotReadyException.class, Failures::notReady);
        config.routes.exception(InvalidScenarioException.class, Failures::invalid);
        config.routes.exception(UnreadableJsonException.class, Failures::unreadable);
        config.routes.exception(StorageException.class, Failures::storage);
        config.routes.exception(
                HttpResponseException.class, (refusal, ctx) -> refuse(ofStatus(refusal.getStatus()), ctx));
        config.routes.exception(
                MethodNotAllowedResponse.class,
                (refusal, ctx) -> refuse(
                        ofStatus(refusal.getStatus()),
                        ctx.header(
                                "Allow", String.join(", ", refusal.getDetails().values()))));
        config.routes.exception(Exception.class, Failures::unexpected);
        config.router.javaLangErrorHandler((response, error) -> {
            LOG.error("A request failed", error);
            response.setStatus(HttpStatus.SERVICE_UNAVAILABLE.getCode());
            response.setHeader("Retry-After", RETRY_SECONDS);
            response.setContentType("text/plain; charset=utf-8");
            try {
                response.getOutputStream().print(UNEXPECTED);
            } catch (IOException gone) {
                // Nobody is left to tell.
            }
        });
    }

    /** Javalin keeps an {@link Error} from the handlers above, which know how the caller wants a message. */
    static Handler explainingErrors(Handler route) {
        return ctx -> {
            try {
                route.handle(ctx);
            } catch (OutOfMemoryError exhausted) {
                throw OverloadedException.outOfMemory(exhausted);
            }
        };
    }

    private static void refuse(HttpStatus status, RuntimeException reason, Context ctx) {
        refuse(new Refusal(status, String.valueOf(reason.getMessage())), ctx);
    }

    private static void refuse(Refusal refusal, Context ctx) {
        if (isRefusedUnread(refusal.status()) && ctx.header("Expect") == null) {
            discardBody(ctx);
        }
        if (refusal.status() == HttpStatus.SERVICE_UNAVAILABLE) {
            ctx.header("Retry-After", RETRY_SECONDS);
        }
        Problem.send(ctx, refusal.status(), String.valueOf(refusal.getMessage()));
    }

    private static boolean isRefusedUnread(HttpStatus status) {
        return status == HttpStatus.CONTENT_TOO_LARGE || status == HttpStatus.SERVICE_UNAVAILABLE;
    }

    /** A client that is cut off while it is still sending sees a broken connection, and never the reason. */
    private static void discardBody(Context ctx) {
        try {
            ctx.bodyInputStream().skipNBytes(MAX_BYTES_DISCARDED);
        } catch (IOException ended) {
            // The body is over, or the client has gone.
        }
    }

    /** For a download's script, the percentage that is done, a space, and what of. */
    private static void notReady(NotReadyException work, Context ctx) {
        if (Replies.prefersProgress(ctx) && !Api.isCalled(ctx)) {
            ctx.status(HttpStatus.ACCEPTED)
                    .header("Cache-Control", "no-store")
                    .contentType("text/plain; charset=utf-8")
                    .result(((int) (100 * work.share()) + " " + work.label()).getBytes(StandardCharsets.UTF_8));
        } else {
            refuse(HttpStatus.SERVICE_UNAVAILABLE, work, ctx);
        }
    }

    private static void invalid(InvalidScenarioException invalid, Context ctx) {
        String message = String.valueOf(invalid.getMessage());
        if (Api.isCalled(ctx)) {
            Api.sendProblem(ctx, HttpStatus.UNPROCESSABLE_CONTENT, message, invalid.faults());
        } else {
            Problem.send(
                    ctx,
                    HttpStatus.UNPROCESSABLE_CONTENT,
                    ReadersNumbers.styleOf(ctx).restyleMessage(message));
        }
    }

    private static void unreadable(UnreadableJsonException unreadable, Context ctx) {
        if (Api.isCalled(ctx)) {
            Api.sendProblem(ctx, unreadable);
        } else {
            Problem.send(ctx, HttpStatus.BAD_REQUEST, String.valueOf(unreadable.getMessage()));
        }
    }

    private static void storage(StorageException failure, Context ctx) {
        LOG.error("{}", failure.getMessage());
        String outcome = BrowserRules.isWrite(ctx) ? ", so your changes are not saved" : "";
        Problem.send(
                ctx.header("Retry-After", RETRY_SECONDS),
                HttpStatus.SERVICE_UNAVAILABLE,
                "Fleetplan cannot use its database just now" + outcome
                        + ". Try again, and if this lasts tell whoever runs the server.");
    }

    private static void unexpected(Exception failure, Context ctx) {
        for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
            if (cause instanceof HttpException malformed) {
                // Jetty calls a form malformed when it passes the limit without having declared its length.
                long received = Request.getContentBytesRead(ServletContextRequest.getServletContextRequest(ctx.req()));
                refuse(received > ScenarioJson.MAX_BYTES ? Refusal.tooLarge() : ofStatus(malformed.getCode()), ctx);
                return;
            }
        }
        if (failure instanceof UnsupportedCharsetException || failure instanceof IllegalCharsetNameException) {
            refuse(Refusal.badRequest("The request names an unknown character set. Send UTF-8."), ctx);
            return;
        }
        // A download that the browser cancelled is not logged.
        if (!isBrokenConnection(failure)) {
            LOG.error("A request failed", failure);
        }
        Problem.send(ctx, HttpStatus.INTERNAL_SERVER_ERROR, UNEXPECTED);
    }

    private static boolean isBrokenConnection(@Nullable Throwable failure) {
        return failure != null && (failure instanceof EOFException || isBrokenConnection(failure.getCause()));
    }

    private static Refusal ofStatus(int code) {
        HttpStatus status = HttpStatus.forStatus(code);
        return switch (status) {
            case NOT_FOUND -> Refusal.notFound("No page has this address. Check that all of it was copied.");
            case METHOD_NOT_ALLOWED -> new Refusal(status, "This address does not take that kind of request.");
            case CONTENT_TOO_LARGE -> Refusal.tooLarge();
            default -> Refusal.badRequest("The request arrived damaged. Reload the page and try again.");
        };
    }
}
