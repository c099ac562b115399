package fleetplan.web.pages.backup;

import fleetplan.compute.Footprint;
import fleetplan.compute.RequestMemory;
import fleetplan.persistence.db.Backups;
import fleetplan.persistence.format.ScenarioJson;
import fleetplan.web.http.Access;
import fleetplan.web.http.Feature;
import fleetplan.web.http.Replies;
import fleetplan.web.http.Routes;
import fleetplan.web.http.Site;
import fleetplan.web.ui.Page;
import fleetplan.web.ui.Templates;
import io.javalin.http.Context;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** Says what a backup holds, and gives one. */
public final class BackupPage implements Feature {
    private static final String DOWNLOAD = "/backup/download";

    private final Backups backups;

    /** The view record. */
    public record Model(String downloadHref, boolean hasAccounts) {}

    public BackupPage(Backups backups) {
        this.backups = backups;
    }

    @Override
    public void addTo(Routes routes) {
        routes.get(
                "/backup",
                Access.ADMINISTRATOR,
                ctx -> Page.send(
                        ctx,
                        "Backup",
                        Templates.of(
                                "pages/backup/backup.jte",
                                new Model(DOWNLOAD, Site.of(ctx).signIn()))));
        routes.get(DOWNLOAD, Access.ADMINISTRATOR, this::download);
    }

    // Made in full first, so that a failure shows as one, and a slow download holds no snapshot open.
    private void download(Context ctx) throws IOException {
        Path file = Files.createTempFile("fleetplan", ".backup");
        try {
            // One document is in memory at a time.
            RequestMemory.during(Footprint.toCopy(ScenarioJson.MAX_BYTES), () -> {
                backups.write(file);
                return file;
            });
            Replies.attachment(ctx, Backups.fileName().replaceFirst("\\.gz$", ""), "gz", "application/gzip")
                    .disableCompression();
            ctx.res().setContentLengthLong(Files.size(file));
            Files.copy(file, ctx.outputStream());
        } finally {
            Files.deleteIfExists(file);
        }
    }
}
