package fleetplan.engine.scenario;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.junit.jupiter.api.Test;

class BudgetTest {
    private final Budget eachStep = new Budget(List.of(100.0), Budget.Per.STEP, 0.21, Budget.Basis.GROSS, true);
    private final Budget eachYear = new Budget(List.of(100.0), Budget.Per.YEAR, 0.21, Budget.Basis.GROSS, true);

    @Test
    void growthIsYearlyWhateverAnAmountCovers() {
        assertThat(eachStep.amount(2, Step.QUARTER)).isCloseTo(110, within(1e-9));
        assertThat(eachYear.amount(2, Step.QUARTER)).isCloseTo(146.41, within(1e-9));
    }

    @Test
    void aStepAndAYearAreTheSameOnlyInAYearlyPlan() {
        assertThat(eachStep.isSameAs(eachYear, Step.YEAR)).isTrue();
        assertThat(eachStep.isSameAs(eachYear, Step.MONTH)).isFalse();
        assertThat(eachStep.isSameAs(eachStep.withFlatAmount(100), Step.YEAR)).isFalse();
    }
}
