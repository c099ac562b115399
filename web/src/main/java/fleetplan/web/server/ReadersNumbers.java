package fleetplan.web.server;

import fleetplan.text.NumberStyle;
import fleetplan.web.http.Address;
import fleetplan.web.http.Api;
import fleetplan.web.http.Locales;
import fleetplan.web.ui.Csv;
import io.javalin.http.Context;
import io.javalin.http.Handler;

/** Has pages print numbers as their reader writes them. Downloads and the API are the same for every reader. */
final class ReadersNumbers {
    private ReadersNumbers() {}

    static Handler around(Handler handler) {
        return ctx -> {
            Runnable leave = styleOf(ctx).enter();
            try {
                handler.handle(ctx);
            } finally {
                leave.run();
            }
        };
    }

    static NumberStyle styleOf(Context ctx) {
        boolean isPage = !Api.isCalled(ctx)
                && !ctx.path().contains("/download/")
                && Address.of(ctx).get(Csv.PARAMETER).isEmpty();
        return isPage ? NumberStyle.of(Locales.of(ctx)) : NumberStyle.PLAIN;
    }
}
