package fleetplan.web.pages.sharing;

import fleetplan.library.Library;
import fleetplan.persistence.links.LinkStore;
import fleetplan.persistence.links.ShareLink;
import fleetplan.web.http.Access;
import fleetplan.web.http.Refusal;
import fleetplan.web.http.Viewer;
import fleetplan.web.workspace.Mount;
import fleetplan.web.workspace.Opened;
import io.javalin.http.Context;
import java.util.List;

/** A share link's address. It opens one revision of one scenario, and nothing in it can be saved over. */
public final class SharedMount implements Mount {
    private static final String PREFIX = "/s/";

    private final LinkStore links;
    private final Library library;

    public SharedMount(LinkStore links, Library library) {
        this.links = links;
        this.library = library;
    }

    static String pathOf(ShareLink link) {
        return PREFIX + link.token();
    }

    @Override
    public String path() {
        return PREFIX + "{token}";
    }

    @Override
    public Access access() {
        return Access.LINK;
    }

    @Override
    public Opened open(Context ctx) {
        ShareLink link = links.open(ctx.pathParam("token"))
                .orElseThrow(
                        () -> Refusal.notFound(
                                "This link does not open anything. It may have expired, been revoked or been cut short. Ask the sender for a new one."));
        String id = link.terms().scenarioId();
        Integer frozenAt = link.terms().revision();
        Library.Saved saved = frozenAt == null ? library.latest(id) : library.revision(id, frozenAt);
        return new Opened(
                pathOf(link),
                id,
                saved.info().number(),
                saved.info().savedAt(),
                saved.scenario(),
                Viewer.of(ctx).member() ? Opened.Rights.SAVE_COPY : Opened.Rights.TRY_ONLY,
                (frozenAt == null
                                ? "Shared with you. This link follows the latest saved version."
                                : "Shared with you. This link is frozen at revision " + frozenAt + ".")
                        + " Change any assumption to see what would happen; the original stays as it is.",
                List.of());
    }
}
