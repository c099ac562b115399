package fleetplan.web.server;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import fleetplan.engine.scenario.Budget;
import fleetplan.engine.scenario.ByAge;
import fleetplan.engine.scenario.Choice;
import fleetplan.engine.scenario.Curve;
import fleetplan.engine.scenario.EndValue;
import fleetplan.engine.scenario.EquipmentClass;
import fleetplan.engine.scenario.FleetRow;
import fleetplan.engine.scenario.Growth;
import fleetplan.engine.scenario.Pins;
import fleetplan.engine.scenario.RowFacts;
import fleetplan.engine.scenario.Scenario;
import fleetplan.engine.scenario.Strategy;
import fleetplan.persistence.format.ScenarioJson;
import fleetplan.text.Figures;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.ss.usermodel.Workbook;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** The Plan tab and the brief, without scripts, and the figures that they share with the other places. */
class PlanPagesTest extends ServedTest {
    private static final int LIFE = 5;
    private static final int YEARS = 6;

    /** Sixty trucks in two departments, half of them due, and too little money for them. */
    private static Scenario town(@Nullable String chosen) {
        List<FleetRow> fleet = IntStream.range(0, 60)
                .mapToObj(i -> new FleetRow(
                        1 + i % 8,
                        1,
                        "T-" + i,
                        new RowFacts("Tipper " + i, i % 3 == 0 ? "Parks" : "Roads", null, null, 1, Pins.NONE)))
                .toList();
        EquipmentClass trucks = EquipmentClass.builder("Truck", 213_457)
                .priceGrowth(new Growth.Rate(0.03))
                .curve(Curve.COST, byAge(age -> 5_000 + 14_000.0 * age))
                .curve(Curve.RESALE, byAge(age -> 150_000 * Math.pow(0.75, age)))
                .life(LIFE)
                .fleet(fleet)
                .build();
        return Scenario.builder("Town", YEARS)
                .start(YearMonth.of(2027, 1))
                .currency("$")
                .discountRate(0.05)
                .endValue(EndValue.RESALE)
                .classes(List.of(trucks))
                .strategies(List.of(
                        new Strategy.Optimal("No limit", 12),
                        new Strategy.OldestFirst("Lavish", null, Budget.flat(4_000_000)),
                        new Strategy.WithinBudget("Capped", 9, Budget.flat(2_000_000))))
                .choice(new Choice(chosen, "", List.of()))
                .build();
    }

    private static ByAge byAge(Function<Integer, Double> figure) {
        return new ByAge(IntStream.range(0, 25).boxed().map(figure).toList(), -1, new Growth.Rate(0));
    }

    @Test
    void thePlanWarnsOfItsOwnOverspendingAndNotOfAnotherStrategys() {
        String warning = "\"Starved\" spends past its budget, first in year 1";
        Scenario limited = town(null).toBuilder()
                .classes(List.of(
                        town(null).classes().get(0).toBuilder().maxAge(8).build()))
                .strategies(List.of(
                        new Strategy.Optimal("No limit", 12),
                        new Strategy.OldestFirst("Starved", null, Budget.flat(1_000))))
                .build();
        String other = server.save(
                limited.toBuilder().choice(Choice.NONE.withStrategy("No limit")).build());
        String own = server.save(
                limited.toBuilder().choice(Choice.NONE.withStrategy("Starved")).build());

        for (String view : List.of("/plan", "/brief")) {
            assertThat(server.openWhenReady(other + view).text("body")).doesNotContain(warning);
            assertThat(server.openWhenReady(own + view).text("body")).contains(warning);
        }
        assertThat(server.openWhenReady(other + "/compare").text("body")).contains(warning);
    }

