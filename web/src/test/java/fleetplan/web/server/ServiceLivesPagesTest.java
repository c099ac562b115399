package fleetplan.web.server;

import static org.assertj.core.api.Assertions.assertThat;

import fleetplan.persistence.format.ScenarioJson;
import org.junit.jupiter.api.Test;

/** The choice between the cheapest plan and keeping to service lives, without scripts. */
class ServiceLivesPagesTest extends ServedTest {
    /** Four vans that are due, and cost no more to run with age. The budget buys two a year. */
    private static final String VANS = """
            {"format": 1, "name": "Vans", "currency": "$", "start": "2027-01", "periods": 2,
             "classes": [{"name": "Van", "price": 30000, "life": 3, "pastLastAge": "repeat",
                "cost": [900, 900, 900, 900], "resale": [15000, 15000, 15000, 0], "fleet": [{"age": 3, "count": 4}]}],
             "strategies": [{"name": "Cheapest", "type": "budget", "budget": 60000}], "choice": {"strategy": "Cheapest"}}
            """;

    @Test
    void oneButtonKeepsToServiceLivesAndOneGoesBack() {
        PlainBrowser page = server.openWhenReady(server.save(ScenarioJson.read(VANS)));
        assertThat(page.text("#lives p"))
                .startsWith("This is the cheapest plan, but it leaves 4 units overdue after 2028.")
                .endsWith("within the same budget leaves none, and costs $120,000 more to buy and run over 2 years.");

        page.press("Keep to service lives");

        assertThat(page.text("#chosen-plan")).isEqualTo("Chosen: Service lives within budget, with $60,000 a year");
        assertThat(page.text("#figure-backlog strong")).isEqualTo("$0");

        page.press("Choose the cheapest plan");
        assertThat(page.text("#chosen-plan")).startsWith("Chosen: Cheapest");
        page.press("Keep to service lives");
        assertThat(page.text("#chosen-plan")).doesNotContain("(2)");
    }

    @Test
    void aBudgetThatCannotKeepToTheLivesIsNotSaidTo() {
        PlainBrowser page = server.openWhenReady(server.save(ScenarioJson.read(VANS.replace("60000", "30000"))));
        assertThat(page.text("#lives p")).contains("Keeping to service lives as far as the budget goes leaves 2,");

        page.press("Keep to service lives");

        assertThat(page.text("#lives p"))
                .startsWith("Keeping to service lives as far as the budget goes costs $60,000 more");
    }

    @Test
    void aUnitThatTheRuleKeepsWithinItsLifeIsNotSaidToWaitForMoney() {
        String dearEarly = VANS.replace("[900, 900, 900, 900]", "[900, 90000, 90000, 90000]")
                .replace("\"age\": 3, \"count\": 4", "\"age\": 1")
                .replace("\"type\": \"budget\"", "\"type\": \"oldestFirst\"");

        assertThat(server.openWhenReady(server.save(ScenarioJson.read(dearEarly)) + "/units")
                        .text(".story"))
                .isEqualTo("Keep through 2028. It stays within its service life of 3 years.");
        assertThat(server.openWhenReady(
                                server.save(ScenarioJson.read(dearEarly.replace("\"periods\": 2", "\"periods\": 4")))
                                        + "/units")
                        .text(".story"))
                .contains("On cost alone, its best date is 2027.");
    }

    @Test
    void theBriefSaysWhatTheChoiceCosts() {
        PlainBrowser brief = server.openWhenReady(keptToLives() + "/brief");

        assertThat(brief.text("#brief-summary .findings"))
                .contains(
                        "costs $120,000 more to buy and run over 2 years than the cheapest plan, and leaves a fleet worth $60,000 more.");
        assertThat(brief.text("#more-or-less tbody tr:last-child")).startsWith("Cheapest, same budget");
    }

    @Test
    void theBudgetPageChangesBothPlansAndLeavesTheFundOnTheChosenOne() {
        String path = keptToLives();
        PlainBrowser page = server.openWhenReady(path + "/budget");
        assertThat(page.text("#budget-scope")).startsWith("This page is about Cheapest. Your choice,");

        page.type("planBudget", "120000").press("Change the budget");
        page.followWithEntries("#view-list a:contains(Fund)");

        assertThat(page.text(".answer")).startsWith("A fund that starts empty needs $120,000 a year");
    }

    @Test
    void theBriefExplainsASmallerBacklogForLessMoney() {
        // A tenth less must save up, and buys the van a year later, so that it is not yet due again in 2029.
        String van = """
                {"format": 1, "name": "Van", "currency": "$", "start": "2027-01", "periods": 3,
                 "classes": [{"name": "Van", "price": 30000, "life": 2, "pastLastAge": "repeat",
                    "cost": [900, 900, 900], "resale": [0, 0, 0], "fleet": [{"age": 2}]}],
                 "strategies": [{"name": "Oldest", "type": "oldestFirst", "budget": [30000, 5000], "carryOver": true}]}
                """;

        assertThat(server.openWhenReady(server.save(ScenarioJson.read(van)) + "/brief")
                        .text("#options"))
                .contains("With 10% less, the plan leaves no backlog", "units that are bought later fall due later.");
    }

    private String keptToLives() {
        String path = server.save(ScenarioJson.read(VANS));
        PlainBrowser page = server.openWhenReady(path + "/brief");
        page.press("Keep to service lives");
        page.press("Save");
        return path;
    }
}
