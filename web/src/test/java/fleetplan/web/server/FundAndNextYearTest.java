package fleetplan.web.server;

import static org.assertj.core.api.Assertions.assertThat;

import fleetplan.engine.scenario.Fund;
import fleetplan.engine.scenario.Scenario;
import fleetplan.persistence.format.ScenarioJson;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.time.YearMonth;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.json.JsonMapper;

/** The Fund and Next year views, without scripts. */
class FundAndNextYearTest extends ServedTest {
    /** At 4 they cost 20,000 net in 2027, and 60,000 in 2029. */
    private static final String VANS = """
            {"format": 1, "name": "Vans", "currency": "$", "start": "2027-01", "periods": 4,
             "classes": [{"name": "Van", "price": 30000, "life": 4, "pastLastAge": "repeat",
                "cost": [1000, 2000, 4000, 8000, 16000], "resale": [26000, 22000, 18000, 14000, 10000],
                "fleet": [{"age": 4, "id": "A", "group": "Parks"}, {"age": 2, "count": 3, "group": "Roads"}]}],
             "strategies": [{"name": "At four", "type": "fixedAge"}]}
            """;

    @Test
    void aFundIsSetUpWorkedOutAndRemoved() {
        String id = create(VANS);
        PlainBrowser page = open(id, "/fund");
        assertThat(page.text(".answer")).startsWith("A fund that starts empty needs $26,700 a year");

        page.type("fund.opening", "25k", "fund.floor", "5,000").press("Set up the fund");
        assertThat(page.text(".answer")).startsWith("The fund needs $20,000 a year");
        assertThat(page.text("#fund-charges tbody")).isEqualTo("Roads 3 75% 15,000 Parks 1 25% 5,000");

        page.type("fund.contribution", "12000").press("save");
        assertThat(page.text(".answer")).startsWith("With $12,000 a year the fund runs dry in 2029.");
        assertThat(saved(id).fund()).isEqualTo(new Fund(25_000, 0, 5_000, 0, 12_000.0));

        page.type("periods", "5").press("save");
        assertThat(saved(id).fund()).isNotNull();
        page.press("Remove the fund");
        page.press("save");
        assertThat(saved(id).fund()).isNull();
    }

    @Test
    void aWrongEntryIsKeptAndNamed() {
        PlainBrowser page = open(create(VANS), "/fund");

        page.type("fund.opening", "9000", "fund.interest", "-100").press("Set up the fund");

        assertThat(page.text(FAULTS)).contains("interest", "above -100%");
        assertThat(page.value("fund.opening")).isEqualTo("9000");
        assertThat(page.value("fund.interest")).isEqualTo("-100");
    }

    @Test
    void theFundsBudgetKeepsItsFloorAndFollowsItsFigures() {
        String id = create(VANS);
        PlainBrowser page = open(id, "/fund");
        page.type("fund.floor", "5000", "fund.contribution", "4000").press("Set up the fund");
        page.press("Make what the fund can pay a budget");
        assertThat(page.text(FAULTS)).contains("under its floor in 2027 even if nothing is bought");

        page.type("fund.opening", "20000").press("Make what the fund can pay a budget");
        page.type("fund.contribution", "9000").press("save");

        assertThat(saved(id)
                        .strategies()
                        .get(1)
                        .asBudgeted()
                        .orElseThrow()
                        .budget()
                        .amounts())
                .containsExactly(24_000.0, 9_000.0);
        assertThat(JsonMapper.shared()
                        .readTree(server.send("POST", "/api/solve", document(id), "Content-Type", "application/json")
                                .body())
                        .at("/strategies/1/fund/balance")
                        .values())
                .hasSize(4)
                .allMatch(balance -> balance.asDouble() >= 5_000);
    }

    @Test
    void aScenarioWithNoFundShowsNoFundFieldsElsewhere() {
        String id = create(VANS);

        for (String view : new String[] {"", "/schedule", "/budget", "/brief", "/next-year"}) {
            PlainBrowser page = open(id, view);
            assertThat(page.count("[name^=fund]")).as(view).isZero();
        }
    }

    @Test
    void unsavedChangesAreSavedBeforeTheNextYearStarts() {
        String id = create(VANS);
        PlainBrowser page = open(id, "/next-year");
        assertThat(page.text(".answer")).endsWith("in 2027: 1 unit replaced, and $20,000 spent net of resale.");

        page.type("notes", "Agreed in March").press("Start next year");

        assertThat(page.text(".answer")).startsWith("The new year has started. Replace nothing until 2029");
        assertThat(page.text(".findings")).startsWith("The fleet is as if At four had been followed in 2027.");
        assertThat(page.text("#new-plan")).isEqualTo("See the plan for 2028");
        assertThat(saved(id).start()).isEqualTo(YearMonth.of(2028, 1));
        page.follow("#results a[href*=revisions]");
        assertThat(page.value("start")).isEqualTo("2027-01");
        assertThat(page.value("notes")).isEqualTo("Agreed in March");
    }

