package fleetplan.engine.internal.fund;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;

import fleetplan.engine.budget.Allowance;
import fleetplan.engine.cash.UnitCash;
import fleetplan.engine.examples.PaperExample;
import fleetplan.engine.fixtures.FleetsWithChoices;
import fleetplan.engine.fixtures.Seeded;
import fleetplan.engine.scenario.Budget;
import fleetplan.engine.scenario.ByAge;
import fleetplan.engine.scenario.Curve;
import fleetplan.engine.scenario.EquipmentClass;
import fleetplan.engine.scenario.FleetRow;
import fleetplan.engine.scenario.Fund;
import fleetplan.engine.scenario.InvalidScenarioException;
import fleetplan.engine.scenario.Pins;
import fleetplan.engine.scenario.RowFacts;
import fleetplan.engine.scenario.Scenario;
import fleetplan.engine.scenario.Step;
import fleetplan.engine.scenario.Strategy;
import fleetplan.engine.solve.Outcome;
import fleetplan.engine.solve.Solver;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;

class FundTest {
    private static final List<Double> SPENDING = List.of(50.0, 0.0, 441.0, 0.0);

    @Test
    void theContributionComesInTheInvestmentGoesOutAndTheRestEarnsInterest() {
        FundLedger ledger = FundLedger.of(new Fund(100, 0.25, 0, 1, 30.0), Step.YEAR, SPENDING);

        assertThat(ledger.balances()).containsExactly(80.0, 160.0, -121.0, 88.75);
        assertThat(ledger.in(3)).isEqualTo(new FundLedger.Entry(40, 120, 441, -121));
        assertThat(ledger.lowestPeriod()).isEqualTo(3);
    }

    @Test
    void yearlyRatesAreSpreadOverTheSteps() {
        FundLedger ledger = FundLedger.of(new Fund(100, 0.1, 0, 0.2, 0.0), Step.MONTH, Collections.nCopies(13, 0.0));
        FundLedger paidInto = FundLedger.of(new Fund(0, 0, 0, 0.2, 10.0), Step.QUARTER, Collections.nCopies(5, 0.0));

        assertThat(ledger.in(13).balance()).isCloseTo(110, within(1e-9));
        assertThat(paidInto.in(5).contribution()).isCloseTo(12, within(1e-9));
    }

    @Test
    void aFundFallsUnderItsFloorBeforeItRunsDry() {
        FundLedger ledger = FundLedger.of(new Fund(100, 0, 75, 0, 10.0), Step.YEAR, SPENDING);

        assertThat(ledger.firstUnderFloor()).hasValue(1);
        assertThat(ledger.runsDryIn()).hasValue(3);
    }

    @Test
    void theLeastContributionAsAPageRoundsItIsEnough() {
        List<Double> spending = List.of(0.0, 0.0, 10_000.0);

        assertThat(FundLedger.of(Fund.EMPTY.withContribution(3_333.0), Step.YEAR, spending)
                        .runsDryIn())
                .isEmpty();
        assertThat(FundLedger.of(Fund.EMPTY.withContribution(3_332.0), Step.YEAR, spending)
                        .runsDryIn())
                .hasValue(3);
    }

    @Seeded
    void theLeastContributionJustTouchesTheFloor(int seed) {
        SplittableRandom random = new SplittableRandom(seed);
        Fund fund = fund(random);
        FundLedger ledger = FundLedger.of(
                fund, step(random), random.doubles(12, -10, 60).boxed().toList());

        double lowest = ledger.in(ledger.lowestPeriod()).balance();
        assertThat(lowest).isGreaterThan(fund.floor() - 1e-9);
        assertThat(Math.min(ledger.leastContribution(), lowest - fund.floor())).isCloseTo(0, within(1e-9));
        assertThat(ledger.firstUnderFloor()).isEmpty();
    }

    @Seeded
    void noSpendingWithinItsBudgetTakesTheFundUnderItsFloor(int seed) {
        SplittableRandom random = new SplittableRandom(seed);
        Fund fund = fund(random).withContribution(random.nextDouble(30));
        Step step = step(random);
        Budget budget = FundBudget.of(fund, fund.contribution(), step, 12);
        List<Double> spending = new ArrayList<>();
        double left = 0;
        for (int index = 0; index < 12; index++) {
            left = (budget.carryOver() ? left : 0) + budget.amount(index, step);
            spending.add(random.nextBoolean() ? left : Math.min(left, random.nextDouble(-5, 10)));
            left -= spending.get(index);
        }

        assertThat(FundLedger.of(fund, step, spending).balances()).allMatch(balance -> balance > fund.floor() - 1e-9);
    }

    @Seeded(count = 40)
    void thePlanWithinItsBudgetKeepsTheFloor(int seed) {
        Scenario base = FleetsWithChoices.tiny(seed);
        Fund fund = new Fund(150, 0.05, 20, 0.03, 25.0);
        Strategy.WithinBudget strategy =
                new Strategy.WithinBudget("Fund", null, FundBudget.of(fund, 25, base.step(), base.periods()));
        Scenario scenario = base.toBuilder().strategies(List.of(strategy)).build();

        Outcome outcome = Solver.solve(scenario).strategies().get(0).outcome();

        assertThat(Allowance.of(scenario, strategy).firstOverspent(outcome.projection()))
                .isEmpty();
        assertThat(FundLedger.of(fund, scenario.step(), outcome.measures().investment())
                        .firstUnderFloor())
                .isEmpty();
    }

