package fleetplan.engine.scenario;

import static fleetplan.engine.scenario.PaperVariants.copies;
import static fleetplan.engine.scenario.PaperVariants.ofAges;
import static fleetplan.engine.scenario.PaperVariants.with;
import static org.assertj.core.api.Assertions.assertThat;

import fleetplan.engine.examples.PaperExample;
import java.util.Collections;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Each limit of the format admits its own value and refuses the next. */
class BoundariesTest {
    private final Scenario paper = PaperExample.scenario();
    private final EquipmentClass machine = paper.classes().get(0);

    @Test
    void admitsExactlyTheLimits() {
        assertThat(faults(with(machine.toBuilder().price(1e15)))).isEmpty();
        assertThat(faults(with(machine.toBuilder().fleet(List.of(new FleetRow(12_000, 10_000_000))))))
                .isEmpty();
        assertThat(faults(paper.toBuilder().periods(600).strategies(optimal(20, 600))))
                .isEmpty();
        assertThat(faults(paper.toBuilder().classes(copies(machine, 2_000)))).isEmpty();
        assertThat(faults(with(ofAges(2)))).isEmpty();
    }

    @Test
    void refusalsGiveTheFigureAndTheLimit() {
        assertThat(faults(with(ofAges(601))))
                .containsExactly("classes[0].resale: There are 601 ages; the limit is 600.");
        assertThat(faults(with(machine.toBuilder().curve(Curve.PROFIT, ByAge.of(3, 2, 1)))))
                .containsExactly("classes[0].profit: Has 3 values, but resale has 11. Give both for each age.");
        assertThat(faults(with(machine.toBuilder().priceGrowth(new Growth.Multipliers(List.of())))))
                .containsExactly("classes[0].growth.price.multipliers: Give at least one multiplier.");
        assertThat(faults(with(machine.toBuilder().fleet(List.of(new FleetRow(12_001, 1))))))
                .containsExactly("classes[0].fleet[0].age: Is 12,001; the limit is 12,000.");
        assertThat(faults(paper.toBuilder().periods(600).strategies(optimal(1, 599))))
                .containsExactly(
                        "strategies[0].horizon: Must be at least the 600 periods that are compared, but is 599.");
    }

    @Test
    void tableCellsCountEveryStrategyAndTheLongRunTable() {
        // A class of 10 ages has 10 x (2 x 600 + (n + 5 x 9)) cells: 12,500 at n = 5.
        Scenario.Builder full =
                paper.toBuilder().classes(copies(ofAges(10).build(), 1_600)).strategies(optimal(2, 600));

        assertThat(faults(full.periods(5))).isEmpty();
        assertThat(faults(full.periods(6))).singleElement().asString().contains("20,016,000 cells");
    }

    @Test
    void trueAgesPastTheCurvesCountAsCellsToo() {
        // 20 x 600 rows for each different age past 10, however many fleet rows give it.
        IntFunction<Scenario.Builder> withAgesThrough = oldest -> with(machine.toBuilder()
                        .fleet(IntStream.rangeClosed(0, 2 * oldest)
                                .mapToObj(row -> new FleetRow(row / 2, 1))
                                .toList()))
                .strategies(optimal(20, 600));

        assertThat(faults(withAgesThrough.apply(1_676))).isEmpty();
        assertThat(faults(withAgesThrough.apply(1_677)))
                .singleElement()
                .asString()
                .contains("20,004,000 cells");
    }

    @Test
    void eachRateThatWouldOverflowIsNamed() {
        Growth runaway = new Growth.Rate(1e6);
        Budget growing = new Budget(List.of(1.0), Budget.Per.STEP, 1e6, Budget.Basis.NET, false);
        Scenario.Builder scenario = with(machine.toBuilder()
                        .curve(Curve.RESALE, machine.resale().withGrowth(runaway)))
                .strategies(List.of(new Strategy.OldestFirst("Oldest", 30, growing)));

        assertThat(faults(scenario))
                .satisfiesExactly(
                        curve -> assertThat(curve).startsWith("classes[0].growth.resale: Over the 56 periods"),
                        budget -> assertThat(budget).startsWith("strategies[0].budgetGrowth: Over the 30 periods"));
    }

