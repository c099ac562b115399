package fleetplan.engine.scenario;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import fleetplan.engine.fixtures.SyntheticFleets;
import java.util.List;
import org.junit.jupiter.api.Test;

class ReferencesTest {
    private static final StressTest ALL = new StressTest(Driver.RESALE, -0.3, 2);
    private final Scenario scenario = SyntheticFleets.scenario(1, 2, 10, 8).toBuilder()
            .strategies(List.of(new Strategy.Optimal("Best", null), new Strategy.FixedAge("Usual", null, 5)))
            .risk(RiskSettings.DEFAULT.withStressTests(List.of(on("Class 1"), on("Class 2"), ALL)))
            .choice(new Choice("Usual", "The board prefers it.", List.of(Priority.LOW_RISK)))
            .build();

    private static StressTest on(String className) {
        return new StressTest(Driver.PRICE, -0.4, 6, className, true);
    }

    private static List<StressTest> tests(Scenario scenario) {
        return requireNonNull(scenario.risk()).stressTests();
    }

    @Test
    void renamingAClassUpdatesItsStressTests() {
        assertThat(tests(ScenarioEdits.renameClass(scenario, "Class 1", "Vans")))
                .containsExactly(on("Vans"), on("Class 2"), ALL);
    }

    @Test
    void twoNamesMayBeSwappedAtOnce() {
        Scenario swapped = scenario.toBuilder()
                .renameClass("Class 1", "Class 2")
                .renameClass("Class 2", "Class 1")
                .build();
        assertThat(tests(swapped)).containsExactly(on("Class 2"), on("Class 1"), ALL);
    }

    @Test
    void removingAClassDropsOnlyItsStressTests() {
        assertThat(tests(ScenarioEdits.removeClass(scenario, "Class 1"))).containsExactly(on("Class 2"), ALL);
    }

    @Test
    void theChoiceFollowsARenamedStrategy() {
        Scenario renamed = ScenarioEdits.renameStrategy(scenario, "Usual", "At five");
        assertThat(renamed.choice().strategy()).isEqualTo("At five");
        assertThat(renamed.strategies().get(1)).isEqualTo(new Strategy.FixedAge("At five", null, 5));
    }

    @Test
    void removingTheChosenStrategyKeepsTheNote() {
        assertThat(ScenarioEdits.removeStrategy(scenario, "Usual").choice())
                .isEqualTo(new Choice(null, "The board prefers it.", List.of(Priority.LOW_RISK)));
    }

    @Test
    void fewerPeriodsLeaveStressTestsAsTheyAre() {
        assertThat(tests(scenario.toBuilder().periods(2).build())).isEqualTo(tests(scenario));
    }

    @Test
    void everyFaultNamesItsField() {
        Scenario.Builder wrong = scenario.toBuilder()
                .risk(new RiskSettings(
                        List.of(
                                new StressTest(Driver.PRICE, -1, 0, "Boats", true),
                                new StressTest(Driver.RESALE, Double.NaN, 1)),
                        new Uncertainty(-0.1, 2, 0, 0),
                        5,
                        -1,
                        601))
                .choice(new Choice(
                        "Other", "x".repeat(Limits.NOTE + 1), List.of(Priority.LOW_RISK, Priority.LOW_RISK)));
        assertThatThrownBy(wrong::build)
                .isInstanceOfSatisfying(
                        InvalidScenarioException.class,
                        refusal -> assertThat(refusal.faults())
                                .extracting(Fault::field)
                                .containsExactly(
                                        "risk.stressTests[0].change",
                                        "risk.stressTests[0].fromPeriod",
                                        "risk.stressTests[0].class",
                                        "risk.stressTests[1].change",
                                        "risk.uncertainty.price",
                                        "risk.uncertainty.resale",
                                        "risk.draws",
                                        "risk.seed",
                                        "risk.horizonCap",
                                        "choice.strategy",
                                        "choice.note",
                                        "choice.priorities"));
    }
}
