package fleetplan.web.server;

import static org.assertj.core.api.Assertions.assertThat;

import fleetplan.engine.examples.PaperExample;
import fleetplan.engine.fixtures.DieselVans;
import fleetplan.engine.fixtures.FleetsWithChoices;
import fleetplan.engine.scenario.Budget;
import fleetplan.engine.scenario.ByAge;
import fleetplan.engine.scenario.Choice;
import fleetplan.engine.scenario.Curve;
import fleetplan.engine.scenario.Energy;
import fleetplan.engine.scenario.EquipmentClass;
import fleetplan.engine.scenario.FleetRow;
import fleetplan.engine.scenario.RiskSettings;
import fleetplan.engine.scenario.Scenario;
import fleetplan.engine.scenario.Strategy;
import fleetplan.engine.scenario.Successor;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.apache.poi.ss.usermodel.Workbook;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The pages of scenarios with options, overhauls and emissions, without scripts. */
class ChoicePagesTest extends ServedTest {
    private static final List<Double> HALF_BY_2032 = List.of(50.0, 50.0, 50.0, 50.0, 50.0, 25.0);
    private static final Strategy PRICED = new Strategy.Optimal("Priced", 12, List.of(900.0));
    private static final Strategy CLEAN =
            new Strategy.WithinBudget("Clean", null, Budget.NONE, List.of(), HALF_BY_2032);
    private static final Strategy BOTH =
            new Strategy.WithinBudget("Both", null, Budget.flat(150_000), List.of(50.0), HALF_BY_2032);
    private static final Strategy HOPELESS =
            new Strategy.WithinBudget("Hopeless", null, Budget.flat(150_000), List.of(), List.of(1.0));
    private static final List<String> VIEWS = List.of(
            "plan",
            "compare",
            "horizons",
            "schedule",
            "units",
            "unit",
            "fleet",
            "classes",
            "bellman",
            "curves",
            "budget",
            "emissions",
            "risk",
            "decision",
            "brief",
            "alternatives",
            "working",
            "fund",
            "next-year");

    Stream<Scenario> scenarios() {
        return Stream.of(
                DieselVans.under(PRICED, CLEAN, BOTH, HOPELESS),
                DieselVans.under(new Strategy.WithinBudget("Hopeless", null, Budget.NONE, List.of(), List.of(1.0))),
                FleetsWithChoices.tiny(1),
                FleetsWithChoices.tiny(2));
    }

    @ParameterizedTest(name = "{index}")
    @MethodSource("scenarios")
    void everyViewOpensForEveryStrategyAndClass(Scenario scenario) {
        String path = server.save(scenario.toBuilder()
                .risk(new RiskSettings(List.of(), RiskSettings.DEFAULT.uncertainty(), 100, 1, null))
                .build());
        for (int strategy = 1; strategy <= scenario.strategies().size(); strategy++) {
            for (String view : VIEWS) {
                String address = path + "/" + view + "?unit=1-1&cell=1-1&strategy=" + strategy + "&class=";
                for (int each = 1;
                        each <= (List.of("fleet", "bellman", "curves").contains(view) ? 2 : 1);
                        each++) {
                    assertThat(server.openWhenReady(address + each).text("main"))
                            .as(address)
                            .doesNotContain("NaN", "Infinity", "null");
                }
            }
        }
        assertThat(server.get(path + "/download/workbook").statusCode()).isEqualTo(200);
        server.openWhenReady(path + "/history");
    }

