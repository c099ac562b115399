package fleetplan.engine.budget;

import fleetplan.engine.cash.Tolerance;
import fleetplan.engine.internal.model.Choices;
import fleetplan.engine.internal.model.Moves;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Goes through the plans of a small fleet period by period: a branch and bound on reduced costs. At the multipliers
 * behind the bound, a plan falls short of the bound by exactly the advantages that its choices give up plus its priced
 * slack. So a partial plan that has already lost as much as the best known plan can be dropped. If nothing else had to
 * be dropped, the outcome is proved. Otherwise this is a beam search, which follows the most promising partial plans.
 */
final class Enumeration {
    static final int MAX_UNITS = 1_000;
    private static final int MAX_CELLS = 1_000_000;
    private static final long MAX_WORK = 16_000_000;

    /** What a partial plan costs to follow through a period, for each cohort of the fleet. */
    private static final int USUAL_WORK_PER_COHORT = 48;

    /**
     * @param plan the best that was found above the value to beat
     * @param isProved whether no other plan is better than that
     */
    record Answer(@Nullable List<Moves> plan, boolean isProved) {
        Candidate orKnown(Candidate known, BudgetProblem problem) {
            return plan == null ? known : known.orBetter(problem.replay(plan));
        }
    }

    private final BudgetProblem problem;
    private final Constraints constraints;
    private final LagrangianRelaxation relaxation;
    private final DualBound bound;
    private final List<PricedTable> tables;
    private boolean isProved = true;

    private Enumeration(
            BudgetProblem problem, LagrangianRelaxation relaxation, DualBound bound, List<PricedTable> tables) {
        this.problem = problem;
        this.relaxation = relaxation;
        this.bound = bound;
        this.tables = tables;
        constraints = problem.constraints();
    }

    static Answer beat(
            double value, BudgetProblem problem, LagrangianRelaxation relaxation, DualBound bound, Progress progress) {
        if (problem.units() > MAX_UNITS || relaxation.cells() > MAX_CELLS) {
            return new Answer(null, false);
        }
        Pricing pricing = bound.pricing(problem);
        List<PricedTable> tables = IntStream.range(0, problem.models().size())
                .mapToObj(i -> PricedTable.solve(problem, i, pricing))
                .toList();
        double rounding = Tolerance.RELATIVE * Math.max(Math.abs(bound.value()), problem.typicalPrice());
        return new Enumeration(problem, relaxation, bound, tables).run(bound.value() - value - rounding, progress);
    }

    private Answer run(double lossLimit, Progress progress) {
        List<Frontier.PartialPlan> plans =
                List.of(new Frontier.PartialPlan(new FleetRun(problem), new double[problem.limits()], 0));
        long work = MAX_WORK / problem.periods();
        for (int period = 1; period <= problem.periods() && !plans.isEmpty(); period++) {
            progress.reached((period - 1.0) / problem.periods());
            int cohorts = plans.get(0).run().fleets().stream()
                    .mapToInt(fleet -> fleet.size() + 1)
                    .sum();
            Frontier frontier = new Frontier((int) Math.max(1, work / USUAL_WORK_PER_COHORT / cohorts), lossLimit);
            branch(period, plans, frontier, work);
            isProved &= frontier.isComplete();
            plans = frontier.bestFirst();
        }
        return new Answer(plans.isEmpty() ? null : plans.get(0).run().plan(), isProved);
    }

    private void branch(int period, List<Frontier.PartialPlan> plans, Frontier frontier, long work) {
        List<Branching.Capacity> capacities = Stream.concat(
                        IntStream.range(0, problem.limits()).mapToObj(limit -> capacity(limit, period)),
                        spanning(period).stream().map(each -> capacity(each, period)))
                .toList();
        Rankings rankings = new Rankings(period);
        long workLeft = work;
        for (int i = 0; i < plans.size() && plans.get(i).loss() < frontier.lossLimit(); i++) {
            if (workLeft <= 0) {
                isProved = false;
                return;
            }
            // One partial plan must not use up the work of all the others.
            long granted = workLeft / Math.min(4, plans.size() - i);
            long unused = new Branching(plans.get(i), rankings, capacities, frontier).explore(granted);
            isProved &= unused >= 0;
            workLeft -= granted - unused;
        }
    }

    private Branching.Capacity capacity(int limit, int period) {
        int row = constraints.row(limit, period);
        double most = relaxation.rowBound(row);
        boolean endsWindow = period == constraints.lastPeriod(row);
        return new Branching.Capacity(
                limit,
                most,
                endsWindow || !problem.canFall(limit)
                        ? most + constraints.tolerance(row, most)
                        : Double.POSITIVE_INFINITY,
                endsWindow ? constraints.slackPrice(bound.multipliers(), row) : 0,
                !endsWindow || constraints.limits().get(limit).carriesOver());
    }

    private Branching.Capacity capacity(Inequality.Priced priced, int period) {
        int before = spanning(period - 1).indexOf(priced);
        double most = priced.inequality().bound();
        boolean ends = period == priced.inequality().lastPeriod();
        return new Branching.Capacity(
                before < 0 ? Branching.Capacity.NEW : problem.limits() + before,
                most,
                Double.POSITIVE_INFINITY,
                ends ? priced.price() : 0,
                !ends);
    }

    private List<Inequality.Priced> spanning(int period) {
        return bound.further().stream()
                .filter(each -> each.inequality().spans(period))
                .toList();
    }

    /** One period's rankings, each made once for all partial plans. States of one column share theirs. */
    final class Rankings {
        private final int period;
        private final @Nullable Ranking[][] byClassAndColumn;

        private Rankings(int period) {
            this.period = period;
            byClassAndColumn = problem.models().stream()
                    .map(model -> new Ranking[model.columns(period)])
                    .toArray(Ranking[][]::new);
        }

        Ranking of(FleetRun.Cohort cohort) {
            int classIndex = cohort.classIndex();
            int column = problem.models().get(classIndex).column(cohort.state());
            Ranking ranking = byClassAndColumn[classIndex][column];
            if (ranking == null) {
                Choices choices = cohort.choices();
                PricedTable table = tables.get(classIndex);
                int place = table.stages().place(period, column);
                double[] advantages =
                        SmoothMax.advantages(choices.size(), choice -> table.lead(period, place, choice), 0);
                ranking = new Ranking(
                        advantages,
                        Stream.concat(
                                        Arrays.stream(constraints.usage(choices)),
                                        spanning(period).stream()
                                                .map(each -> each.inequality()
                                                        .weights(
                                                                classIndex,
                                                                period,
                                                                place * choices.size(),
                                                                choices.size())))
                                .toArray(double[][]::new));
                byClassAndColumn[classIndex][column] = ranking;
            }
            return ranking;
        }
    }
}
