package fleetplan.engine.risk;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import fleetplan.engine.budget.Progress;
import fleetplan.engine.compare.Standings;
import fleetplan.engine.examples.PaperExample;
import fleetplan.engine.scenario.Priority;
import fleetplan.engine.scenario.RiskSettings;
import fleetplan.engine.scenario.Uncertainty;
import fleetplan.engine.solve.Result;
import fleetplan.engine.solve.Solver;
import java.util.List;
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
}
