package fleetplan.web.server;

import fleetplan.persistence.format.ScenarioJson;
import fleetplan.web.http.Refusal;
import fleetplan.web.http.Site;
import io.javalin.http.Context;
import io.javalin.http.HandlerType;
import io.javalin.http.HttpStatus;

/** What holds for every request, whoever sends it: the Host check, the cross-site check and the protective headers. */
final class BrowserRules {
    private static final String POLICY =
            "default-src 'self'; img-src 'self' data:; object-src 'none'; base-uri 'none'; form-action 'self'; frame-ancestors 'none'";

    /** Room for the form around an uploaded file of the largest size. */
    static final int MAX_UPLOAD_BYTES = ScenarioJson.MAX_BYTES + (1 << 20);

    private final Site site;

    BrowserRules(Site site) {
        this.site = site;
    }

    void apply(Context ctx) {
        site.attachTo(ctx);
        addHeaders(ctx);
        // Without sign-in, DNS rebinding would let another site read everything.
        if (!site.signIn() && !Site.isLoopback(String.valueOf(ctx.host()))) {
            throw new Refusal(
                    HttpStatus.FORBIDDEN,
                    "This Fleetplan answers only to localhost. To use another name, start it with --base-url or --host, which turn sign-in on.");
        }
        if (isWrite(ctx) && isCrossSite(ctx)) {
            throw new Refusal(
                    HttpStatus.FORBIDDEN,
                    "This request came from another site, so nothing was changed. If Fleetplan is behind a proxy, start it with --base-url.");
        }
        if (ctx.req().getContentLengthLong()
                > (ctx.isMultipartFormData() ? MAX_UPLOAD_BYTES : ScenarioJson.MAX_BYTES)) {
            throw Refusal.tooLarge();
        }
    }

    private void addHeaders(Context ctx) {
        ctx.header("Content-Security-Policy", POLICY)
                .header("X-Content-Type-Options", "nosniff")
                .header("X-Frame-Options", "DENY")
                .header("Cross-Origin-Resource-Policy", "same-origin")
                // Under no-referrer, forms send "Origin: null", and over plain HTTP the cross-site check needs the
                // origin.
                .header("Referrer-Policy", "same-origin")
                .header("X-Robots-Tag", "noindex, nofollow")
                .header("Cache-Control", "no-store");
        if (site.baseUrl().startsWith("https:")) {
            ctx.header("Strict-Transport-Security", "max-age=31536000");
        }
    }

    static boolean isWrite(Context ctx) {
        return !ctx.method().equals(HandlerType.GET) && !ctx.method().equals(HandlerType.HEAD);
    }

    /** A request with neither header is not from a browser, and so cannot be forged by a page. */
    private boolean isCrossSite(Context ctx) {
        String fetchSite = ctx.header("Sec-Fetch-Site");
        String origin = ctx.header("Origin");
        return (fetchSite != null && !fetchSite.equals("same-origin") && !fetchSite.equals("none"))
                || (origin != null && !isOwn(origin, ctx));
    }

    private boolean isOwn(String origin, Context ctx) {
        boolean downgraded = site.baseUrl().equalsIgnoreCase(origin.replaceFirst("^http:", "https:"));
        return (!site.baseUrl().isEmpty() && origin.equalsIgnoreCase(site.baseUrl()))
                || (!downgraded && origin.replaceFirst("^https?://", "").equalsIgnoreCase(ctx.host()));
    }
}
