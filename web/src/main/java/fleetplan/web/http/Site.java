package fleetplan.web.http;

import io.javalin.http.Context;
import java.net.URI;
import java.net.URISyntaxException;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.Pattern;

/**
 * How people reach this server.
 *
 * @param baseUrl the scheme, host and port that a proxy serves it under; empty where browsers come directly
 * @param signIn whether members need an account
 */
public record Site(String baseUrl, boolean signIn) {
    private static final String ATTRIBUTE = Site.class.getName();
    private static final Pattern LOOPBACK =
            Pattern.compile("(?i)::1|(localhost\\.?|127(\\.\\d{1,3}){3}|\\[::1])(:\\d+)?");

    /** Sign-in is on wherever another computer may reach the server. */
    public static Site of(String host, String baseUrl, boolean signInAsked) {
        return new Site(
                baseUrl.isEmpty() ? "" : origin(baseUrl), signInAsked || !baseUrl.isEmpty() || !isLoopback(host));
    }

    public static Site of(Context ctx) {
        return Objects.requireNonNullElse(ctx.attribute(ATTRIBUTE), new Site("", true));
    }

    /** Checks the name, with or without a port. It does no DNS lookup, since a name's owner controls the answer. */
    public static boolean isLoopback(String host) {
        return LOOPBACK.matcher(host).matches();
    }

    public void attachTo(Context ctx) {
        ctx.attribute(ATTRIBUTE, this);
    }

    /** What links for other people start with: the base address, or else the one that this browser used. */
    public String origin(Context ctx) {
        boolean https = "https".equalsIgnoreCase(ctx.header("X-Forwarded-Proto"));
        return baseUrl.isEmpty() ? (https ? "https://" : "http://") + ctx.host() : baseUrl;
    }

    /** Whether those links would open only on this computer. */
    public boolean linksAreLocal(Context ctx) {
        return isLoopback(origin(ctx).replaceFirst("https?://", ""));
    }

    private static String origin(String url) {
        URI uri;
        try {
            uri = new URI(url.toLowerCase(Locale.ROOT));
        } catch (URISyntaxException e) {
            uri = URI.create("");
        }
        if (uri.getHost() == null || !uri.toString().matches("https?://[^/?#@]+/?")) {
            throw new IllegalArgumentException(
                    "--base-url must be a host's address without a path, such as https://fleetplan.example.org.");
        }
        int usualPort = "https".equals(uri.getScheme()) ? 443 : 80;
        return uri.getScheme() + "://" + uri.getHost()
                + (uri.getPort() < 0 || uri.getPort() == usualPort ? "" : ":" + uri.getPort());
    }
}
