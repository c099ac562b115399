package fleetplan.e2e;

import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.assertions.PlaywrightAssertions;
import com.microsoft.playwright.options.RequestOptions;
import fleetplan.e2e.support.BrowserTest;
import fleetplan.e2e.support.Printout;
import fleetplan.e2e.support.Workbooks;
import java.io.IOException;
import java.text.DecimalFormat;
import java.text.DecimalFormatSymbols;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

class RiskIT extends BrowserTest {
    private static final String NOTE = "It holds up <b>if prices fall</b>, and never needs more than 24 in a year.";

    @Test
    void aPriceFallAChoiceAndTheBrief() {
        openCopyOf(PAPER);
        follow("Risk");
        visitor.field("By, %").fill("40");
        visitor.field("From").selectOption("Year 1");
        press("Add test");
        assertThat(visitor.text("#stress-case-1 summary"))
                .isEqualTo(
                        "Prices fall 40% from year 1. Strategy 3 and Strategy 5.1 do best; Strategy 3 gains 5.2 in the long run by planning again.");
        // Staying with its plan, Strategy 4.1 saves 40% of its investment of 72 on a profit of 159.
        assertThat(visitor.rows("stress-1").get(1))
                .isEqualTo("Strategy 4.1 | 1,042 | 1,190 | 1,193 | 0.9 | 187.8 | 185.0");
        visitor.inspect("stress");

        follow("Decision");
        assertThat(visitor.text(".answer")).startsWith("Strategy 4.1 leads on long-run result");
        press("Total profit");
        press("Even investment");
        press("Low risk");
        assertThat(visitor.text(".answer")).isEqualTo("Strategy 3 leads on 2 of the 3 things that matter to you.");
        assertThat(visitor.text(".findings")).contains("It leads Strategy 5.2 by 6 on total profit.");
        visitor.field("Strategy to adopt").selectOption("Strategy 5.1");
        press("Mark as chosen");
        visitor.field("Why, in your own words").fill(NOTE);
        press("Save");
        visitor.inspect("decision");

        follow("Open the brief");
        visitor.page().reload();
        visitor.inspect("brief");
        for (String paper : List.of("A4", "Letter")) {
            List<String> sheets = Printout.of(visitor, "brief", paper);
            assertThat(sheets.get(0))
                    .contains(
                            "Six machines",
                            "Revision 2",
                            "Chosen: Strategy 5.1",
                            NOTE,
                            "year 2, and then replace 2 units for 22 net")
                    .doesNotContain("Assumptions");
            assertThat(sheets).hasSize(2);
            assertThat(sheets.get(1))
                    .contains("It beats Strategy 3 by 1.0 on long-run loss", "Main risks", "are forecasts.");
        }
        visitor.choose("Appendix", "The unit list and all assumptions");
        assertThat(visitor.text("#by-age-1 tbody tr:nth-child(8)")).contains("forecast");
    }

    @Test
    void theOtherPartsAnswerWithNothingSet() {
        follow(PAPER);
        follow("Risk");
        follow("Simulation");
        assertThat(visitor.text(".answer"))
                .isEqualTo("Strategy 4.1 comes out best in 57% of 10,000 simulated futures.");
        visitor.inspect("simulation");
        follow("Sensitivity");
        assertThat(visitor.rows("price-ranges")).containsExactly("Machine | 0 | 11 | 14 | ");
        visitor.inspect("sensitivity");
        follow("Horizon check");
        assertThat(visitor.text(".answer")).endsWith("the same at every horizon from 19 to 36 years.");
        visitor.inspect("horizon");
        visitor.field("Longest horizon to try, in years").fill("20");
        press("Check again");
        assertThat(visitor.text(".answer"))
                .contains("have not settled by a horizon of 20 years, but no more than 1 hangs on");
    }

    @Test
    void aBadEntryIsRefusedBesideItsFieldAndKept() {
        follow(PAPER);
        follow("Risk");
        visitor.field("By, %").fill("100");
        press("Add test");
        assertThat(visitor.text("[id='stress.size-message']")).startsWith("Prices must stay above 0");
        PlaywrightAssertions.assertThat(visitor.field("By, %")).hasValue("100");
        follow("Simulation");
        visitor.field("Prices, ± %").fill("250");
        press("Simulate");
        assertThat(visitor.text("#fault-summary")).contains("Margin on prices: Must be from 0 to 100%.");
        follow("Decision");
        visitor.field("Why, in your own words").fill("x".repeat(2_001));
        press("Save");
        assertThat(visitor.text("[id='choice.note-message']")).isEqualTo("Has 2,001 characters; the limit is 2,000.");
        PlaywrightAssertions.assertThat(visitor.field("Why, in your own words")).hasValue("x".repeat(2_001));
    }

    @Test
    void aTestOnOneClassFollowsItsNameAndOutlastsFewerPeriods() {
        follow(DEPOT);
        follow("Risk");
        visitor.field("For").selectOption("Van");
        visitor.field("From").selectOption("2035");
        press("Add test");
        visitor.edit("Class name", "Minibus");
        visitor.unfold("Scenario settings");
        visitor.edit("Periods compared", "4");
        visitor.awaitWork();
        assertThat(visitor.text("#stress-case-1"))
                .contains("Prices of Minibus fall 10% from 2035.", "This starts after the 4 years compared");
        press("Remove this test");
        assertThat(visitor.text("#results")).doesNotContain("of Minibus");
    }

    @Test
    void savedSettingsGiveTheSameFiguresOnThePageInTheApiAndInTheWorkbook() throws IOException {
        openCopyOf(PAPER);
        follow("Decision");
        press("Mark as chosen");
        follow("Risk");
        follow("Simulation");
        press("Very unsure");
        press("Save");
        String base = visitor.page().locator("#workspace").getAttribute("data-base");
        String saved = visitor.page().request().get(server.url("/api" + base)).text();
        JsonNode result = JsonMapper.shared()
                .readTree(visitor.page()
                        .request()
                        .post(
                                server.url("/api/solve"),
                                RequestOptions.create()
                                        .setHeader("Content-Type", "application/json")
                                        .setData(saved))
                        .text());
        double low = result.at("/risk/simulation/strategies/0/cumulativeProfit/p10/5")
                .asDouble();
        assertThat(low).isBetween(120.0, 165.0);
        assertThat(visitor.rows("simulation").get(0)).contains(String.format(Locale.ROOT, "| %.1f |", low));

        visitor.unfold("More");
        Map<String, List<String>> sheets =
                Workbooks.read(visitor.download(visitor.page().getByText("Download workbook")));
        assertThat(sheets).containsKeys("Stress tests", "Simulation", "Sensitivity", "Horizon check", "Decision");
        assertThat(sheets.get("Simulation"))
                .anyMatch(row -> row.startsWith("'Strategy 3'")
                        && row.contains("| "
                                + new DecimalFormat("0.##", DecimalFormatSymbols.getInstance(Locale.ROOT)).format(low)
                                + " |"));
        assertThat(sheets.get("Decision").get(0)).isEqualTo("'Chosen: Strategy 4.1'");
    }
}
