package fleetplan.web.api;

import fleetplan.persistence.format.ScenarioJson;
import fleetplan.web.http.Refusal;
import io.javalin.http.Context;
import java.io.IOException;

/** Reads the scenario in a request's body, whatever its content type says. */
final class RequestDocument {
    private RequestDocument() {}

    /** Stops at the limit even where the length was not declared. */
    static String text(Context ctx) {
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
