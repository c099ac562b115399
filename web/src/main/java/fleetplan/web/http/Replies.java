package fleetplan.web.http;

import io.javalin.http.Context;
import io.javalin.http.HttpStatus;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.util.stream.Collectors;

/** Replies that differ for htmx, and file downloads. */
public final class Replies {
    private static final int MAX_FILE_NAME_LENGTH = 100;

    private Replies() {}

    public static boolean isHtmx(Context ctx) {
        return "true".equals(ctx.header("HX-Request"));
    }

    /** Whether a page's script asks, and would sooner hear of progress than wait (RFC 7240). */
    public static boolean prefersProgress(Context ctx) {
        return "respond-async".equals(ctx.header("Prefer"));
    }

    /** Sends the browser to another page, whether a plain form or htmx asked. */
    public static void seeOther(Context ctx, String href) {
        if (isHtmx(ctx)) {
            ctx.header("HX-Redirect", href);
        } else {
            ctx.redirect(href, HttpStatus.SEE_OTHER);
        }
    }

    /** An {@link #attachment} that is an Excel workbook. */
    public static Context workbook(Context ctx, String name) {
        return attachment(ctx, name, "xlsx", "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet");
    }

    /** Marks the reply as a file to save. The name may be any user's text. */
    public static Context attachment(Context ctx, String name, String extension, String contentType) {
        String safe = name.codePoints()
                .limit(MAX_FILE_NAME_LENGTH)
                .mapToObj(Character::toString)
                .collect(Collectors.joining())
                .replaceAll("[^\\p{L}\\p{N}.()-]+", " ")
                // A currency's sign leaves its brackets empty.
                .replace("( )", "")
                .replaceAll("^[ .]+|[ .]+$", "");
        String fileName = (safe.isEmpty() ? "fleetplan" : safe) + "." + extension;
        String encoded = URLEncoder.encode(fileName, StandardCharsets.UTF_8).replace("+", "%20");
        return ctx.contentType(contentType)
                .header(
                        "Content-Disposition",
                        "attachment; filename=\"" + fileName.replaceAll("[^ -~]", "_") + "\"; filename*=UTF-8''"
                                + encoded);
    }
}
