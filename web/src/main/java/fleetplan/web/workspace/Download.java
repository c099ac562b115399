package fleetplan.web.workspace;

import fleetplan.engine.scenario.Scenario;
import io.javalin.http.Context;
import java.io.IOException;
import java.util.function.Supplier;

/** A file in the Download menu, made from the scenario as it is on the page. */
public record Download(String slug, String label, Writer writer) {
    /** Writes the reply. Only {@code solved} solves the scenario, which may take long or be refused. */
    @FunctionalInterface
    public interface Writer {
        void write(Context ctx, Scenario scenario, Supplier<ViewRequest> solved) throws IOException;
    }
}
