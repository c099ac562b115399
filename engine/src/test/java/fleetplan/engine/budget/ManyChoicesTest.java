package fleetplan.engine.budget;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import fleetplan.engine.fixtures.Seeded;
import java.util.OptionalDouble;

/** The planner on models with up to four choices a state, under up to three limits a period. */
class ManyChoicesTest {
    @Seeded(count = 600)
    void findsAndProvesWhatTryingEveryPlanFinds(int seed) {
        RandomFleet fleet = RandomFleet.of(seed, 1);
        OptionalDouble best = fleet.bestByTryingEveryPlan();

        Search.Finding finding = Search.best(fleet.problem(), Progress.IGNORED);

        assertThat(finding.isProved()).isTrue();
        if (best.isEmpty()) {
            assertThat(finding.best()).isNull();
        } else {
            assertThat(finding.best().value()).isCloseTo(best.getAsDouble(), within(1e-6));
            fleet.assertAllowedAndWithinLimits(finding.best().plan());
        }
    }

    /** Copies can do what one can. There are too many to enumerate, so rounding and repair must find the plan. */
    @Seeded(count = 300)
    void aLargeFleetComesCloseToItsBound(int seed) {
        int copies = 100_000;
        OptionalDouble best = RandomFleet.of(seed, 1).bestByTryingEveryPlan();
        RandomFleet fleet = RandomFleet.of(seed, copies);

        Search.Finding finding = Search.best(fleet.problem(), Progress.IGNORED);

        if (finding.best() == null) {
            assertThat(best).isEmpty();
        } else {
            fleet.assertAllowedAndWithinLimits(finding.best().plan());
            assertThat(finding.bound()).isGreaterThanOrEqualTo(copies * best.orElse(Double.NEGATIVE_INFINITY) - 0.1);
            assertThat(finding.best().value()).isCloseTo(finding.bound(), withinPercentage(0.05));
        }
    }
}
