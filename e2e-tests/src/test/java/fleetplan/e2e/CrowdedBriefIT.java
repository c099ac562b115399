package fleetplan.e2e;

import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.Media;
import com.microsoft.playwright.options.RequestOptions;
import fleetplan.e2e.support.BrowserTest;
import fleetplan.e2e.support.Printout;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.json.JsonMapper;

/** The brief at its fullest: long names, a long note, billions, a budget, a fund, departments, emissions, a what-if, and every strategy and priority allowed. */
class CrowdedBriefIT extends BrowserTest {
    private static final int A4_TEXT_WIDTH = 688;

    private static String crowded() {
        String classes = IntStream.rangeClosed(1, 70)
                .mapToObj(i -> """
                        {"name": "Heavy articulated works vehicle, series %d", "price": %d, "life": 4, "leadTime": 1, "assumed": ["price"], "energy": {"emissions": 90000}, "observedThrough": {"resale": 3, "cost": -1},
                         "resale": [9e7, 7e7, 5e7, 4e7, 3e7, 2e7, 1e7], "cost": [1e7, 2e7, 2.5e7, 3e7, 4e7, 5e7, 7e7], "growth": {"price": 0.03, "cost": 0.04},
                         "fleet": [{"age": 5, "id": "V-%d", "group": "Directorate of highways, bridges and street lighting, district %d"}, {"age": %d, "count": 4}]}""".formatted(i, 100_000_000 + 500_000 * i, i, i, 1 + i % 4))
                .collect(Collectors.joining(","));
        String others = IntStream.rangeClosed(1, 19)
                .mapToObj(i ->
                        "{\"name\": \"The finance committee's alternative %d\", \"type\": \"optimal\", \"horizon\": %d}"
                                .formatted(i, 9 + i))
                .collect(Collectors.joining(","));
        return """
                {"format": 1, "name": "Regional highways and public works department: ten-year heavy fleet renewal, second draft",
                 "currency": "USD", "start": "2027-07", "periods": 10, "fund": {"floor": 1e9, "contribution": 5e9}, "discountRate": 0.05, "endValue": "resale", "classes": [%s],
                 "strategies": [{"name": "Oldest first within the agreed budget", "type": "oldestFirst", "budget": 9e9}, %s],
                 "choice": {"strategy": "Oldest first within the agreed budget", "note": "%s",
                            "priorities": ["longRun", "totalResult", "earlyProfit", "evenInvestment", "youngFleet", "lowRisk"]}}""".formatted(
                classes, others, "The board wants spending that is easy to explain. ".repeat(39) + "That is all.");
    }

    @Test
    void theBriefIsTwoPagesNothingIsClippedAndLongTablesRepeatTheirHeadings() {
        String created = visitor.page()
                .request()
                .post(
                        server.url("/api/scenarios"),
                        RequestOptions.create()
                                .setHeader("Content-Type", "application/json")
                                .setData(crowded()))
                .text();
        visitor.open(server.url(
                "/scenarios/" + JsonMapper.shared().readTree(created).get("id").asString() + "/brief?appendix=all"));
        visitor.awaitWork();
        visitor.edit("Price of a new unit", "180000000");
        visitor.awaitWork();
        for (String paper : List.of("A4", "Letter")) {
            List<String> sheets = Printout.of(visitor, "crowded-brief", paper);
            assertThat(sheets.get(0)).contains("Approve", "the fund", "when the year ends.");
            assertThat(sheets.get(1))
                    .startsWith("Departments")
                    .contains("Emissions", "passes its budget", "what-if changes");
            assertThat(sheets.get(2)).startsWith("Appendix: the units");
            assertThat(sheets).anyMatch(sheet -> sheet.contains("That is all."));
            assertThat(sheets)
                    .filteredOn(sheet -> sheet.contains("Price Resale Net cost"))
                    .hasSizeGreaterThan(1);
        }
        visitor.page().setViewportSize(A4_TEXT_WIDTH, 1000);
        visitor.page().emulateMedia(new Page.EmulateMediaOptions().setMedia(Media.PRINT));
        assertThat(
                        visitor.page()
                                .evaluate(
                                        "() => [...document.querySelectorAll('#brief table')].filter(t => t.offsetWidth > t.parentElement.clientWidth + 1).map(t => t.id + ' ' + t.offsetWidth).join()"))
                .isEqualTo("");
    }
}
