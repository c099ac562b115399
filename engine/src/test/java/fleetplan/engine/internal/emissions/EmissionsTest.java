package fleetplan.engine.internal.emissions;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import fleetplan.engine.budget.Progress;
import fleetplan.engine.cash.UnitCash;
import fleetplan.engine.examples.ElectricExample;
import fleetplan.engine.fixtures.DieselVans;
import fleetplan.engine.fixtures.FleetsWithChoices;
import fleetplan.engine.fixtures.Seeded;
import fleetplan.engine.plan.Projection;
import fleetplan.engine.scenario.Budget;
import fleetplan.engine.scenario.Energy;
import fleetplan.engine.scenario.EquipmentClass;
import fleetplan.engine.scenario.FleetRow;
import fleetplan.engine.scenario.Pins;
import fleetplan.engine.scenario.RowFacts;
import fleetplan.engine.scenario.Scenario;
import fleetplan.engine.scenario.Step;
import fleetplan.engine.scenario.Strategy;
import fleetplan.engine.solve.Outcome;
import fleetplan.engine.solve.Solver;
import java.time.YearMonth;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class EmissionsTest {
    private static final Scenario VANS = DieselVans.under(DieselVans.BEST);
    private static final Scenario CITY = ElectricExample.scenario(YearMonth.of(2027, 1));

    @Test
    void theCurveRunsFromAllDieselToAllElectricAsSoonAsThatIsOpen() {
        EmissionCurve curve = EmissionCurve.of(VANS, 12, Progress.IGNORED);
        assertThat(curve.cheapest().carbonPrice()).isZero();
        assertThat(curve.cheapest().tonnes()).isCloseTo(VANS.periods() * 50, within(1e-9));
        assertThat(curve.cleanest().tonnes())
                .isCloseTo(50 + (VANS.periods() - 1) * 10, within(0.01 * 40 * VANS.periods()));
        assertThat(curve.points()).hasSizeGreaterThan(3);
        assertThat(curve.costOfATonne(curve.cleanest()) * curve.tonnesSaved(curve.cleanest()))
                .isCloseTo(curve.cleanest().longRunLoss() - curve.cheapest().longRunLoss(), within(1e-6));
    }

    @Seeded(count = 60)
    void eachPointIsCleanerAndDearerThanTheLastAndIsWhatItsCarbonPriceGives(int seed) {
        Scenario scenario = FleetsWithChoices.tiny(seed);
        EmissionCurve curve = EmissionCurve.of(scenario, scenario.periods(), Progress.IGNORED);
        EmissionCurve.Point before = null;
        for (EmissionCurve.Point point : curve.points()) {
            Outcome outcome = outcomeOf(scenario, new Strategy.Optimal("", null, List.of(point.carbonPrice())));
            Projection plan = outcome.projection();
            assertThat(outcome.measures().longRunLoss()).isEqualTo(point.longRunLoss());
            assertThat(Tonnes.through(plan, scenario.periods())).isEqualTo(point.tonnes());
            if (before != null) {
                assertThat(point.tonnes()).isLessThan(before.tonnes());
                assertThat(point.longRunLoss()).isGreaterThan(before.longRunLoss());
            }
            before = point;
        }
    }

    @Test
    void eachPointBeforeTheCleanestAddsATenthOfTheSavingOrMore() {
        EmissionCurve curve = EmissionCurve.of(CITY, CITY.longestHorizon(), Progress.IGNORED);
        List<Double> saved = curve.points().stream().map(curve::tonnesSaved).toList();

        assertThat(saved).hasSizeGreaterThan(3);
        for (int i = 1; i < saved.size() - 1; i++) {
            assertThat(saved.get(i) - saved.get(i - 1)).isGreaterThanOrEqualTo(saved.get(saved.size() - 1) / 10);
        }
    }

    @Test
    void classesThatEmitNothingAreLeftOutOfTheSearchAndChangeNoPoint() {
        EquipmentClass mowers = DieselVans.DIESEL.toBuilder()
                .name("Mower")
                .energy(Energy.NONE)
                .replaceWith(List.of())
                .build();
        EquipmentClass clean =
                DieselVans.ELECTRIC.toBuilder().energy(Energy.NONE).build();
        Scenario whole = VANS.toBuilder()
                .classes(List.of(mowers, DieselVans.DIESEL, clean))
                .build();
        Scenario part = EmissionCurve.emittingPart(whole);
        EmissionCurve curve = EmissionCurve.of(part, 12, Progress.IGNORED);

        assertThat(part.classNames()).containsExactly("Diesel van", "Electric van");
        Outcome cheapest = outcomeOf(
                whole, new Strategy.Optimal("", 12, List.of(curve.cheapest().carbonPrice())));
        Outcome cleanest = outcomeOf(
                whole, new Strategy.Optimal("", 12, List.of(curve.cleanest().carbonPrice())));
        assertThat(Tonnes.through(cleanest.projection(), whole.periods()))
                .isEqualTo(curve.cleanest().tonnes());
        assertThat(cleanest.measures().longRunLoss() - cheapest.measures().longRunLoss())
                .isCloseTo(curve.extraCost(curve.cleanest()), within(1e-6));
    }

    @Test
    void theLimitBeforeATargetIsTodaysEmissionsAndNoRounderFigure() {
        double today = Tonnes.today(UnitCash.of(CITY));

        assertThat(EmissionTarget.cutting(CITY, 0.5, 4)
                        .strategy(CITY, DieselVans.BEST)
                        .emissionLimit()
                        .get(0))
                .isBetween(today, today * 1.00001);
    }

    @Test
    void withNothingCleanerToBuyThereIsOnePoint() {
        Scenario dieselOnly = VANS.toBuilder()
                .classes(List.of(
                        DieselVans.DIESEL.toBuilder().replaceWith(List.of()).build()))
                .build();
        assertThat(EmissionCurve.of(dieselOnly, 12, Progress.IGNORED).points()).hasSize(1);
    }

    @Test
    void aTargetIsMetFromItsPeriodWithinTheOtherPlansTerms() {
        Strategy terms = new Strategy.WithinBudget("Capped", 8, Budget.flat(200_000), List.of(20.0), List.of());
        Strategy.WithinBudget strategy = EmissionTarget.cutting(VANS, 0.5, 9).strategy(VANS, terms);
        assertThat(strategy.emissionLimit()).hasSize(9).startsWith(50.0).endsWith(50.0, 25.0);
        assertThat(strategy.horizon()).isEqualTo(9);
        assertThat(strategy.budget()).isEqualTo(Budget.flat(200_000));
        assertThat(strategy.carbonPrice()).containsExactly(20.0);
        assertThat(planOf(VANS, strategy).emissions(9)).isLessThanOrEqualTo(25);
        assertThat(EmissionTarget.cutting(VANS, 0.5, 9)
                        .strategy(VANS, DieselVans.BEST)
                        .budget())
                .isEqualTo(Budget.NONE);
    }

    @Test
    void aFleetMayGrowUntilItsTarget() {
        FleetRow joining = new FleetRow(0, 10, null, RowFacts.NONE.withPins(new Pins(null, null, null, 2)));
        Scenario growing = VANS.toBuilder()
                .classes(List.of(
                        DieselVans.DIESEL.toBuilder()
                                .fleet(List.of(new FleetRow(1, 2), joining))
                                .build(),
                        DieselVans.ELECTRIC))
                .build();
        assertThat(EmissionTarget.cutting(growing, 0.5, 4)
                        .strategy(growing, DieselVans.BEST)
                        .emissionLimit())
                .containsExactly(60.0, 60.0, 60.0, 5.0);
    }

    @ParameterizedTest
    @CsvSource({
        "2035, 2027-01, YEAR, 9",
        "2035, 2027-07, YEAR, 9",
        "2027, 2027-07, YEAR, 1",
        "2028, 2027-07, QUARTER, 3",
        "2028, 2027-02, MONTH, 12",
        "2026, 2027-01, YEAR, 0"
    })
    void aYearMeansTheFirstPeriodThatStartsInIt(int year, YearMonth start, Step step, int period) {
        assertThat(EmissionTarget.firstPeriodOf(year, start, step)).isEqualTo(period);
    }

    private static Projection planOf(Scenario scenario, Strategy strategy) {
        return outcomeOf(scenario, strategy).projection();
    }

    private static Outcome outcomeOf(Scenario scenario, Strategy strategy) {
        return new Solver(scenario, scenario.horizonOf(strategy))
                .solve(strategy)
                .outcome();
    }
}