    @Test
    void theNextYearHasWholePricesAndAnAddressWithoutWhatWasTyped() {
        String id = create(VANS.replace("\"life\"", "\"growth\": {\"price\": 0.03333}, \"life\""));
        PlainBrowser page = open(id, "/budget");
        page.type("planBudget", "77000").followWithEntries("#tab-list a:contains(Plan)");
        page.followWithEntries("#view-list a:contains(Next year)");

        page.press("Start next year");

        assertThat(saved(id).classes().get(0).price()).isEqualTo(31_000);
        assertThat(page.reply().uri().getQuery()).matches("held=[\\w-]+");
        page.followWithEntries("#tab-list a:contains(Money)");
        assertThat(page.value("planBudget")).isEqualTo("77000");
    }

    @Test
    void nextYearOpensOnTheStrategyLastViewedAndSaysThatItIsNotTheChosenOne() {
        String id = create(
                VANS.replace(
                        "\"fixedAge\"}]",
                        "\"fixedAge\"}, {\"name\": \"Best\", \"type\": \"optimal\"}], \"choice\": {\"strategy\": \"At four\"}"));
        PlainBrowser page = open(id, "/fund?strategy=2");
        page.followWithEntries("#tab-list a:contains(Plan)");
        assertThat(page.text("#chosen-plan")).isEqualTo("Chosen: At four");

        page.followWithEntries("#view-list a:contains(Next year)");

        assertThat(page.text(".answer")).startsWith("Start 2028 as if Best had");
        assertThat(page.text("#other-plan")).startsWith("Your chosen plan is At four.");
        page.press("Start next year");
        assertThat(saved(id).choice().strategy()).isEqualTo("Best");
    }

    @Test
    void aSecondPressOnTheSamePageStartsNoSecondYear() {
        String id = create(VANS);
        PlainBrowser first = open(id, "/next-year");
        PlainBrowser second = open(id, "/next-year");

        first.press("Start next year");
        second.press("Start next year");

        assertThat(second.reply().statusCode()).isEqualTo(409);
        assertThat(saved(id).start()).isEqualTo(YearMonth.of(2028, 1));
    }

    @Test
    void anOldRevisionCannotBeRolledAndRestoringItUndoesTheYear() {
        String id = create(VANS);
        open(id, "/next-year").press("Start next year");

        PlainBrowser old = open(id, "/revisions/2/next-year");
        assertThat(old.count("#start-next-year")).isZero();
        old.post("start-next-year");
        assertThat(old.reply().statusCode()).isEqualTo(403);

        open(id, "/history").submit("form[action*=/2/restore]", "");
        assertThat(open(id, "/next-year").text(".answer")).startsWith("Start 2028 as if");
    }

    @Test
    void aRegisterWithALaterFirstMonthIsComparedWithTheChosenPlanToo() {
        String id = create(VANS.replace("\"periods\"", "\"choice\": {\"strategy\": \"At four\"}, \"periods\""));
        String register = "ID,Class,Year,Department\nA,Van,2023,Parks\nB,Van,2025,Roads\nC,Van,2025,Roads\n";
        String upload = server.send(
                        "POST", "/import?into=" + id, "pasted=" + URLEncoder.encode(register, StandardCharsets.UTF_8))
                .headers()
                .firstValue("Location")
                .orElseThrow();

        new PlainBrowser(server, upload + "/classes?start=2028-01", "classes-form").press("Update the scenario");

        assertThat(open(id, "/next-year").text(".answer"))
                .isEqualTo("Of 1 unit planned for 2027, 0 were done and 1 slipped. Outside the plan, 1 is gone.");
    }

    @Test
    void aPlanShorterThanAYearIsRefusedWithItsCause() {
        PlainBrowser page = open(create(VANS.replace("\"periods\"", "\"step\": \"month\", \"periods\"")), "/next-year");

        assertThat(page.text(".answer"))
                .endsWith("At four plans only 4 months ahead. Give it a horizon of a year or more.");
        page.post("start-next-year");
        assertThat(page.text(FAULTS)).contains("plans only 4 months ahead");
    }

    private String create(String document) {
        return JsonMapper.shared()
                .readTree(server.send("POST", "/api/scenarios", document, "Content-Type", "application/json")
                        .body())
                .get("id")
                .asString();
    }

    private String document(String id) {
        return server.get("/api/scenarios/" + id).body();
    }

    private Scenario saved(String id) {
        return ScenarioJson.read(document(id));
    }

    private PlainBrowser open(String id, String view) {
        return new PlainBrowser(server, "/scenarios/" + id + view);
    }
}