    @Test
    void comparingSaysWhoEmitsLeastAndEachLimitHasItsCost() {
        String path = server.save(DieselVans.under(new Strategy.FixedAge("Rule", null, null), PRICED, CLEAN, BOTH));
        assertThat(server.openWhenReady(path + "/compare").text("#results"))
                .contains(
                        "With a budget of $150,000 a year and its emission limit, Both costs $",
                        "counting carbon at its price",
                        "That rule takes no heed of the emission limit.")
                .doesNotContain("within this budget");
        assertThat(server.openWhenReady(path + "/emissions?strategy=3").text("#results"))
                .contains("Keeping to the emission limit costs $");
        assertThat(server.openWhenReady(path + "/emissions?strategy=4").text("#results"))
                .contains("Keeping to $150,000 a year and the emission limit costs $");
        PlainBrowser page = server.openWhenReady(path + "/compare?among=all");
        assertThat(page.text("#results"))
                .contains("against 400 tonnes under Rule.", "Best within emission limit, 8 years ahead")
                .doesNotContain("Priced trails in the long run only");
        assertThat(page.text("#emissions-table tbody tr:first-child")).isEqualTo("2027 50 50 50 50");
    }

    @Test
    void aTargetIsCostedAgainstTheSameBudgetWithoutIt() {
        Budget budget = Budget.flat(150_000);
        String path = server.save(DieselVans.under(
                new Strategy.WithinBudget("Capped", null, budget),
                new Strategy.WithinBudget("Half", null, budget, List.of(), HALF_BY_2032),
                new Strategy.WithinBudget("Easy", null, budget, List.of(), List.of(60.0))));

        PlainBrowser half = server.openWhenReady(path + "/emissions?strategy=2");

        assertThat(half.text(".findings"))
                .containsPattern("That limit costs \\$[\\d,]+ in today's money over 8 years, against Capped.");
        assertThat(half.text("#results")).contains("from then on, with a budget of $150,000 a year.");
        assertThat(half.text("#emission-points thead")).contains("Extra cost").doesNotContain("Total cost");
        assertThat(server.openWhenReady(path + "/emissions?strategy=3").text(".findings"))
                .contains("Capped keeps to that limit already, so it costs nothing.");
    }

    @Test
    void aCheaperRivalIsSaidToMissTheEmissionLimit() {
        Budget budget = Budget.flat(150_000);
        String path = server.save(DieselVans.under(
                        new Strategy.WithinBudget("Capped", null, budget),
                        new Strategy.WithinBudget("Half", null, budget, List.of(), HALF_BY_2032))
                .toBuilder()
                .choice(new Choice("Half", "", List.of()))
                .build());

        assertThat(server.openWhenReady(path + "/compare").text(".findings"))
                .contains("Capped also keeps to this budget, but not to the emission limit.");
    }

    @Test
    void aPointOfTheBudgetCurveKeepsTheCarbonTerms() {
        PlainBrowser page = server.openWhenReady(server.save(DieselVans.under(BOTH)) + "/budget");
        assertThat(page.text("#curve-finding")).endsWith("Every plan here keeps to the emission limit.");
        page.press("Add");
        assertThat(page.value("strategies[1].emissionLimit")).isEqualTo("50; 50; 50; 50; 50; 25");
        assertThat(page.value("strategies[1].carbonPrice")).isEqualTo("50");
    }

    @Test
    void aBellmanCellIsMarkedWithItsChoiceAndGivesEverySum() {
        String path = server.save(DieselVans.under(PRICED));
        PlainBrowser page = server.openWhenReady(path + "/bellman?cell=2-6");
        assertThat(page.text("#cell-story caption"))
                .isEqualTo("Keep Overhaul Replace with Diesel van Replace with Electric van");
        assertThat(page.text("#cell-story .taken"))
                .contains("Overhaul Running cost with carbon at age 3 10,900 Cost of the overhaul 9,000");
        assertThat(page.text("#cell-story .sum:last-child"))
                .contains("at age 0 3,100 Price and cost of switching 61,000 Resale at age 6 −7,000");
        assertThat(page.text(".answer")).startsWith("For Diesel van in 2027, Priced would overhaul at age");
        assertThat(page.text("#bellman-caption")).contains("with carbon");
        assertThat(page.count("td.overhaul #cell-2-6")).isOne();
        assertThat(page.count("td[data-mark=R2]"))
                .isPositive()
                .isEqualTo(page.count("td.replace button[title*=Electric]"));
        assertThat(page.text(".legend li:has([data-mark=R2])"))
                .isEqualTo("Replace with Electric van (from 2028, $3,000 to switch)");
        assertThat(server.openWhenReady(path + "/bellman?cell=1-2").text("#cell-story"))
                .contains("Not allowed here: overhaul; replace with Electric van.");
    }

