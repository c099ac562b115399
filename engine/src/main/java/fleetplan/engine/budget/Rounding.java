package fleetplan.engine.budget;

import fleetplan.engine.internal.model.Choices;
import fleetplan.engine.internal.model.Moves;
import fleetplan.engine.internal.model.PositionModel;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;

/**
 * Turns the fractional plan behind a set of multipliers into whole units. It goes forward, rounds each cohort, and lets
 * a {@link Knapsack} fit the period to its limits. The multipliers look ahead: a unit that would fall due in a tight
 * period already has an advantage earlier. What the fractional plan uses later out of the same amount is set aside.
 */
final class Rounding {
    private static final int MAX_FILL = 3;

    private final BudgetProblem problem;
    private final Constraints constraints;
    private final double[] multipliers;
    private final double[][] planned;
    private final List<Leads> leadsByClass = new ArrayList<>();
    private double roundingError;

    /** A {@link PricedTable}'s leads in units of its widths. Single precision halves the largest table that is kept. */
    private static final class Leads {
        private final int perCell;
        private final float[][] byPeriod;
        private final double[] widthByPeriod;

        Leads(PricedTable table, PositionModel model, int periods) {
            perCell = model.choices() - 1;
            byPeriod = new float[periods + 1][];
            widthByPeriod = new double[periods + 1];
            for (int period = 1; period <= periods; period++) {
                widthByPeriod[period] = Math.max(Double.MIN_NORMAL, table.width(period));
                byPeriod[period] = new float[perCell * model.reachableColumns(period)];
                for (int place = 0; place < table.stages().places(period); place++) {
                    int first = table.stages().column(period, place) * perCell;
                    for (int choice = 1; choice <= perCell; choice++) {
                        byPeriod[period][first + choice - 1] =
                                (float) (table.lead(period, place, choice) / widthByPeriod[period]);
                    }
                }
            }
        }

        double get(int period, int column, int choice) {
            return byPeriod[period][column * perCell + choice - 1];
        }
    }

    private Rounding(BudgetProblem problem, double[] multipliers) {
        this.problem = problem;
        this.multipliers = multipliers;
        constraints = problem.constraints();
        planned = new double[problem.limits()][problem.periods() + 1];
    }

    /** The plan may pass a bound where forced replacements crowd into a period. */
    static List<Moves> plan(BudgetProblem problem, double[] multipliers, double smoothing, Progress progress) {
        Rounding rounding = new Rounding(problem, multipliers);
        Pricing pricing = Pricing.smoothed(problem, multipliers, smoothing);
        for (int i = 0; i < problem.models().size(); i++) {
            PricedTable table = PricedTable.solve(problem, i, pricing);
            table.addUsage(rounding.planned);
            rounding.leadsByClass.add(new Leads(table, problem.models().get(i), problem.periods()));
        }
        return rounding.run(progress);
    }

    private List<Moves> run(Progress progress) {
        FleetRun run = new FleetRun(problem);
        double[] usage = new double[constraints.rows()];
        for (int period = 1; period <= problem.periods(); period++) {
            progress.reached((period - 1.0) / problem.periods());
            List<FleetRun.Cohort> cohorts = run.cohorts();
            Knapsack knapsack = new Knapsack(items(period, cohorts), capacities(period, usage), maxFill());
            run = run.after(cohorts, knapsack.fit());
            for (int limit = 0; limit < problem.limits(); limit++) {
                usage[constraints.row(limit, period)] += knapsack.used(limit);
            }
        }
        return run.plan();
    }

    /**
     * A cohort may be split for the sake of another limit or a later period, and filling this one with all of it would
     * undo that. Where units are only kept or replaced under one budget the fill is free, as released plans rest on it.
     */
    private int maxFill() {
        boolean isKeepOrReplace =
                problem.limits() == 1 && problem.models().stream().allMatch(model -> model.choices() == 2);
        return isKeepOrReplace ? Integer.MAX_VALUE : MAX_FILL;
    }

    private List<Knapsack.Item> items(int period, List<FleetRun.Cohort> cohorts) {
        List<Knapsack.Item> items = new ArrayList<>(cohorts.size());
        roundingError = 0;
        for (FleetRun.Cohort cohort : cohorts) {
            Leads leads = leadsByClass.get(cohort.classIndex());
            int column = problem.models().get(cohort.classIndex()).column(cohort.state());
            IntToDoubleFunction lead = choice -> leads.get(period, column, choice);
            double[] advantages = SmoothMax.advantages(cohort.choices().size(), lead, 1);
            Arrays.setAll(advantages, choice -> advantages[choice] * leads.widthByPeriod[period]);
            double[][] usage = constraints.usage(cohort.choices());
            items.add(new Knapsack.Item(rounded(cohort.count(), lead, usage[Constraints.BUDGET]), advantages, usage));
        }
        return items;
    }

    /** Rounds by error diffusion in money, which keeps many small cohorts from all rounding the same way. */
    private int[] rounded(int count, IntToDoubleFunction lead, double[] chargeByChoice) {
        int[] units = new int[chargeByChoice.length];
        int left = count;
        for (int choice = units.length - 1; choice > Choices.KEEP; choice--) {
            double exact = left * SmoothMax.share(lead.applyAsDouble(choice), 1);
            double charge = Math.abs(chargeByChoice[choice]);
            boolean up = roundingError + (exact - Math.floor(exact)) * charge > charge / 2;
            units[choice] = (int) (up ? Math.ceil(exact) : Math.floor(exact));
            roundingError += (exact - units[choice]) * charge;
            left -= units[choice];
        }
        units[Choices.KEEP] = left;
        return units;
    }

    private List<Knapsack.Capacity> capacities(int period, double[] usedSoFar) {
        double[] committed = usedSoFar.clone();
        constraints.addByRow(committed, 1, planned, period + 1);
        double[] totals = constraints.cumulated(committed);
        List<Knapsack.Capacity> capacities = new ArrayList<>();
        for (int limit = 0; limit < problem.limits(); limit++) {
            int row = constraints.row(limit, period);
            double amount = constraints.ceiling(row) - totals[row];
            for (int earlier = row; constraints.carriesToNext(earlier); earlier++) {
                amount = Math.min(amount, constraints.ceiling(earlier + 1) - totals[earlier + 1]);
            }
            boolean endsWindow = period == constraints.lastPeriod(row);
            capacities.add(new Knapsack.Capacity(
                    amount, endsWindow ? Math.max(0, constraints.slackPrice(multipliers, row)) : 0));
        }
        return capacities;
    }
}
