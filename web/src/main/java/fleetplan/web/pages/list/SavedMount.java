package fleetplan.web.pages.list;

import fleetplan.library.Library;
import fleetplan.persistence.scenarios.ScenarioSummary;
import fleetplan.web.http.Access;
import fleetplan.web.http.ScenarioPages;
import fleetplan.web.ui.Link;
import fleetplan.web.workspace.Mount;
import fleetplan.web.workspace.Opened;
import io.javalin.http.Context;
import java.util.List;

/** A saved scenario's own address, which opens its latest revision for editing. */
public final class SavedMount implements Mount {
    private final Library library;

    public SavedMount(Library library) {
        this.library = library;
    }

    @Override
    public String path() {
        return ScenarioPages.pathOf("{id}");
    }

    @Override
    public Access access() {
        return Access.MEMBER;
    }

    @Override
    public Opened open(Context ctx) {
        ScenarioSummary summary = library.summary(ctx.pathParam("id"));
        Library.Saved saved = library.revision(summary.id(), summary.revision());
        return new Opened(
                ScenarioPages.pathOf(summary.id()),
                summary.id(),
                summary.revision(),
                saved.info().savedAt(),
                saved.scenario(),
                Opened.Rights.SAVE,
                summary.archived()
                        ? "This scenario is archived. You can restore it from the list of archived scenarios."
                        : "",
                List.of(
                        new Link("Share", ScenarioPages.share(summary.id())),
                        new Link("History", ScenarioPages.history(summary.id()))));
    }
}
