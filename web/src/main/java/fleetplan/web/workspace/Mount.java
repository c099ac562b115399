package fleetplan.web.workspace;

import fleetplan.web.http.Access;
import io.javalin.http.Context;

/** A place where scenarios open, such as a saved scenario's address or a share link. */
public interface Mount {
    /** The route's path, such as {@code /scenarios/{id}}. */
    String path();

    Access access();

    /** Throws {@link Refusal} where there is nothing to open. */
    Opened open(Context ctx);
}
