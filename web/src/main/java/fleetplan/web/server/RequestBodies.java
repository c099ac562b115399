package fleetplan.web.server;

import fleetplan.compute.RequestMemory;
import fleetplan.persistence.format.ScenarioJson;
import fleetplan.web.http.Api;
import fleetplan.web.http.ConcurrencyLimit;
import fleetplan.web.http.Viewer;
import fleetplan.web.pages.export.ScenarioFiles;
import io.javalin.http.Context;
import io.javalin.http.Handler;
import io.javalin.http.UploadedFile;
import io.javalin.router.Endpoint;
import jakarta.servlet.ServletException;
import jakarta.servlet.http.Part;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;

/**
 * Reserves memory for reading a request's body. The body is received first, so that a slow sender holds little. Large
 * bodies from link holders and strangers go one at a time, so that they cannot take all the memory from members.
 */
final class RequestBodies {
    /** How many times its size a form takes to read, and a sheet as text, and a sheet that is zipped. */
    private static final long FORM_GROWTH = 8;

    private static final long TEXT_GROWTH = 20;
    private static final long ZIP_GROWTH = 1_000;

    /** What the limits on rows and cells let any sheet take. */
    private static final long MAX_TO_READ = 200 << 20;

    private final ConcurrencyLimit others = new ConcurrencyLimit(1);

    Handler admit(Endpoint route) {
        if (!route.method.isHttpMethod()) {
            return route.handler;
        }
        return ctx -> {
            long length =
                    ctx.header("Transfer-Encoding") == null ? ctx.req().getContentLengthLong() : ScenarioJson.MAX_BYTES;
            Runnable release =
                    length > ConcurrencyLimit.SMALL_BYTES && !Viewer.of(ctx).member() ? others.acquire() : () -> {};
            try {
                // Routes that take a scenario's document reserve by what is in it.
                if (length > 0 && !Api.isCalled(ctx)) {
                    RequestMemory.reserve(Math.min(MAX_TO_READ, receive(ctx, length, route)));
                }
                route.handler.handle(ctx);
            } finally {
                release.run();
            }
        };
    }

    /** Gives the memory that reading it will take. Files are received to disk. */
    private static long receive(Context ctx, long length, Endpoint route) throws IOException, ServletException {
        if (!ctx.isMultipartFormData()) {
            return FORM_GROWTH * RequestMemory.during(2 * length, ctx::bodyAsBytes).length;
        }
        long bytes = 0;
        for (List<UploadedFile> files : ctx.uploadedFileMap().values()) {
            for (UploadedFile file : files) {
                bytes += route.path.equals(ScenarioFiles.PATH)
                        ? 0
                        : file.size() * (isZip(file) ? ZIP_GROWTH : TEXT_GROWTH);
            }
        }
        for (Part part : ctx.req().getParts()) {
            bytes += part.getSubmittedFileName() == null ? FORM_GROWTH * part.getSize() : 0;
        }
        return bytes;
    }

    private static boolean isZip(UploadedFile file) throws IOException {
        try (InputStream content = file.content()) {
            return content.read() == 'P' && content.read() == 'K';
        }
    }
}
