package fleetplan.engine.internal.emissions;

import fleetplan.engine.cash.UnitCash;
import fleetplan.engine.internal.Digits;
import fleetplan.engine.internal.advice.BudgetRules;
import fleetplan.engine.internal.model.Choices;
import fleetplan.engine.internal.model.Horizon;
import fleetplan.engine.internal.model.Policy;
import fleetplan.engine.plan.ClassProjection;
import fleetplan.engine.plan.Projection;
import fleetplan.engine.scenario.Budget;
import fleetplan.engine.scenario.Scenario;
import fleetplan.engine.scenario.Step;
import fleetplan.engine.scenario.Strategy;
import java.math.RoundingMode;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** The most that the fleet may emit in each period from one on. */
public record EmissionTarget(int period, double tonnes) {
    private static final int SHOWN_DIGITS = 6;

    /** A share less than today's units emit. */
    public static EmissionTarget cutting(Scenario scenario, double share, int period) {
        return of(period, (1 - share) * Tonnes.today(UnitCash.of(scenario)));
    }

    public static EmissionTarget yearly(Scenario scenario, double tonnes, int period) {
        return of(period, tonnes / scenario.step().perYear());
    }

    /** The last strategy with a limit, which a rule is held against, since it can have none of its own. */
    public static Optional<Strategy> latestIn(Scenario scenario) {
        return scenario.strategies().stream()
                .filter(each -> !each.emissionLimit().isEmpty())
                .reduce((earlier, later) -> later);
    }

    private static EmissionTarget of(int period, double tonnes) {
        return new EmissionTarget(period, Digits.rounded(tonnes, SHOWN_DIGITS, RoundingMode.HALF_EVEN));
    }

    /** The first period that starts in a calendar year or later; 0 for a year before the plan. */
    public static int firstPeriodOf(int year, YearMonth start, Step step) {
        int months = 12 * (year - start.getYear()) - (start.getMonthValue() - 1);
        return year < start.getYear() ? 0 : 1 - Math.floorDiv(-Math.max(0, months), step.months());
    }

    /** The best plan that meets it, with another strategy's budget and carbon price. It looks at least as far as the target. */
    public Strategy.WithinBudget strategy(Scenario scenario, Strategy terms) {
        int usual = scenario.horizonOf(terms.needsSearch() ? terms : BudgetRules.defaultTerms(scenario));
        int horizon = Math.max(usual, period);
        List<Double> limits = new ArrayList<>(Collections.nCopies(period - 1, ceiling(scenario, horizon)));
        limits.add(tonnes);
        return new Strategy.WithinBudget(
                "",
                horizon == scenario.periods() ? null : horizon,
                terms.asBudgeted().map(Strategy.Budgeted::budget).orElse(Budget.NONE),
                terms.carbonPrice(),
                limits);
    }

    /** The limit until the target, which leaves the pace to the plan: what the fleet comes to if nothing is done early. */
    private double ceiling(Scenario scenario, int horizon) {
        List<UnitCash> cash = UnitCash.of(scenario, horizon);
        Horizon end = new Horizon(horizon, scenario.endValue());
        Projection keeping = new Projection(cash.stream()
                .map(each -> ClassProjection.of(
                        each,
                        horizon,
                        Policy.byState(
                                each.model(),
                                (when, state) -> Choices.of(each.model(), when, state, end)
                                        .keepingOrReplacing())))
                .toList());
        return Digits.roundedUp(
                IntStream.range(1, period)
                        .mapToDouble(keeping::emissions)
                        .reduce(Math.max(tonnes, Tonnes.today(cash)), Math::max),
                SHOWN_DIGITS);
    }
}
