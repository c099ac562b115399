package fleetplan.e2e;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.Route;
import fleetplan.e2e.support.BrowserTest;
import fleetplan.e2e.support.Printout;
import fleetplan.e2e.support.RunningServer;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.function.IntFunction;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

@Order(1)
class BudgetIT extends BrowserTest {
    private static final String MACHINES = """
            {"format": 1, "name": "Machines", "periods": 8,
             "classes": [{"name": "Machine", "price": 14,
               "profit": [8, 7, 7, 6, 6, 6, 5, 4, 3, 2, 0], "resale": [12, 8, 6, 4, 2, 2, 2, 2, 2, 2, 1],
               "fleet": [{"age": 1}, {"age": 2}, {"age": 3}, {"age": 4}, {"age": 5}, {"age": 6}]}],
             "strategies": [{"name": "No limit", "type": "optimal"}, {"name": "Capped", "type": "budget", "budget": %d}]}
            """;

    private void open(String scenario, String view) {
        String reply = server.send(server.request("/api/scenarios")
                        .header("Content-Type", "application/json")
                        .POST(HttpRequest.BodyPublishers.ofString(scenario)))
                .body();
        visitor.open(server.url(
                "/scenarios/" + reply.replaceFirst("(?s).*\"id\"\\s*:\\s*\"([^\"]+)\".*", "$1") + "/" + view));
    }

    @Test
    void typingABudgetAddsTheBestPlanAndItsYardstickToEveryView() {
        visitor.follow(DEPOT);
        follow("Money");
        assertThat(results()).containsText("With no limit, Best timing invests $");
        visitor.inspect("budget-empty");

        visitor.field("Budget a year ($)").fill("lots");
        visitor.press("Find the best plan");
        assertThat(visitor.page().locator("#planBudget-message")).hasText("\"lots\" is not a number.");

        visitor.field("Budget a year ($)").fill("350,000");
        visitor.field("Growing by, % a year").fill("3");
        press("Find the best plan");
        assertThat(results()).containsText("Keeping to $350,000 a year, growing 3%, costs $");
        assertThat(results()).containsText("in today's money over 15 years");
        assertThat(results()).containsText("replacing the oldest first");
        assertThat(results()).containsText("Extra money helps most in");
        visitor.inspect("budget");

        follow("Compare");
        assertThat(visitor.series("investment")).last().asString().startsWith("Budget: 350000 360500 ");
        assertThat(visitor.rows("summary"))
                .extracting(row -> row.split(" \\| ", -1)[0])
                .endsWith("Best within budget", "Oldest first");
        visitor.inspect("budget-compare");

        follow("Bellman table");
        assertThat(results()).containsText("Best within budget has no Bellman table");
        assertThat(visitor.rows("moves")).isNotEmpty().allMatch(row -> row.matches(".* (later|earlier)"));
        visitor.inspect("budget-moves");

        follow("Schedule");
        assertThat(results()).containsText("R-10");
    }

    @Test
    void whereNoPlanFitsOneClickTakesTheLeastBudget() {
        open(MACHINES.formatted(11), "compare");
        visitor.awaitWork();
        assertThat(results()).containsText("No plan fits the budget of Capped");
        visitor.inspect("budget-no-plan");

        press("Use 12 a year");

        assertThat(results()).not().containsText("No plan fits");
        assertThat(results()).containsText("With a budget of 12 a year, Capped earns 241 over 8 years");
        assertThat(results()).containsText("With no limit, the best plan earns 2 more over 8 years");
        assertThat(results()).containsText("It is proved that no plan within this budget does better over ");
        assertThat(visitor.rows("summary").get(1)).startsWith("Capped | 241");
    }

    @Test
    void aPointOfTheCurveBecomesAStrategyFromTheTableOrTheChart() {
        open(MACHINES.formatted(12), "budget");
        visitor.awaitWork();
        assertThat(visitor.rows("budget-points").get(0)).startsWith("12 | Capped | 241 | 2 |");

        visitor.page().locator("#budget-points button").last().click();
        assertThat(results()).containsText("Keeping to 24 a year costs nothing");
        visitor.awaitWork();
        assertThat(visitor.rows("budget-points")).last().asString().startsWith("24 | Within 24 a year | 243 | 0 |");

        Locator canvas = visitor.page().locator("#budget-value-chart");
        String[] point = ((String) canvas.evaluate(
                        "c => { const p = Chart.getChart(c).getDatasetMeta(0).data[1]; return p.x + ' ' + p.y; }"))
                .split(" ", -1);
        canvas.click(
                new Locator.ClickOptions().setPosition(Double.parseDouble(point[0]), Double.parseDouble(point[1])));
        assertThat(results()).containsText("Keeping to 13 a year");
    }

