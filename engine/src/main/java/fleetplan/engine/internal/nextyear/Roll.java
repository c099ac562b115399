package fleetplan.engine.internal.nextyear;

import fleetplan.engine.internal.fund.FundLedger;
import fleetplan.engine.internal.shift.PeriodShift;
import fleetplan.engine.plan.Projection;
import fleetplan.engine.scenario.Budget;
import fleetplan.engine.scenario.Fund;
import fleetplan.engine.scenario.InvalidScenarioException;
import fleetplan.engine.scenario.Scenario;
import fleetplan.engine.scenario.Step;
import fleetplan.engine.scenario.Strategy;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;

/**
 * A scenario a year on, as if a plan had been followed. It obeys Bellman's principle: over a horizon that is a year
 * shorter, its optimal plan is the rest of the old one. The horizons themselves keep their length.
 */
public final class Roll {
    private final Scenario scenario;
    private final Projection plan;
    private final Step step;
    private final int year;
    private final DoubleUnaryOperator rounding;

    private Roll(Scenario scenario, Projection plan, DoubleUnaryOperator rounding) {
        this.rounding = rounding;
        this.scenario = scenario;
        this.plan = plan;
        step = scenario.step();
        year = step.perYear();
    }

    public static boolean coversAYear(Scenario scenario, Strategy strategy) {
        return scenario.horizonOf(strategy) >= scenario.step().perYear();
    }

    /**
     * The plan must be of a strategy that {@link #coversAYear}.
     *
     * @throws InvalidScenarioException if the year takes a figure past a limit
     */
    public static Scenario of(Scenario scenario, Projection plan) {
        return new Roll(scenario, plan, DoubleUnaryOperator.identity()).rolled();
    }

    /** The same for people to read and edit: the classes' grown amounts and the fund's balance lose their small change. */
    public static Scenario rounded(Scenario scenario, Projection plan) {
        return new Roll(scenario, plan, Repricing::readable).rolled();
    }

    private Scenario rolled() {
        Scenario aged =
                scenario.toBuilder().classes(FleetAYearOn.of(scenario, plan)).build();
        Scenario shifted = new PeriodShift(year).moveLists(aged);
        YearMonth start = scenario.start();
        Fund fund = scenario.fund();
        return shifted.toBuilder()
                .start(start == null ? null : start.plusYears(1))
                .classes(Repricing.of(scenario, shifted.classes(), rounding))
                .strategies(IntStream.range(0, scenario.strategies().size())
                        .mapToObj(i -> funded(
                                scenario.strategies().get(i),
                                shifted.strategies().get(i)))
                        .toList())
                .fund(fund == null ? null : carried(fund))
                .build();
    }

    private Strategy funded(Strategy before, Strategy shifted) {
        double unspent = before.asBudgeted().map(own -> unspent(own.budget())).orElse(0.0);
        return shifted.<Strategy>match(
                optimal -> optimal,
                threshold -> threshold,
                fixedAge -> fixedAge,
                oldest -> oldest.withBudget(grown(oldest.budget(), unspent)),
                within -> within.withBudget(grown(within.budget(), unspent)));
    }

    /** The plan that was followed has spent from every strategy's budget. An overrun is not taken from the next amount. */
    private double unspent(Budget budget) {
        if (!budget.carryOver()) {
            return 0;
        }
        int window = budget.periodsPerAmount(step);
        double left = 0;
        for (int first = 1; first <= year; first += window) {
            double spent = IntStream.range(first, first + window)
                    .mapToDouble(period -> plan.charge(budget.basis(), period))
                    .sum();
            left = Math.max(0, left + budget.amount((first - 1) / window, step) - spent);
        }
        return left;
    }

    /** Money that is carried over is granted once, so the amounts after it must be listed. */
    private Budget grown(Budget shifted, double unspent) {
        int window = shifted.periodsPerAmount(step);
        int listed = shifted.amounts().size();
        if (unspent > 0) {
            listed = Math.max(listed, shifted.growth() == 0 ? 2 : 1 + scenario.longestHorizon() / window);
        }
        List<Double> amounts = new ArrayList<>();
        for (int index = 0; index < listed; index++) {
            double amount = Repricing.times(shifted.amount(index, step), 1 + shifted.growth());
            amounts.add(index == 0 && unspent > 0 ? Repricing.tidy(amount + unspent) : amount);
        }
        return new Budget(
                amounts, shifted.per(), unspent > 0 ? 0 : shifted.growth(), shifted.basis(), shifted.carryOver());
    }

    /** Where the fund has no contribution of its own, the least one was paid, and next year's is worked out anew. */
    private Fund carried(Fund fund) {
        double paidIn =
                FundLedger.of(fund, step, investment(scenario.periods())).contribution();
        double closing = FundLedger.of(fund.withContribution(paidIn), step, investment(year))
                .in(year)
                .balance();
        return fund.withOpening(rounding.applyAsDouble(Repricing.tidy(closing * step.compound(fund.interest(), 1))))
                .withContribution(fund.contribution() == null ? null : Repricing.times(paidIn, 1 + fund.growth()));
    }

    private List<Double> investment(int periods) {
        return IntStream.rangeClosed(1, periods).mapToObj(plan::investment).toList();
    }
}
