package fleetplan.web.api;

import fleetplan.compute.Footprint;
import fleetplan.compute.RequestMemory;
import fleetplan.persistence.format.ScenarioJson;
import fleetplan.web.http.Refusal;
import io.javalin.http.Context;
import java.io.IOException;
import java.util.function.Function;

/** Reads the scenario in a request's body, whatever its content type says. */
final class RequestDocument {
    private RequestDocument() {}

    /** Gives the document to {@code use}, and counts it in the request's memory until that returns. */
    static <T> T read(Context ctx, Function<String, T> use) {
        long declared = ctx.req().getContentLengthLong();
        return RequestMemory.during(
                Footprint.toCopy(declared < 0 ? ScenarioJson.MAX_BYTES : declared), () -> use.apply(text(ctx)));
    }

    /** Stops at the limit even where the length was not declared. */
    private static String text(Context ctx) {
        try {
            byte[] bytes = ctx.bodyInputStream().readNBytes(ScenarioJson.MAX_BYTES + 1);
            if (bytes.length > ScenarioJson.MAX_BYTES) {
                throw Refusal.tooLarge();
            }
            return ScenarioJson.decode(bytes);
        } catch (IOException e) {
            throw Refusal.badRequest("The request's body did not arrive in full.");
        }
    }
}
