package fleetplan.web.workspace;

import fleetplan.web.http.Address;
import fleetplan.web.http.ScenarioPages;
import io.javalin.http.Context;
import java.util.Optional;
import java.util.regex.Pattern;

/** The view that a reader left for a page about the scenario, such as Share, with its unsaved changes. */
public record WayBack(String scenarioId, Address view) {
    public static final String PARAMETER = "back";

    /** A link that is opened in a new tab does not name the view, so the Referer header stands in. */
    public static WayBack of(Context ctx, String scenarioId) {
        String base = ScenarioPages.pathOf(scenarioId);
        String views = Pattern.quote(base) + "(/revisions/\\d+)?(/(?!share$|history$)[a-z-]+){0,3}";
        return new WayBack(
                scenarioId,
                Optional.of(Address.of(ctx).get(PARAMETER))
                        .filter(href -> !href.isEmpty())
                        .map(Address::parse)
                        .or(() -> Address.referring(ctx))
                        .filter(address -> address.path().matches(views))
                        .orElse(Address.of(base)));
    }

    public boolean hasUnsaved() {
        return !view.get(ViewRequest.DRAFT).isEmpty();
    }

    /** An old revision is gone back to only for the sake of changes made to it. */
    public String href() {
        return view.path().contains("/revisions/") && !hasUnsaved() ? ScenarioPages.pathOf(scenarioId) : view.href();
    }

    /** Another page's address, from which the way back is the same. */
    public Address keptIn(Address page) {
        return page.with(PARAMETER, href().equals(ScenarioPages.pathOf(scenarioId)) ? "" : href());
    }
}
