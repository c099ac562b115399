package fleetplan.engine.budget;

import fleetplan.engine.cash.UnitCash;
import fleetplan.engine.plan.Plan;
import fleetplan.engine.scenario.Scenario;
import fleetplan.engine.scenario.Strategy;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.atomic.DoubleAccumulator;
import java.util.stream.IntStream;

/** Looks for the whole-unit plan with the highest objective that never passes a budget or a limit on emissions. */
public final class BudgetPlanner {
    private static final double SEARCH_SHARE = 0.7;

    /** A tonne at this many times its weight outweighs what any choice costs. */
    private static final double STEEP_PRICE = 20;

    private final StrategyTerms terms;
    private final BudgetProblem problem;
    private final boolean hasBudget;

    /** {@code cash} has one entry a class, known as far as the strategy's horizon. */
    public BudgetPlanner(Scenario scenario, List<UnitCash> cash, Strategy.Budgeted strategy) {
        terms = StrategyTerms.of(scenario, cash, strategy);
        problem = terms.problem();
        hasBudget = strategy.budget().isLimit();
    }

    public BudgetReport plan(Progress progress) {
        // A proof that nothing fits comes early, and leaves most of the work to the least budget.
        DoubleAccumulator searched = new DoubleAccumulator(Math::max, 0);
        Search.Finding finding = Search.best(problem, share -> {
            searched.accumulate(SEARCH_SHARE * share);
            progress.reached(searched.get());
        });
        if (finding.best() != null) {
            return planned(finding.best(), finding);
        }
        Progress rest = progress.stage(searched.get(), 1);
        if (!terms.limitsEmissions()) {
            return new BudgetReport.NoPlan(finding.isProved(), leastBudget(rest));
        }
        Candidate withinBudget = Search.best(terms.withPricedEmissions(STEEP_PRICE), rest.stage(0, 0.2))
                .best();
        Candidate cleanest = withinBudget == null ? null : problem.replay(withinBudget.plan());
        if (cleanest != null && cleanest.fits()) {
            return planned(cleanest, finding);
        }
        return new BudgetReport.NoPlan(
                finding.isProved(),
                hasBudget ? leastBudget(rest.stage(0.2, 1)) : Double.NaN,
                cleanest == null ? null : shortfall(cleanest));
    }

    /** The smallest flat amount, on the strategy's terms, for which a plan is found; not a number where none is. */
    public double leastBudget(Progress progress) {
        return LeastBudget.of(problem, progress);
    }

    /** The flat amount, on the strategy's terms, that pays for the best plan with no limit on money. More cannot help. */
    public double ampleBudget() {
        Candidate best = terms.limitsEmissions()
                ? Search.best(problem.withFlatBudget(Limit.VAST), Progress.IGNORED)
                        .best()
                : problem.unlimited();
        return best == null ? Double.NaN : problem.constraints().flatAmountFor(best.usage());
    }

    private BudgetReport planned(Candidate best, Search.Finding finding) {
        List<Double> multipliers = finding.multipliers();
        int windows = terms.limits().get(Constraints.BUDGET).amounts().size();
        return new BudgetReport.Planned(
                Plan.of(best.plan()),
                finding.isProved(),
                finding.bound(),
                multipliers.subList(0, hasBudget ? windows : 0),
                multipliers.stream()
                        .skip(windows)
                        .map(each -> each * terms.weight())
                        .toList());
    }

    private EmissionShortfall shortfall(Candidate cleanest) {
        Constraints constraints = problem.constraints();
        double[] usage = cleanest.usage();
        double[] excess = constraints.excess(usage);
        List<Integer> rowsOver = IntStream.range(constraints.row(StrategyTerms.EMISSIONS, 1), excess.length)
                .filter(row -> excess[row] > 0)
                .boxed()
                .toList();
        int worst = Collections.max(rowsOver, Comparator.comparingDouble(row -> excess[row]));
        return new EmissionShortfall(
                constraints.firstPeriod(worst),
                constraints.amount(worst) / terms.weight(),
                usage[worst] / terms.weight(),
                rowsOver.size());
    }
}
