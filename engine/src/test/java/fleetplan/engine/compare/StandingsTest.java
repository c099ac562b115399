package fleetplan.engine.compare;

import static org.assertj.core.api.Assertions.assertThat;

import fleetplan.engine.examples.PaperExample;
import fleetplan.engine.plan.Measures;
import fleetplan.engine.plan.Projection;
import fleetplan.engine.scenario.Scenario;
import fleetplan.engine.scenario.Strategy;
import fleetplan.engine.solve.Outcome;
import fleetplan.engine.solve.Solver;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.DoubleFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class StandingsTest {
    private final Scenario paper = PaperExample.scenario();

    @ParameterizedTest
    @CsvSource({
        "TOTAL_PROFIT, 3",
        "PRESENT_VALUE, 3",
        "EARLY_PROFIT, 4.1 4.2",
        "TOTAL_INVESTMENT, 3",
        "PEAK_INVESTMENT, 3",
        "CLOSING_AGE, 4.1",
        "CLOSING_RESALE, 4.1",
        "LONG_RUN_LOSS, 4.1"
    })
    void findsThePapersLeaders(Measure measure, String numbers) {
        assertThat(Standings.of(Solver.solve(paper)).leaders(measure).stream()
                        .map(entry -> entry.name().replace("Strategy ", "")))
                .containsExactly(numbers.split(" ", -1));
    }

    @Test
    void aStrategyIsBeatenOnlyWhenNoMeasureFavoursIt() {
        Standings standings = Standings.of(Solver.solve(paper.toBuilder()
                .strategies(List.of(
                        new Strategy.Optimal("Best", 10),
                        new Strategy.Optimal("Twin", 10),
                        new Strategy.FixedAge("Yearly", null, 1)))
                .build()));
        assertThat(standings.entries().stream().map(standings::beatenBy)).allMatch(Optional::isEmpty);

        Standings.Entry best = standings.entries().get(0);
        Measures good = best.measures();
        Measures worse = new Measures(
                good.objective() + 99,
                good.profit(),
                good.investment(),
                good.presentValue(),
                good.closingResale() - 1,
                good.closingAverageAge(),
                good.longRunLoss());
        Standings.Entry beaten = new Standings.Entry(
                new Strategy.Optimal("Worse", 20), new Outcome(best.outcome().projection(), worse));
        assertThat(new Standings(List.of(beaten, best), 3).beatenBy(beaten)).contains(best);
    }

    @ParameterizedTest
    @CsvSource({"1, 1", "5, 3", "6, 3"})
    void theFirstHalfOfThePeriodsIsEarly(int periods, int early) {
        assertThat(Standings.of(Solver.solve(paper.toBuilder().periods(periods).build()))
                        .earlyPeriods())
                .isEqualTo(early);
    }

    @Test
    void lossesTieWithinAThousandthOfThePresentValue() {
        Projection any =
                Standings.of(Solver.solve(paper)).entries().get(0).outcome().projection();
        DoubleFunction<Standings.Entry> losing = loss -> new Standings.Entry(
                new Strategy.Optimal("Loses " + loss, null),
                new Outcome(any, new Measures(0, List.of(0.0), List.of(0.0), -1_000, 0, OptionalDouble.empty(), loss)));
        Standings standings = new Standings(List.of(losing.apply(2), losing.apply(0.5), losing.apply(0)), 1);

        assertThat(standings.leaders(Measure.LONG_RUN_LOSS))
                .extracting(Standings.Entry::name)
                .containsExactly("Loses 0.5", "Loses 0.0");
        assertThat(standings.longRunLeader().map(Standings.Entry::name)).contains("Loses 0.5");
        assertThat(standings.margin(Measure.LONG_RUN_LOSS)).isEqualTo(2);
    }
}
