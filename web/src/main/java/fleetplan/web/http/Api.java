package fleetplan.web.http;

import com.fasterxml.jackson.annotation.JsonInclude;
import fleetplan.engine.scenario.Fault;
import fleetplan.persistence.format.UnreadableJsonException;
import io.javalin.http.Context;
import io.javalin.http.HttpStatus;
import java.util.List;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.json.JsonMapper;

/** Replies for programs: JSON, with errors as RFC 9457 problem details. */
public final class Api {
    public static final String JSON = "application/json";
    public static final String PROBLEM_JSON = "application/problem+json";

    /**
     * A problem's details.
     *
     * @param errors each fault of an invalid scenario
     * @param line of unreadable JSON, with {@code column}
     */
    @JsonInclude(JsonInclude.Include.NON_EMPTY)
    record Details(
            String type,
            String title,
            int status,
            String detail,
            List<Fault> errors,
            @Nullable Integer line,
            @Nullable Integer column) {}

    private Api() {}

    public static boolean isCalled(Context ctx) {
        return ctx.path().equals("/api") || ctx.path().startsWith("/api/");
    }

    /** {@code body} is a record or a list of them. */
    public static void send(Context ctx, Object body) {
        ctx.contentType(JSON).result(JsonMapper.shared().writeValueAsBytes(body));
    }

    public static void sendProblem(Context ctx, HttpStatus status, String detail, List<Fault> faults) {
        send(ctx, new Details("about:blank", status.getMessage(), status.getCode(), detail, faults, null, null));
    }

    public static void sendProblem(Context ctx, UnreadableJsonException unreadable) {
        HttpStatus status = HttpStatus.BAD_REQUEST;
        String detail = String.valueOf(unreadable.getMessage());
        send(
                ctx,
                new Details(
                        "about:blank",
                        status.getMessage(),
                        status.getCode(),
                        detail,
                        List.of(),
                        unreadable.line(),
                        unreadable.column()));
    }

    /** For a reply that is made outside any route. */
    public static byte[] problem(HttpStatus status, String detail) {
        return JsonMapper.shared()
                .writeValueAsBytes(new Details(
                        "about:blank", status.getMessage(), status.getCode(), detail, List.of(), null, null));
    }

    private static void send(Context ctx, Details problem) {
        ctx.status(problem.status())
                .contentType(PROBLEM_JSON)
                .result(JsonMapper.shared().writeValueAsBytes(problem));
    }
}