    @Test
    void withoutInterestTheBudgetIsAllThatTheFundHasAboveItsFloor() {
        assertThat(FundBudget.of(new Fund(500, 0, 100, 0, null), 70, Step.YEAR, 10))
                .isEqualTo(new Budget(List.of(470.0, 70.0), Budget.Per.STEP, 0, Budget.Basis.NET, true));
    }

    @Test
    void departmentsAreChargedByWhatTheirPositionsWearOut() {
        // A van wears out (100 - 40) / 2 = 30 a year, and a truck (500 - 140) / 3 = 120.
        Scenario scenario = PaperExample.scenario().toBuilder()
                .classes(List.of(
                        equipment("Van", 100, 2, 40, row("Parks", 4), row(null, 2)),
                        equipment("Truck", 500, 3, 140, row("Roads", 2), row("Parks", 1), row("Roads", 0))))
                .build();

        assertThat(Charge.of(UnitCash.of(scenario), 1_080))
                .extracting(Charge::group, Charge::positions, charge -> Math.rint(charge.amount()))
                .containsExactly(tuple("Parks", 5L, 480.0), tuple("", 2L, 120.0), tuple("Roads", 2L, 480.0));
        assertThat(Charge.of(UnitCash.of(PaperExample.scenario()), 10)).isEmpty();
    }

    @Test
    void ratesThatNoNumberCouldHoldAreRefused() {
        Scenario.Builder paper = PaperExample.scenario().toBuilder();

        assertThatThrownBy(paper.fund(new Fund(0, -1 + 1e-15, 0, 1e15, null))::build)
                .isInstanceOf(InvalidScenarioException.class)
                .hasMessageContainingAll("fund.interest", "fund.growth");
    }

    private static Fund fund(SplittableRandom random) {
        return new Fund(
                random.nextDouble(-20, 300),
                random.nextDouble(-0.1, 0.3),
                random.nextDouble(-20, 50),
                random.nextBoolean() ? 0 : random.nextDouble(-0.1, 0.2),
                null);
    }

    private static Step step(SplittableRandom random) {
        return List.of(Step.values()).get(random.nextInt(3));
    }

    private static EquipmentClass equipment(String name, double price, int life, double resale, FleetRow... rows) {
        return EquipmentClass.builder(name, price)
                .life(life)
                .curve(Curve.RESALE, ByAge.of(price, resale, resale, resale))
                .curve(Curve.COST, ByAge.of(1, 2, 3, 4))
                .fleet(List.of(rows))
                .build();
    }

    private static FleetRow row(String group, int count) {
        return new FleetRow(1, count, null, new RowFacts(null, group, null, null, 1, Pins.NONE));
    }

    @Test
    void anOpeningBalanceThatPaysForAnEarlyPeakLetsTheContributionFall() {
        FundLedger ledger = FundLedger.of(Fund.EMPTY, Step.YEAR, List.of(500.0, 80.0, 120.0, 100.0));
        FundLedger prepaid = ledger.withPeakPrepaid(Step.YEAR).orElseThrow();

        assertThat(ledger.balances()).containsExactly(0.0, 420.0, 800.0, 1_200.0);
        assertThat(prepaid.contribution()).isEqualTo(100);
        assertThat(prepaid.fund().opening()).isEqualTo(400);
        assertThat(prepaid.balances()).containsExactly(0.0, 20.0, 0.0, 0.0);
    }

    @Test
    void theOpeningBalanceForAPeakAllowsForInterestGrowthAndTheFloor() {
        // After the peak, 55 a year doubling meets the spending. The peak then lacks 500 - 55, above a floor of 5.
        FundLedger prepaid = FundLedger.of(
                        new Fund(0, 0.25, 5, 1, null), Step.YEAR, List.of(500.0, 110.0, 220.0, 440.0))
                .withPeakPrepaid(Step.YEAR)
                .orElseThrow();

        assertThat(prepaid.fund().opening()).isEqualTo(450);
        assertThat(prepaid.contribution()).isCloseTo(55, within(1e-9));
    }

    @Test
    void noOpeningBalanceIsSuggestedForLevelSpendingALatePeakOrTheUsersOwnContribution() {
        assertThat(List.of(
                        FundLedger.of(Fund.EMPTY, Step.YEAR, List.of(110.0, 100.0, 100.0, 100.0)),
                        FundLedger.of(Fund.EMPTY, Step.YEAR, List.of(0.0, 0.0, 0.0, 900.0, 0.0, 0.0)),
                        FundLedger.of(Fund.EMPTY.withContribution(500.0), Step.YEAR, List.of(500.0, 0.0, 0.0, 0.0))))
                .allMatch(ledger -> ledger.withPeakPrepaid(Step.YEAR).isEmpty());
    }
}
