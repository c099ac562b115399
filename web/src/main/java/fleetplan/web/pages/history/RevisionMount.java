package fleetplan.web.pages.history;

import fleetplan.library.Library;
import fleetplan.persistence.scenarios.RevisionInfo;
import fleetplan.text.Digits;
import fleetplan.web.http.Access;
import fleetplan.web.http.Address;
import fleetplan.web.http.ScenarioPages;
import fleetplan.web.ui.Link;
import fleetplan.web.workspace.Mount;
import fleetplan.web.workspace.Opened;
import io.javalin.http.Context;
import java.util.List;

/** A revision's own address. It can be explored and copied, but not saved over. */
public final class RevisionMount implements Mount {
    private final Library library;

    public RevisionMount(Library library) {
        this.library = library;
    }

    static String pathOf(String scenarioId, String number) {
        return ScenarioPages.pathOf(scenarioId) + "/revisions/" + number;
    }

    static String pathOf(RevisionInfo revision) {
        return pathOf(revision.scenarioId(), Integer.toString(revision.number()));
    }

    /** The revision that a route's {@code id} and {@code number} name. */
    static Library.Saved named(Context ctx, Library library) {
        return library.revision(
                ctx.pathParam("id"), Digits.parse(ctx.pathParam("number")).orElse(0));
    }

    @Override
    public String path() {
        return pathOf("{id}", "{number}");
    }

    @Override
    public Access access() {
        return Access.MEMBER;
    }

    @Override
    public Opened open(Context ctx) {
        Library.Saved saved = named(ctx, library);
        RevisionInfo info = saved.info();
        String id = info.scenarioId();
        return new Opened(
                pathOf(info),
                id,
                info.number(),
                info.savedAt(),
                saved.scenario(),
                Opened.Rights.SAVE_COPY,
                "You are looking at revision " + info.number() + " of "
                        + library.summary(id).revision()
                        + ", which never changes. To work on from here, restore it in History or save it as a copy.",
                List.of(
                        new Link(
                                "Share",
                                Address.of(ScenarioPages.share(id))
                                        .with("revision", info.number())
                                        .href()),
                        new Link("History", ScenarioPages.history(id))));
    }
}
