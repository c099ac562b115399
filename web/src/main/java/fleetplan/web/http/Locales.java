package fleetplan.web.http;

import io.javalin.http.Context;
import java.util.Locale;

/** The reader's locale, which settles numbers such as 1,234 and how a CSV file is written. */
public final class Locales {
    private Locales() {}

    /** Never the server's own, which is what the servlet gives for a request that names none. */
    public static Locale of(Context ctx) {
        return ctx.header("Accept-Language") == null ? Locale.US : ctx.req().getLocale();
    }
}
