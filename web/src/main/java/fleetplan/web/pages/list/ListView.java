package fleetplan.web.pages.list;

import fleetplan.persistence.scenarios.ListQuery;
import fleetplan.persistence.scenarios.ScenarioPage;
import fleetplan.persistence.scenarios.ScenarioSummary;
import fleetplan.web.http.Address;
import fleetplan.web.http.ScenarioPages;
import fleetplan.web.ui.Pager;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** The view of the list; {@code moved} has just been archived or restored. */
public record ListView(
        Address address,
        ListQuery query,
        ScenarioPage found,
        @Nullable ScenarioSummary moved) {
    public Pager pager() {
        return new Pager(address, "page", "Scenarios", found.page(), query.pageSize(), found.total());
    }

    /** Sorts by a column, or turns the order round where the list is already sorted by it. */
    public String sortHref(ListQuery.Sort sort) {
        boolean reverse = sort == query.sort() && !query.reversed();
        return address.without("page")
                .with("sort", sort.name().toLowerCase(Locale.ROOT))
                .with("reversed", reverse ? "true" : "")
                .href();
    }

    /** The value of {@code aria-sort}; null for a column that the list is not sorted by. */
    public @Nullable String direction(ListQuery.Sort sort) {
        if (sort != query.sort()) {
            return null;
        }
        return (sort == ListQuery.Sort.NAME) != query.reversed() ? "ascending" : "descending";
    }

    /** Where a row's button posts, so that it comes back to the list as it is. */
    public String actionHref(ScenarioSummary scenario, String action) {
        return new Address(ScenarioPages.pathOf(scenario.id()) + "/" + action, address.parameters()).href();
    }
}