    @Test
    void eachHeadlineFigureIsTheSameOnPlanInTheScheduleTheBriefTheWorkbookAndTheApi() throws Exception {
        Scenario scenario = town("Capped");
        String path = server.save(scenario);
        JsonNode api = JsonMapper.shared()
                .readTree(server.send(
                                "POST", "/api/solve", ScenarioJson.write(scenario), "Content-Type", "application/json")
                        .body())
                .at("/strategies/2");
        double firstNet = api.at("/investment/0").asDouble();
        double totalNet = api.get("totalInvestment").asDouble();
        double closingAge = api.get("closingAverageAge").asDouble();
        long firstUnits = unitsFrom(0, api.at("/classes/0/replaced/0"));
        long totalUnits = api.at("/classes/0/replaced")
                .valueStream()
                .mapToLong(each -> unitsFrom(0, each))
                .sum();
        double backlog = backlog(scenario, api.at("/classes/0"));
        double parks = api.at("/groups/0/investment")
                .valueStream()
                .mapToDouble(JsonNode::asDouble)
                .sum();
        assertThat(List.of(firstNet, totalNet, backlog, parks))
                .doesNotHaveDuplicates()
                .allMatch(each -> each > 100_000);

        PlainBrowser plan = server.openWhenReady(path);
        PlainBrowser brief = server.openWhenReady(path + "/brief");
        for (PlainBrowser page : List.of(plan, brief)) {
            assertThat(page.text("#figure-first-year dd"))
                    .isEqualTo(spoken(firstNet) + " " + firstUnits + " units replaced");
            assertThat(page.text("#figure-total dd"))
                    .isEqualTo(spoken(totalNet) + " " + totalUnits + " units replaced");
            assertThat(page.text("#figure-backlog strong")).isEqualTo(spoken(backlog));
            assertThat(page.text("#figure-age strong")).isEqualTo(Figures.fixed(closingAge, 1) + " years");
            assertThat(page.text(".answer")).contains("replace " + firstUnits + " units", spoken(firstNet));
        }
        assertThat(cell(brief, "plan-departments", "Parks", 4)).isEqualTo(spoken(parks));
        assertThat(cell(brief, "more-or-less", "This plan", 3)).isEqualTo(spoken(backlog));
        assertThat(server.openWhenReady(path + "?department=Parks").text("#figure-total strong"))
                .isEqualTo(spoken(parks));

        PlainBrowser schedule = server.openWhenReady(path + "/schedule");
        List<Double> expected = List.of((double) firstUnits, firstNet, (double) totalUnits, totalNet, backlog, parks);
        List<String> printed =
                expected.stream().map(each -> Figures.fixed(each, 0)).toList();
        assertThat(List.of(
                        cell(plan, "plan-years", "2027", 1),
                        cell(plan, "plan-years", "2027", 4),
                        cell(plan, "plan-years", "Total", 1),
                        cell(plan, "plan-years", "Total", 4),
                        cell(plan, "plan-years", "2032", 7),
                        cell(plan, "plan-departments", "Parks", 4)))
                .isEqualTo(printed);
        assertThat(List.of(
                        cell(schedule, "schedule-totals", "2027", 1),
                        cell(schedule, "schedule-totals", "2027", 4),
                        cell(schedule, "schedule-totals", "Total", 1),
                        cell(schedule, "schedule-totals", "Total", 4),
                        cell(schedule, "schedule-totals", "2032", 6),
                        cell(schedule, "schedule-departments", "Parks", 4)))
                .isEqualTo(printed);

        try (Workbook book = server.workbook(path)) {
            Sheet sheet = book.getSheetAt(0);
            assertThat(sheet.getSheetName()).isEqualTo("Plan");
            assertThat(List.of(
                            cell(sheet, "2027", 1),
                            cell(sheet, "2027", 4),
                            cell(sheet, "Total", 1),
                            cell(sheet, "Total", 4),
                            cell(sheet, "2032", 7),
                            cell(sheet, "Parks", 4)))
                    .zipSatisfy(expected, (found, wanted) -> assertThat(found).isCloseTo(wanted, within(1e-6)));
            assertThat(cell(sheet, "2032", 8)).isEqualTo(closingAge);
            assertThat(texts(sheet)).contains(plan.text(".answer"), plan.text("#clearing"));
        }
    }

    /** From the API's fleet tables alone: the last year's units at or past their life that are not replaced. */
    private static double backlog(Scenario scenario, JsonNode tables) {
        EquipmentClass trucks = scenario.classes().get(0);
        double price = trucks.price() * Math.pow(1.03, YEARS - 1);
        return IntStream.range(LIFE, 25)
                .mapToDouble(
                        age -> (tables.at("/fleet/" + (YEARS - 1) + "/" + age).asLong(0)
                                        - tables.at("/replaced/" + (YEARS - 1) + "/" + age)
                                                .asLong(0))
                                * (price - trucks.resale().values().get(age)))
                .sum();
    }

    @Test
    void aBudgetPlanIsWeighedAgainstWhatFitsItsBudget() throws Exception {
        String path = server.save(town("Capped"));
        PlainBrowser decision = server.openWhenReady(path + "/decision");
        assertThat(decision.text(".answer")).startsWith("With the same budget, ");
        assertThat(decision.text("#trade-offs"))
                .contains("Capped", "Oldest first, same budget")
                .doesNotContain("No limit", "Lavish");
        assertThat(decision.text("#left-out")).startsWith("No limit and Lavish do not keep to this budget.");
        assertThat(server.openWhenReady(decision.href("#weigh-all")).text("#trade-offs"))
                .contains("No limit", "Lavish");

        PlainBrowser brief = server.openWhenReady(path + "/brief");
        assertThat(brief.text("#more-or-less tbody th"))
                .isEqualTo("10% less This plan 10% more Oldest first, same budget");
        assertThat(cell(brief, "more-or-less", "10% less", 1)).isEqualTo("$1.8m");
        assertThat(brief.text("#options")).containsPattern("With 10% less, the plan replaces \\d+ fewer units");
        assertThat(brief.text("#main-risks"))
                .contains("If prices rise 20% from 2028", "Keeping to the budget then means");
        assertThat(brief.text("#plan-spending-table thead")).isEqualTo("Period Net Gross Net budget");
        assertThat(brief.text("#brief")).doesNotContain("Lavish", "comes out best");
        try (Workbook book = server.workbook(path)) {
            assertThat(texts(book.getSheet("Decision")))
                    .contains("Oldest first, same budget")
                    .doesNotContain("Lavish");
        }
    }

