package fleetplan.web.pages.importing;

import fleetplan.library.Library;
import fleetplan.web.http.Address;
import fleetplan.web.ui.Link;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The view of an import page's heading and its place among the steps.
 *
 * @param links those still to come have no address
 */
public record Steps(String heading, List<Link> links) {
    static Steps first(@Nullable String scenarioName) {
        return of(
                scenarioName == null ? "Import a register" : "Update “" + scenarioName + "” from a register",
                1,
                "",
                "");
    }

    static Steps of(ImportDraft draft, int current) {
        String file = draft.upload().fileName();
        Library.Saved existing = draft.existing();
        return of(
                existing == null
                        ? "Import " + file
                        : "Update “" + existing.scenario().name() + "” from " + file,
                current,
                Address.of(ImportPages.PATH)
                        .with(ImportPages.INTO, draft.upload().scenarioId().orElse(""))
                        .href(),
                current > 2 ? readingOf(draft.address()).href() : "");
    }

    /** The second step's address, from the third's. */
    static Address readingOf(Address classes) {
        return new Address(classes.path().replaceFirst("/classes/?$", ""), classes.parameters());
    }

    private static Steps of(String heading, int current, String fileHref, String readingHref) {
        return new Steps(
                heading,
                List.of(
                        new Link("Choose a file", fileHref, current == 1),
                        new Link("Check the reading", readingHref, current == 2),
                        new Link("Tidy the classes", "", current == 3)));
    }
}
