package fleetplan.compute;

import static org.assertj.core.api.Assertions.assertThat;

import fleetplan.engine.budget.Progress;
import fleetplan.engine.examples.PaperExample;
import fleetplan.engine.risk.Simulation;
import fleetplan.engine.scenario.Budget;
import fleetplan.engine.scenario.Choice;
import fleetplan.engine.scenario.Fund;
import fleetplan.engine.scenario.RiskSettings;
import fleetplan.engine.scenario.Scenario;
import fleetplan.engine.scenario.Strategy;
import fleetplan.engine.solve.Result;
import fleetplan.engine.solve.Solver;
import java.util.List;
import org.junit.jupiter.api.Test;

class RiskCalculationsTest {
    private final RiskCalculations riskCalculations = new RiskCalculations(new Solutions().background());
    private final Scenario paper = PaperExample.scenario();

    private Simulation simulate(Scenario scenario) {
        return riskCalculations
                .simulation(Solver.solve(scenario), Requester.needingAll("test"))
                .orElseThrow();
    }

    @Test
    void figuresOutlastEditsThatCannotChangeThem() {
        Simulation first = simulate(paper);
        assertThat(simulate(paper.toBuilder()
                        .name("Other")
                        .fund(Fund.EMPTY)
                        .choice(new Choice("Strategy 3", "Why", List.of()))
                        .risk(RiskSettings.DEFAULT.withHorizonCap(9))
                        .build()))
                .isSameAs(first);
        assertThat(simulate(paper.toBuilder().discountRate(0.1).build())).isNotEqualTo(first);
    }

    @Test
    void aPlanThatArrivesLaterIsNotLeftOut() {
        Scenario scenario = paper.toBuilder()
                .strategies(
                        List.of(new Strategy.Optimal("Free", 8), new Strategy.WithinBudget("Even", 8, Budget.flat(24))))
                .build();
        Result pending = Solver.solveWithoutSearches(scenario, Progress.IGNORED);
        assertThat(riskCalculations
                        .simulation(pending, Requester.needingAll("test"))
                        .orElseThrow()
                        .outlooks())
                .hasSize(1);
        assertThat(simulate(scenario).outlooks()).hasSize(2);
    }
}
