package fleetplan.engine.risk;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import fleetplan.engine.budget.Progress;
import fleetplan.engine.compare.Standings;
import fleetplan.engine.examples.PaperExample;
import fleetplan.engine.plan.Measures;
import fleetplan.engine.scenario.Priority;
import fleetplan.engine.scenario.RiskSettings;
import fleetplan.engine.scenario.Strategy;
import fleetplan.engine.scenario.Uncertainty;
import fleetplan.engine.solve.Outcome;
import fleetplan.engine.solve.Result;
import fleetplan.engine.solve.Solver;
import java.util.List;
import java.util.OptionalDouble;
import org.junit.jupiter.api.Test;

class TradeOffsTest {
    private final Result result = Solver.solve(PaperExample.scenario());
    private final Standings standings = Standings.of(result);
    private final TradeOffs tradeOffs =
            new TradeOffs(standings, Simulation.run(result, RiskSettings.DEFAULT, Progress.IGNORED));

    private String first(Priority... priorities) {
        return tradeOffs.ranking(List.of(priorities)).get(0).name();
    }

    @Test
    void whoLeadsDependsOnWhatMatters() {
        assertThat(first()).isEqualTo("Strategy 4.1");
        assertThat(first(Priority.TOTAL_RESULT, Priority.EVEN_INVESTMENT, Priority.LONG_RUN))
                .isEqualTo("Strategy 3");
    }

    @Test
    void gapsAreInEachPrioritysOwnUnit() {
        Standings.Entry fourOne = standings.entries().get(1);
        assertThat(tradeOffs.behind(fourOne, Priority.TOTAL_RESULT)).isEqualTo(185 - 159);
        assertThat(tradeOffs.behind(fourOne, Priority.EVEN_INVESTMENT)).isEqualTo(24 - 12);
        assertThat(tradeOffs.behind(fourOne, Priority.LONG_RUN)).isZero();
    }

    @Test
    void withNoUncertaintyLowRiskIsTheLongRunGap() {
        TradeOffs sure = new TradeOffs(
                standings,
                Simulation.run(
                        result, RiskSettings.DEFAULT.withSimulation(Uncertainty.NONE, 100, 1), Progress.IGNORED));
        for (Standings.Entry entry : standings.entries()) {
            assertThat(sure.behind(entry, Priority.LOW_RISK))
                    .isCloseTo(sure.behind(entry, Priority.LONG_RUN), within(1e-9));
        }
    }

    @Test
    void ranksByLeadsThenByRivalsAheadAndOnlyThenByLoss() {
        Standings four = new Standings(
                List.of(
                        entry("Fourth and third", 1, 3, 0),
                        entry("Second twice", 3, 2, 10),
                        entry("First and fourth", 4, 4, 20),
                        entry("Third and first", 2, 1, 30)),
                1);

        assertThat(new TradeOffs(four, new Simulation(0, List.of()))
                        .ranking(List.of(Priority.TOTAL_RESULT, Priority.EVEN_INVESTMENT)))
                .extracting(Standings.Entry::name)
                .containsExactly("Third and first", "First and fourth", "Second twice", "Fourth and third");
    }

    @Test
    void aLossTiesWithinAThousandthOfThePresentValueButAProfitDoesNot() {
        Standings.Entry first = entry("First", 1.5, 0, 0);
        Standings.Entry second = entry("Second", 1, 0, 0.5);

        assertThat(tradeOffs.advantage(first, second, Priority.LONG_RUN)).isZero();
        assertThat(tradeOffs.advantage(first, second, Priority.TOTAL_RESULT)).isEqualTo(0.5);
    }

    private Standings.Entry entry(String name, double profit, double investment, double loss) {
        Measures measures = new Measures(0, List.of(profit), List.of(investment), 1e9, 0, OptionalDouble.empty(), loss);
        return new Standings.Entry(
                new Strategy.Optimal(name, null),
                new Outcome(standings.entries().get(0).outcome().projection(), measures));
    }
}
