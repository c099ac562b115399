package fleetplan.web.http;

import io.javalin.http.Context;
import java.util.Objects;

/**
 * Who is asking.
 *
 * @param name recorded as the author of what they save; empty where there is no sign-in
 * @param member whether they may see and change the saved scenarios
 */
public record Viewer(String name, boolean member) {
    private static final String ATTRIBUTE = Viewer.class.getName();
    private static final Viewer LOCAL = new Viewer("", true);

    public static Viewer of(Context ctx) {
        return Objects.requireNonNullElse(ctx.attribute(ATTRIBUTE), LOCAL);
    }

    public void attachTo(Context ctx) {
        ctx.attribute(ATTRIBUTE, this);
    }
}
