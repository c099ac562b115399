package fleetplan.tables;

import static org.assertj.core.api.Assertions.assertThat;

import fleetplan.engine.examples.PaperExample;
import fleetplan.engine.scenario.Step;
import fleetplan.engine.scenario.Strategy;
import fleetplan.text.Wording;
import java.time.YearMonth;
import java.util.List;
import org.junit.jupiter.api.Test;

class TimeAxisTest {
    @Test
    void flowsAddUpAndLevelsDoNot() {
        TimeAxis years = axis(Step.QUARTER, 10);

        assertThat(years.labels()).containsExactly("2027/28", "2028/29", "2029/30 (2 quarters)");
        assertThat(years.openingLabels()).endsWith("2029/30");
        assertThat(years.sums(period -> period)).containsExactly(10.0, 26.0, 19.0);
        assertThat(years.closings(period -> period)).containsExactly(4.0, 8.0, 10.0);
        assertThat(years.byPeriod().labels()).hasSize(10).startsWith("Q2 2027");
    }

    @Test
    void aSingleYearKeepsItsPeriods() {
        assertThat(axis(Step.MONTH, 12).unit()).isEqualTo("month");
        assertThat(axis(Step.MONTH, 13).unit()).isEqualTo("year");
    }

    private static TimeAxis axis(Step step, int periods) {
        return TimeAxis.of(new Wording(PaperExample.scenario().toBuilder()
                .step(step)
                .start(YearMonth.of(2027, 4))
                .periods(periods)
                .strategies(List.of(new Strategy.Optimal("Best", periods)))
                .build()));
    }
}
