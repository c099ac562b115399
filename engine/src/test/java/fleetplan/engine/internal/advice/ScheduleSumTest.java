package fleetplan.engine.internal.advice;

import static org.assertj.core.api.Assertions.assertThat;

import fleetplan.engine.schedule.PeriodTotals;
import java.util.List;
import org.junit.jupiter.api.Test;

class ScheduleSumTest {
    @Test
    void addsThePurchasesOfEachPeriod() {
        assertThat(ScheduleSum.of(
                        List.of(new PeriodTotals(1, 2, 28, 4, 24, 9, 90), new PeriodTotals(2, 1, 14, 8, 6, 9, 90))))
                .isEqualTo(new ScheduleSum(3, 42, 12, 30));
    }
}