    @Test
    void theBudgetCanBeChangedToOneAmountAPeriod() {
        open(MACHINES.formatted(12), "budget");
        visitor.awaitWork();

        visitor.field("Budget a year").fill("0; 24; 12");
        visitor.field("Growing by, % a year").fill("2");
        visitor.press("Change the budget");
        assertThat(visitor.page().locator("#planGrowth-message")).containsText("Growth applies to a single amount");

        visitor.field("Growing by, % a year").fill("");
        press("Change the budget");
        assertThat(visitor.series("budget-spending")).contains("Budget: 0 24 12 12 12 12 12 12");
    }

    @Test
    void slowWorkShowsProgressBesideTheOtherResultsAndCanBeCancelled() {
        open(largeFleet(), "compare");
        Locator notice = visitor.page().locator(".work");
        assertThat(notice).containsText("Working out the plan for Slow");
        assertThat(visitor.rows("summary")).singleElement().asString().startsWith("No limit");
        assertThat(notice.locator("progress")).not().hasAttribute("value", "0");

        visitor.follow("Cancel");
        assertThat(notice).containsText("You cancelled working out the plan for Slow.");
        visitor.follow("Fleet");
        assertThat(notice).containsText("You cancelled");

        visitor.unfold("More");
        visitor.page().getByText("Download workbook").click();
        Locator downloading = visitor.page().locator(".downloading");
        assertThat(downloading).containsText("Working out the plan for Slow for the download");
        downloading.getByText("Cancel the download").click();
        assertThat(downloading).hasCount(0);
        visitor.follow("Start again");
        assertThat(notice).containsText("Working out");
        visitor.page()
                .screenshot(
                        new Page.ScreenshotOptions().setPath(Path.of("target", "screenshots", "budget-working.png")));

        visitor.unfold("Strategies");
        visitor.edit("Budget", "1000000000");
        visitor.awaitWork();
        follow("Compare");
        assertThat(results()).containsText("With no limit, the best plan does no better.");
    }

    @Test
    void aBriefThatAwaitsWorkIsNeitherPrintedByHalvesNorDimmed() {
        Page page = visitor.page();
        open(largeFleet(), "brief?strategy=1");
        assertThat(page.locator(".work")).containsText("the plan for Slow");

        assertThat(Printout.of(visitor, "unfinished-brief", "A4"))
                .singleElement()
                .asString()
                .startsWith("This brief is still being worked out.")
                .doesNotContain("Approve");

        // The work seems to end, and the request that then draws the page again is held.
        List<Route> held = new ArrayList<>();
        page.route(url -> url.contains("/brief"), held::add);
        page.route(url -> url.contains("/progress"), route -> route.fulfill(new Route.FulfillOptions().setStatus(204)));
        page.waitForCondition(() -> !held.isEmpty());
        assertThat(page.locator("#editor")).hasClass(Pattern.compile("htmx-request"));
        assertThat(page.locator("#results")).hasCSS("cursor", "auto");
        assertThat(page.locator("#results")).hasCSS("opacity", "1");
    }

    @Test
    void aFloodOfSlowRequestsIsTurnedAwayWhilePagesStillAnswer(@TempDir Path folder) {
        try (RunningServer flooded = new RunningServer(folder)) {
            HttpRequest slow = flooded.request("/api/solve")
                    .header("Content-Type", "application/json")
                    .POST(HttpRequest.BodyPublishers.ofString(largeFleet()))
                    .build();
            HttpClient client = HttpClient.newHttpClient();
            HttpResponse<?> first = (HttpResponse<?>) CompletableFuture.anyOf(IntStream.range(0, 40)
                            .mapToObj(i -> client.sendAsync(slow, HttpResponse.BodyHandlers.discarding()))
                            .toArray(CompletableFuture<?>[]::new))
                    .join();

            assertThat(first.statusCode()).isEqualTo(503);
            assertThat(first.headers().firstValue("Retry-After")).isPresent();
            visitor.open(flooded.url("/"));
            visitor.follow(PAPER);
            follow("Money");
            assertThat(results()).containsText("The least flat budget found to work for 9 years is 12 a year");
            flooded.kill();
        }
    }

    /** Age limits that its budget cannot meet, so that the search for the least budget takes many seconds. */
    private static String largeFleet() {
        String classes = IntStream.range(0, 900)
                .mapToObj(i -> """
                        {"name": "Class %d", "price": %d, "maxAge": %d, "cost": %s, "resale": %s, "fleet": [{"age": %d}]}""".formatted(
                                i,
                                5_000 + 37 * i,
                                12 + i % 9,
                                curve(age -> 100 + (60 + i % 50) * age),
                                curve(age -> 4_000 / (1 + age)),
                                i % 11))
                .collect(Collectors.joining(","));
        return """
                {"format": 1, "name": "Large", "periods": 60, "discountRate": 0.05, "classes": [%s],
                 "strategies": [{"name": "No limit", "type": "optimal"}, {"name": "Slow", "type": "budget", "budget": 500000}]}""".formatted(classes);
    }

    private static List<Integer> curve(IntFunction<Integer> atAge) {
        return IntStream.rangeClosed(0, 25).mapToObj(atAge).toList();
    }
}
