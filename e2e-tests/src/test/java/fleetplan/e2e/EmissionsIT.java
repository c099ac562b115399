package fleetplan.e2e;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Locator;
import fleetplan.e2e.support.BrowserTest;
import fleetplan.e2e.support.Documents;
import java.net.http.HttpRequest;
import org.junit.jupiter.api.Test;

class EmissionsIT extends BrowserTest {
    private static final String VANS = """
            {"format": 1, "name": "Diesel vans", "currency": "$", "start": "2027-01", "periods": 9,
             "discountRate": 0.05, "endValue": "resale",
             "classes": [
               {"name": "Diesel van", "price": 36000, "life": 7, "use": {"unit": "km", "perYear": 20000},
                "cost": [1000, 1600, 2400, 3400, 4600, 6000, 7600, 9400, 11400],
                "resale": [30000, 24000, 19000, 15000, 12000, 9000, 7000, 5000, 4000],
                "energy": {"cost": 0.15, "emissions": 0.25}, "overhaul": {"cost": 9000, "takesOff": 3, "fromAge": 6},
                "replaceWith": [{"class": "Diesel van"}, {"class": "Electric van", "from": 2, "switchCost": 3000}],
                "fleet": [{"age": 1, "count": 3}, {"age": 4, "count": 3}, {"age": 6, "count": 2}, {"age": 8, "count": 2}]},
               {"name": "Electric van", "price": 58000, "life": 7, "use": {"unit": "km", "perYear": 20000},
                "cost": [1000, 1600, 2400, 3400, 4600, 6000, 7600, 9400, 11400],
                "resale": [30000, 24000, 19000, 15000, 12000, 9000, 7000, 5000, 4000],
                "energy": {"cost": 0.06, "emissions": 0.05}, "fleet": []}],
             "strategies": [{"name": "Best timing", "type": "optimal", "horizon": 12}]}
            """;

    @Test
    void dieselVansGoElectricToMeetATarget() {
        String id = Documents.json(server.send(server.request("/api/scenarios")
                        .header("Content-Type", "application/json")
                        .POST(HttpRequest.BodyPublishers.ofString(VANS))))
                .get("id")
                .asString();
        visitor.open(server.url("/scenarios/" + id));
        follow("Emissions");
        assertThat(results()).containsText("The cheapest plan emits 450 tonnes over 9 years.");

        visitor.field("Emission target").fill("half by 2035");
        visitor.press("Find the best plan");
        visitor.awaitWork();
        assertThat(results()).containsText("Under Half the CO2 by 2035 the fleet emits 22 tonnes of CO2 in 2035");
        assertThat(results()).containsText("Keeping to the emission limit costs $");
        assertThat(visitor.series("emissions")).contains("Limit: 50 50 50 50 50 50 50 50 25");
        visitor.inspect("emissions");

        follow("Schedule");
        assertThat(results()).containsText("7 units replaced with Electric van");
        follow("Fleet");
        assertThat(visitor.series("by-class").get(1))
                .startsWith("Electric van: 0 ")
                .endsWith(" 7");
        visitor.inspect("fleet-by-class");

        follow("Emissions");
        visitor.press("Add");
        visitor.awaitWork();
        assertThat(results()).containsText("Under Carbon at $");
        follow("Bellman table");
        visitor.page().locator("#cell-2-6").click();
        assertThat(visitor.page().locator("#cell-story caption")).hasCount(4);
        visitor.inspect("bellman-choices");

        follow("Compare");
        assertThat(visitor.series("emissions")).hasSize(3);
    }

    private void follow(String link) {
        visitor.follow(link);
        visitor.awaitWork();
    }

    private Locator results() {
        return visitor.page().locator("#results");
    }
}