    @Test
    void thePlanIsTheChosenStrategyWhateverWasLookedAtLast() {
        PlainBrowser page = server.openWhenReady(server.save(town(null)) + "/plan?strategy=2");
        assertThat(page.text("#plan-head")).contains("No strategy is chosen yet.");
        page.press("Choose this plan");
        page.press("Save");
        assertThat(page.text("#chosen-plan")).startsWith("Chosen: Lavish");
        assertThat(server.openWhenReady(server.save(town("Capped")) + "/plan?strategy=1")
                        .text("#chosen-plan"))
                .startsWith("Chosen: Capped");
    }

    @Test
    void theUnitListIsAnAppendixThatIsLeftOffAtFirst() {
        String brief = server.save(town("Capped")) + "/brief";
        assertThat(server.openWhenReady(brief).count("#first-lines, #assumed-classes"))
                .isZero();
        assertThat(server.openWhenReady(brief + "?appendix=units").text("#first-lines"))
                .contains("T-7", "Tipper 7", "Roads", "Due by age");
    }

    @Test
    void theBriefSaysWhatAWhatIfChangedAndWhatIsAssumed() {
        PlainBrowser page = server.openWhenReady(server.save(town("No limit")) + "/brief");
        String before = page.text("#figure-total strong");
        assertThat(page.count("#what-if")).isZero();
        assertThat(page.text("#assumed"))
                .contains("Prices rise 3% a year.", "not for promising savings", "Repair costs by age, in Truck");

        page.type("classes[0].price", "250000").press("Recalculate");
        PlainBrowser tried = server.openWhenReady(page.href("#view-list a[aria-current]"));
        assertThat(tried.text("#what-if"))
                .contains(
                        "Truck, Price",
                        "213,457 → 250,000",
                        "goes from " + before + " to " + tried.text("#figure-total strong"));
    }

    @Test
    void aManagersPagesNameTheLongerHorizonOnceWithItsReason() {
        String path = server.save(town("Capped"));

        for (String view : List.of("/plan", "/brief")) {
            assertThat(server.openWhenReady(path + view).text("#results"))
                    .containsOnlyOnce(" 9 years")
                    .contains("looks 9 years ahead, so that buying does not stop as 2032 nears.")
                    .doesNotContain(" 12 years");
        }
    }

    @Test
    void theLineOnAssumedFiguresComesLastAndNotWhereThePageSaysMore() {
        String path = server.save(town("Capped"));

        assertThat(server.openWhenReady(path + "/units")
                        .count("#results > .answer:first-child ~ [data-warning=ASSUMED]"))
                .isOne();
        assertThat(server.openWhenReady(path + "/plan").count("[data-warning=ASSUMED]"))
                .isZero();
    }

    @Test
    void moneySaysWhenOldestFirstPassesTheBudgetThoughThatIsAfterTheReportedYears() {
        // All ten reach their age limit in 2029. Only a plan that starts early can pay for them.
        EquipmentClass trucks = town(null).classes().get(0).toBuilder()
                .maxAge(LIFE)
                .fleet(List.of(new FleetRow(3, 10)))
                .build();
        Scenario scenario = town(null).toBuilder()
                .periods(2)
                .classes(List.of(trucks))
                .strategies(List.of(new Strategy.WithinBudget("Capped", 4, Budget.flat(800_000))))
                .build();

        assertThat(server.openWhenReady(server.save(scenario) + "/budget").text(".findings"))
                .contains("the oldest first, which passes this budget in 2029.");
    }

    private static long unitsFrom(int age, JsonNode counts) {
        return counts.propertyStream()
                .filter(each -> Integer.parseInt(each.getKey()) >= age)
                .mapToLong(each -> each.getValue().asLong())
                .sum();
    }

    private static String spoken(double amount) {
        return "$" + Figures.spoken(amount);
    }

    private static String cell(PlainBrowser page, String table, String row, int column) {
        return page.text("#" + table + " tbody tr:has(th:matches(^" + row + "$)) > :eq(" + column + ")");
    }

    private static double cell(Sheet sheet, String heading, int column) {
        for (Row row : sheet) {
            if (String.valueOf(row.getCell(0)).equals(heading)) {
                return row.getCell(column).getNumericCellValue();
            }
        }
        throw new AssertionError("No row " + heading);
    }

    private static List<String> texts(Sheet sheet) {
        List<String> texts = new ArrayList<>();
        sheet.forEach(row -> row.forEach(cell -> texts.add(cell.toString())));
        return texts;
    }
}
