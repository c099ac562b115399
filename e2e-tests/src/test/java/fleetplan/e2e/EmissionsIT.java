package fleetplan.e2e;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.microsoft.playwright.Locator;
import fleetplan.e2e.support.BrowserTest;
import fleetplan.e2e.support.Documents;
import fleetplan.e2e.support.Printout;
import fleetplan.e2e.support.Registers;
import java.net.http.HttpRequest;
import java.util.List;
import java.util.stream.Stream;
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
    void weighsElectricSedansHalvesTheEmissionsAndPrintsTheBrief() {
        Registers.planTown(visitor);
        follow("Alternatives");
        assertThat(visitor.text(".answer")).startsWith("Sedan is replaced like for like.");
        assertThat(visitor.field("Fuel").inputValue()).isEqualTo("PETROL");
        visitor.field("Price, electric").fill("48k");
        for (String label : List.of("Electricity used", "Price of a kWh", "kg of CO2 a kWh", "Fuel used")) {
            typeTheExample(label);
        }
        visitor.field("Charger").fill("3000");
        visitor.press("Add the electric alternative");
        assertThat(visitor.field("Price of fuel").getAttribute("aria-invalid")).isEqualTo("true");
        visitor.inspect("alternatives-form");
        typeTheExample("Price of fuel");
        visitor.field("Price of fuel").press("Enter");
        visitor.page().locator(".alternative").waitFor();
        visitor.awaitWork();
        assertThat(visitor.text(".alternative")).contains("Sedan (electric)", "it would pay now at a price of about $");
        assertThat(visitor.rows("level-costs")).hasSize(2);

        follow("Set a target for emissions");
        visitor.field("Emission target").fill("half by 2033");
        visitor.press("Find the best plan");
        visitor.awaitWork();
        assertThat(visitor.text(".answer")).startsWith("Under Half the CO2 by 2033 the fleet emits");
        assertThat(visitor.text(".findings")).contains("That leaves out 12 of the 36 units", "That limit costs $");
        List<Double> tonnes = figures(visitor.series("emissions").get(0));
        List<Double> limits = figures(visitor.series("emissions").get(1));
        assertThat(limits.get(6)).isCloseTo(limits.get(0) / 2, within(0.1));
        assertThat(tonnes.subList(6, 10)).allMatch(each -> each <= limits.get(6));
        visitor.inspect("emissions");
        visitor.press("Choose this plan");
        visitor.press("Save");

        follow("Plan");
        follow("Open the brief");
        List<String> sheets = Printout.of(visitor, "electric-brief", "Letter");
        assertThat(sheets).hasSize(2);
        assertThat(String.join(" ", sheets))
                .contains("Chosen: Half the CO2 by 2033", "less than today's", "tonnes from 2033");
    }

    @Test
    void overhaulsAndElectricVansShowOnTheOtherPages() {
        String id = Documents.json(server.send(server.request("/api/scenarios")
                        .header("Content-Type", "application/json")
                        .POST(HttpRequest.BodyPublishers.ofString(VANS))))
                .get("id")
                .asString();
        visitor.open(server.url("/scenarios/" + id));
        follow("Emissions");
        assertThat(results()).containsText("the cheapest plan emits 450 tonnes over 9 years.");

        visitor.field("Emission target").fill("half by 2035");
        visitor.press("Find the best plan");
        visitor.awaitWork();
        assertThat(results()).containsText("Under Half the CO2 by 2035 the fleet emits 22 tonnes of CO2 in 2035");
        assertThat(results()).containsText("Keeping to the emission limit costs $");
        assertThat(visitor.series("emissions")).contains("Limit: 50 50 50 50 50 50 50 50 25");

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

    /** Types the figure that the field's own hint gives. */
    private void typeTheExample(String label) {
        Locator field = visitor.field(label);
        String hint = visitor.text("[id='" + field.getAttribute("id") + "-hint']");
        field.fill(hint.replaceFirst("Such as \\$?(\\d+(\\.\\d+)?).*", "$1"));
    }

    private static List<Double> figures(String series) {
        return Stream.of(series.replaceFirst(".*: ", "").split(" ", -1))
                .map(Double::valueOf)
                .toList();
    }
}