    @Test
    void aBudgetNeedsAnAmountAndMayGrowOnlyASingleOne() {
        assertThat(faults(withBudget(0.1, 5.0))).isEmpty();
        assertThat(faults(withBudget(0, 5.0, 6.0))).isEmpty();
        assertThat(faults(withBudget(0))).containsExactly("strategies[0].budget: Enter a budget.");
        assertThat(faults(withBudget(-1, 5.0)))
                .containsExactly("strategies[0].budgetGrowth: A rate must be above -100%.");
    }

    @Test
    void amountsMustBeFiniteToTheLastAge() {
        assertThat(faults(with(ofAges(2).price(Double.NaN).curve(Curve.PROFIT, ByAge.of(1, -2e15)))))
                .containsExactly(
                        "classes[0].price: Must be a finite amount within the limit of 1e15.",
                        "classes[0].profit[1]: Must be a finite amount within the limit of 1e15.");
    }

    @Test
    void blankNamesAreAskedForAndNotCalledDuplicates() {
        EquipmentClass blank = machine.toBuilder().name(" ").build();

        assertThat(faults(paper.toBuilder().classes(List.of(blank, blank))))
                .containsExactly("classes[0].name: Enter a name.", "classes[1].name: Enter a name.");
    }

    @Test
    void listsAThousandFaultsAtMost() {
        assertThat(faults(with(machine.toBuilder().fleet(Collections.nCopies(1_001, new FleetRow(-1, 1))))))
                .hasSize(1_000);
    }

    @ParameterizedTest
    @CsvSource({
        "PRICE, -1, 1",
        "PRICE, -0.99, 0",
        "RESALE, -1, 0",
        "RUNNING, -1.01, 1",
        "PRICE, 10, 0",
        "PRICE, 10.01, 1"
    })
    void aStressTestRunsFromATotalFallToATenfoldRise(Driver driver, double change, int refusals) {
        assertThat(faults(withTests(List.of(new StressTest(driver, change, 1)))))
                .hasSize(refusals)
                .allMatch(fault -> fault.startsWith("risk.stressTests[0].change: "));
    }

    @Test
    void riskSettingsAndTheNoteAdmitExactlyTheirLimits() {
        StressTest test = new StressTest(Driver.PRICE, 0.1, 600);
        RiskSettings widest =
                new RiskSettings(Collections.nCopies(12, test), new Uncertainty(0, 1, 0, 1), 100_000, 0, 600);

        assertThat(faults(paper.toBuilder().risk(widest).choice(new Choice(null, "x".repeat(2_000), List.of()))))
                .isEmpty();
        assertThat(faults(withTests(Collections.nCopies(13, test))))
                .containsExactly("risk.stressTests: There are 13 stress tests; the limit is 12.");
        assertThat(faults(withTests(List.of(new StressTest(Driver.PRICE, 11, 1)))))
                .singleElement()
                .asString()
                .endsWith("a rise of 1,000%.");
        assertThat(faults(paper.toBuilder()
                        .risk(widest.withSimulation(new Uncertainty(-0.1, 1.1, 2, Double.NaN), 100, 0))))
                .containsExactly(
                        "risk.uncertainty.price: Must be from 0 to 100%.",
                        "risk.uncertainty.resale: Must be from 0 to 100%.",
                        "risk.uncertainty.running: Must be from 0 to 100%.",
                        "risk.uncertainty.unobserved: Must be from 0 to 100%.");
    }

    @Test
    void aRateMustBeANumber() {
        assertThat(faults(paper.toBuilder().discountRate(Double.NaN)))
                .containsExactly("discountRate: Must be a finite amount within the limit of 1e15.");
    }

    private static List<String> faults(Scenario.Builder scenario) {
        try {
            scenario.build();
            return List.of();
        } catch (InvalidScenarioException refusal) {
            return refusal.faults().stream().map(Fault::toString).toList();
        }
    }

    private Scenario.Builder withTests(List<StressTest> tests) {
        return paper.toBuilder().risk(RiskSettings.DEFAULT.withStressTests(tests));
    }

    private Scenario.Builder withBudget(double growth, Double... amounts) {
        Budget budget = new Budget(List.of(amounts), Budget.Per.STEP, growth, Budget.Basis.NET, false);
        return paper.toBuilder().strategies(List.of(new Strategy.OldestFirst("Oldest", null, budget)));
    }

    private static List<Strategy> optimal(int count, int horizon) {
        return IntStream.range(0, count)
                .<Strategy>mapToObj(i -> new Strategy.Optimal("S" + i, horizon))
                .toList();
    }
}
