package fleetplan.engine.internal.advice;

import static org.assertj.core.api.Assertions.assertThat;

import fleetplan.engine.risk.StressResult;
import fleetplan.engine.scenario.Choice;
import fleetplan.engine.scenario.Driver;
import fleetplan.engine.scenario.Priority;
import fleetplan.engine.scenario.StressTest;
import java.util.List;
import org.junit.jupiter.api.Test;

class DecisionRulesTest {
    @Test
    void theLongRunMattersUntilTheUserSaysOtherwise() {
        assertThat(DecisionRules.priorities(Choice.NONE)).containsExactly(Priority.LONG_RUN);
        assertThat(DecisionRules.priorities(new Choice(null, "", List.of(Priority.LOW_RISK, Priority.TOTAL_RESULT))))
                .containsExactly(Priority.TOTAL_RESULT, Priority.LOW_RISK);
    }

    @Test
    void minimaxRegretPrefersTheStrategyThatIsNeverFarBehind() {
        assertThat(DecisionRules.minimaxRegret(List.of(test(100, 95), test(100, 95), test(88, 95))))
                .isEqualTo("Steady");
        assertThat(DecisionRules.minimaxRegret(List.of(test(100, 95), test(90, 95))))
                .isEqualTo("Bold");
    }

    private static StressResult test(double bold, double steady) {
        return new StressResult(
                new StressTest(Driver.PRICE, 0.1, 1, null, true), List.of(row("Bold", bold), row("Steady", steady)));
    }

    private static StressResult.Row row(String strategy, double value) {
        return new StressResult.Row(strategy, value, new StressResult.Course(value, 0, 0, 0, false), null);
    }
}
