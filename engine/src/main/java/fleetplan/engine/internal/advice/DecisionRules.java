package fleetplan.engine.internal.advice;

import fleetplan.engine.compare.Standings;
import fleetplan.engine.risk.Presets;
import fleetplan.engine.risk.StressResult;
import fleetplan.engine.scenario.Choice;
import fleetplan.engine.scenario.Driver;
import fleetplan.engine.scenario.Priority;
import fleetplan.engine.scenario.RiskSettings;
import fleetplan.engine.scenario.StressTest;
import fleetplan.engine.scenario.Uncertainty;
import fleetplan.engine.solve.Result;
import fleetplan.engine.solve.StrategyResult;
import java.util.Comparator;
import java.util.List;

/** Rules for choosing between strategies when the forecasts are unsure. */
public final class DecisionRules {
    /** Margins for forecasts that are fairly sure, usual and very unsure. */
    public static final List<Uncertainty> UNCERTAINTY_PRESETS = List.of(
            new Uncertainty(0.02, 0.05, 0.02, 0.1), Uncertainty.DEFAULT, new Uncertainty(0.15, 0.25, 0.15, 0.4));

    private DecisionRules() {}

    /** What strategies are ranked on: the user's priorities, or the long-run result until there are any. */
    public static List<Priority> priorities(Choice choice) {
        return choice.priorities().isEmpty()
                ? List.of(Priority.LONG_RUN)
                : choice.priorities().stream().sorted().toList();
    }

    /** A result of these plans alone, so that risk figures weigh only them against each other. */
    public static Result among(Result result, List<Standings.Entry> contenders) {
        return new Result(
                result.scenario(),
                result.cash(),
                result.economicLives(),
                contenders.stream()
                        .map(each -> new StrategyResult(each.strategy(), each.outcome()))
                        .toList(),
                result.warnings());
    }

    /** The result without the stress tests that can only help: a fall in prices, or a rise in resale values. */
    public static Result underSetbacks(Result result) {
        RiskSettings settings = Presets.settingsOf(result.scenario());
        List<StressTest> setbacks = settings.stressTests().stream()
                .filter(test -> test.driver() != (test.change() < 0 ? Driver.PRICE : Driver.RESALE))
                .toList();
        return new Result(
                result.scenario().toBuilder()
                        .risk(settings.withStressTests(setbacks))
                        .build(),
                result.cash(),
                result.economicLives(),
                result.strategies(),
                result.warnings());
    }

    /** The first strategy whose worst regret over the tests is least. There must be a test with a strategy in it. */
    public static String minimaxRegret(List<StressResult> tests) {
        return tests.get(0).rows().stream()
                .map(StressResult.Row::strategy)
                .min(Comparator.comparingDouble(strategy -> StressResult.worstRegret(tests, strategy)))
                .orElseThrow();
    }
}
