package fleetplan.web.api;

import fleetplan.persistence.db.Database;
import fleetplan.web.http.Access;
import fleetplan.web.http.Feature;
import fleetplan.web.http.Routes;
import io.javalin.http.Context;
import io.javalin.http.HttpStatus;

/** 200 while the database answers, for load balancers and monitors. */
public final class Health implements Feature {
    private static final String PATH = "/health";

    private final Database database;

    public Health(Database database) {
        this.database = database;
    }

    @Override
    public void addTo(Routes routes) {
        routes.get(PATH, Access.OPEN, this::answer);
        // Left to Javalin, HEAD would answer 200 without asking.
        routes.head(PATH, Access.OPEN, this::answer);
    }

    private void answer(Context ctx) {
        boolean healthy = database.isHealthy();
        ctx.status(healthy ? HttpStatus.OK : HttpStatus.SERVICE_UNAVAILABLE)
                .contentType("text/plain; charset=utf-8")
                .result(healthy ? "ok\n" : "The database does not answer.\n");
    }
}
