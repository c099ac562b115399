package fleetplan.engine.risk;

import static org.assertj.core.api.Assertions.assertThat;

import fleetplan.engine.scenario.Driver;
import fleetplan.engine.scenario.StressTest;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class StressResultTest {
    @ParameterizedTest
    @CsvSource({
        "false, false, 110, 110",
        "false, false, 90, 100",
        "true, false, 90, 90",
        "true, true, 90, 100",
        "true, true, 110, 110",
        "false, true, 90, 100"
    })
    void stayingCountsUnlessOnlyANewPlanFitsTheBudget(
            boolean stayingOverspends, boolean newPlanOverspends, double newValue, double better) {
        StressResult.Row row =
                new StressResult.Row("Budget", 0, course(100, stayingOverspends), course(newValue, newPlanOverspends));
        StressResult.Row rival = new StressResult.Row("Rival", 0, course(120, false), null);
        StressResult result = new StressResult(new StressTest(Driver.PRICE, 0.2, 1), List.of(rival, row));

        assertThat(result.row("Budget")).contains(row);
        assertThat(result.regret(row)).isEqualTo(120 - better);
    }

    private static StressResult.Course course(double longRunValue, boolean overspends) {
        return new StressResult.Course(longRunValue, 0, 0, 0, overspends);
    }
}
