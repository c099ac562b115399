package fleetplan.e2e;

import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.assertions.PlaywrightAssertions;
import fleetplan.e2e.support.BrowserTest;
import java.util.List;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;

@Order(1)
class NewScenarioIT extends BrowserTest {
    @Test
    void twelveVansNeedOnlyTheirAgesAPriceAndALife() {
        visitor.follow("New scenario");
        visitor.inspect("new");
        describe("Van", "lots", "8", "1, 1, 2, 3, 4, 5, 5, 6, 7, 8, 9, 11");
        visitor.press("Make the plan");
        visitor.expectErrors("status of 422");
        assertThat(visitor.text("#fault-summary")).contains("Price of a new unit: \"lots\" is not a number.");
        visitor.field("Price of a new unit").fill("5e14");
        visitor.press("Make the plan");
        visitor.expectErrors("status of 422");
        assertThat(visitor.text("#fault-summary")).contains("Price of a new unit: Must be above 0 and at most 1e14.");
        visitor.field("Price of a new unit").fill("$38,000");
        visitor.press("Make the plan");

        assertThat(visitor.text("h1")).isEqualTo("Van replacement plan");
        assertThat(visitor.text("[data-warning=ASSUMED]")).contains("assumed");
        assertThat(visitor.rows("summary")).hasSize(3);
        visitor.inspect("vans");
        visitor.follow("Fleet");
        visitor.choose("Strategy", "Service-life rule");
        assertThat(visitor.rows("fleet").get(0)).contains(" | 3 | 5.2 | 2 | 1 | 1 | 1 | 2 | 1 | 1 | 1 | 1 | 1");
        visitor.choose("Strategy", "Best timing");
        assertThat(visitor.rows("fleet").subList(7, 10).stream()
                        .mapToInt(row -> Integer.parseInt(row.split(" \\| ", -1)[1]))
                        .sum())
                .as("it still buys near the end")
                .isPositive();
    }

    @Test
    void laptopsArePlannedByTheMonthOverFiveYears() {
        visitor.follow("New scenario");
        describe("Laptop", "1400", "3", "0.5 0.5 1 1.25 2 2 2.5 3 4");
        visitor.field("Years to plan for").fill("5");
        visitor.field("Plan by").selectOption("Month");
        visitor.field("First month").fill("2027-01");
        visitor.press("Make the plan");
        assertThat(visitor.rows("investment-table")).hasSize(5);
        visitor.choose("Show", "Months");
        assertThat(visitor.series("investment").get(0).split(": ", -1)[1].split(" ", -1))
                .hasSize(60);
        visitor.inspect("laptops");

        visitor.follow("Bellman table");
        List<String> rows = visitor.rows("bellman");
        assertThat(rows).hasSize(60);
        assertThat(rows.get(59).split(" \\| ", -1)).hasSize(62).startsWith("Dec 2031");
        visitor.page().locator("#cell-55-50").click();
        visitor.settle();
        assertThat(visitor.text("#cell-story")).contains("Jul 2031, age 50", "Replace");
        PlaywrightAssertions.assertThat(visitor.page().locator("#cell-55-50")).isInViewport();
        visitor.inspect("laptops-bellman");
        visitor.follow("Fleet");
        assertThat(visitor.rows("fleet")).hasSize(61);
    }

    private void describe(String kind, String price, String life, String ages) {
        visitor.field("Kind of equipment").fill(kind);
        visitor.field("Price of a new unit").fill(price);
        visitor.field("Service life, in years").fill(life);
        visitor.field("Ages of the units you own, in years").fill(ages);
    }
}