    @Test
    void theFleetCountsAUnitUnderTheClassThatItThenBelongsTo() {
        String path = server.save(DieselVans.under(new Strategy.Optimal("Steep", 12, List.of(100_000.0))));
        PlainBrowser page = server.openWhenReady(path + "/fleet?class=2");
        assertThat(page.text(".answer")).isEqualTo("Under Steep the number of units goes from 0 to 10 in 8 years.");
        assertThat(page.text("#by-class-table tbody")).startsWith("Today 10 0 2027 10 0 2028 0 10");
        assertThat(server.openWhenReady(path + "/fleet?class=1").text("#fleet tbody tr:last-child"))
                .isEqualTo("2035");
    }

    @Test
    void theBriefAndTheWorkbookSayWhatIsBoughtOrOverhauled() throws Exception {
        String path = server.save(DieselVans.under(BOTH));
        PlainBrowser brief = server.openWhenReady(path + "/brief?appendix=all");
        assertThat(brief.text("#request")).containsIgnoringCase("overhaul ");
        assertThat(brief.text("#first-lines")).contains("Action", "Overhaul");
        assertThat(brief.text("#brief"))
                .contains(
                        "The limit on CO2 is 50 tonnes a year, then 25 tonnes from 2032.",
                        "A tonne of CO2 is priced at $50.");
        try (Workbook book = server.workbook(path)) {
            assertThat(texts(book, "Schedule")).contains("Overhaul", "Replace with", "Electric van");
            assertThat(texts(book, "Options"))
                    .contains("Electric van (from 2028, $3,000 to switch)", "$0.15 a km and 0.25 kg of CO2 a km");
            assertThat(texts(book, "Comparison")).contains("Emissions by year (tonnes of CO2)");
        }
    }

    @Test
    void aTargetKeepsToTheChosenBudgetAndABadOneLosesNothing() {
        PlainBrowser page = server.openWhenReady(
                server.save(DieselVans.under(new Strategy.WithinBudget("Capped", null, Budget.flat(150_000))))
                        + "/emissions");
        Map.of(
                        "soon",
                        "such as \"half by 2034\"",
                        "half by 2020",
                        "before the plan starts",
                        "140% less by 2030",
                        "more than 100%",
                        "half by 9999",
                        "at most 600 years")
                .forEach((typed, fault) -> {
                    page.type("emissionTarget", typed).press("Find the best plan");
                    assertThat(page.text("#emissionTarget-message")).contains(fault);
                    assertThat(page.value("emissionTarget")).isEqualTo(typed);
                });
        page.type("emissionTarget", "half by 2032").press("Find the best plan");
        assertThat(page.value("strategies[1].name")).isEqualTo("Half the CO2 by 2032");
        assertThat(page.value("strategies[1].emissionLimit")).isEqualTo("50; 50; 50; 50; 50; 25");
        assertThat(page.value("strategies[1].budget")).isEqualTo("150,000");
    }

    @Test
    void everyPageThatGivesTonnesSaysHowManyUnitsTheyLeaveOut() {
        EquipmentClass mowers =
                flatCost("Mower").fleet(List.of(new FleetRow(1, 30))).build();
        EquipmentClass clean = DieselVans.ELECTRIC.toBuilder()
                .energy(Energy.NONE)
                .fleet(List.of(new FleetRow(1, 2)))
                .build();
        Scenario vans = DieselVans.under(DieselVans.BEST, PRICED);
        String part = server.save(vans.toBuilder()
                .classes(List.of(DieselVans.DIESEL, clean, mowers))
                .build());
        String whole = server.save(vans);

        for (String view : List.of("/plan", "/brief", "/emissions", "/compare")) {
            assertThat(server.openWhenReady(part + view).text("#results"))
                    .as(view)
                    .contains("That leaves out 30 of the 42 units, for which no emissions are entered.");
            assertThat(server.openWhenReady(whole + view).text("#results")).doesNotContain("no emissions are entered");
        }
    }

    @Test
    void thePlanMeasuresItsCutFromTodayAsTargetsDo() {
        EquipmentClass atOnce = DieselVans.DIESEL.toBuilder()
                .replaceWith(List.of(Successor.of("Electric van")))
                .build();
        String path = server.save(DieselVans.under(new Strategy.Optimal("Steep", 12, List.of(100_000.0))).toBuilder()
                .classes(List.of(atOnce, DieselVans.ELECTRIC))
                .build());

        PlainBrowser plan = server.openWhenReady(path + "/plan");

        assertThat(plan.text(".findings"))
                .contains("10 tonnes of CO2 in 2027 and 10 tonnes in 2034, 80% less than today's 50 tonnes.");
        assertThat(plan.text("#plan-years tbody tr:first-child td:last-child")).isEqualTo("50.0");
        assertThat(server.openWhenReady(path + "/emissions").text(".answer"))
                .endsWith("against 50 tonnes a year today.");
    }

    @Test
    void aTargetThatIsNotTheChosenPlanSaysSoAndCanBeChosen() {
        PlainBrowser page = server.openWhenReady(server.save(DieselVans.under(DieselVans.BEST, CLEAN).toBuilder()
                        .choice(new Choice("Best", "", List.of()))
                        .build())
                + "/emissions?strategy=2");
        assertThat(page.text("#not-chosen span")).isEqualTo("The Plan tab and the brief still show Best.");

        page.press("Choose this plan");

        assertThat(page.count("#not-chosen")).isZero();
        page.followWithEntries("#tab-list a:contains(Plan)");
        assertThat(page.text("#chosen-plan")).startsWith("Chosen: Clean");
    }

    @Test
    void aBacklogKeptByChoiceNamesItsRemedyAndTheEconomicLifeIsDoubtedOnlyWhereItIsShown() {
        EquipmentClass mowers =
                flatCost("Mower").life(2).fleet(List.of(new FleetRow(3, 5))).build();
        String path = server.save(DieselVans.under(DieselVans.BEST).toBuilder()
                .classes(List.of(mowers))
                .build());

        PlainBrowser plan = server.openWhenReady(path + "/plan");

        assertThat(plan.text("#lives button")).isEqualTo("Keep to service lives");
        assertThat(plan.count("[data-warning=LIFE_CUT_SHORT]")).isZero();
        assertThat(server.openWhenReady(path + "/curves").count("[data-warning=LIFE_CUT_SHORT]"))
                .isOne();
    }

    /** A class that costs no more to run with age, so that it never pays to replace. */
    private static EquipmentClass.Builder flatCost(String name) {
        return EquipmentClass.builder(name, 9_000)
                .curve(
                        Curve.COST,
                        ByAge.of(DoubleStream.generate(() -> 500).limit(25).toArray()))
                .curve(Curve.RESALE, ByAge.of(new double[25]));
    }

    @Test
    void aScenarioWithoutThemShowsNoneOfIt() {
        String path = server.save(PaperExample.scenario());
        for (String view : List.of("compare", "fleet", "bellman?cell=1-3")) {
            PlainBrowser page = server.openWhenReady(path + "/" + view);
            assertThat(page.text("#tabs, #results")).doesNotContain("Emissions", "CO2", "Overhaul", "by class");
            assertThat(page.count("[data-mark]")).isZero();
        }
        assertThat(server.openWhenReady(path + "/emissions").text("#results")).contains("No class has emissions.");
    }

    private static List<String> texts(Workbook book, String sheet) {
        List<String> texts = new ArrayList<>();
        book.getSheet(sheet).forEach(row -> row.forEach(cell -> texts.add(cell.toString())));
        return texts;
    }
}
