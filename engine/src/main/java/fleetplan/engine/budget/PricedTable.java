package fleetplan.engine.budget;

import static fleetplan.engine.internal.model.BackwardInduction.RULED_OUT;

import fleetplan.engine.internal.model.BackwardInduction;
import fleetplan.engine.internal.model.Choices;
import fleetplan.engine.internal.model.Cohorts;
import fleetplan.engine.internal.model.PositionModel;
import fleetplan.engine.internal.model.Reward;
import fleetplan.engine.internal.model.Stage;
import fleetplan.engine.internal.model.Terms;
import java.util.List;

/**
 * One class's Bellman table when what a choice uses of the limits is charged for at Lagrange multipliers. Values are in
 * the money of period 1. With smoothing, close choices split a cohort between them, and the value is a differentiable
 * function of the multipliers.
 */
final class PricedTable implements Terms {
    private final BudgetProblem problem;
    private final PositionModel model;
    private final List<Stage> stages;
    private final Pricing pricing;
    private final int choices;
    private final int columns;
    private final double[] leads;
    private double value;

    private PricedTable(BudgetProblem problem, int classIndex, Pricing pricing, double[] buffer) {
        this.problem = problem;
        this.pricing = pricing;
        model = problem.models().get(classIndex);
        stages = problem.tabulation().stages(classIndex);
        choices = model.choices();
        columns = model.columns(problem.periods());
        leads = buffer;
    }

    static PricedTable solve(BudgetProblem problem, int classIndex, Pricing pricing) {
        return solve(problem, classIndex, pricing, new double[size(problem, classIndex)]);
    }

    /** {@code buffer} holds at least {@link #size} numbers, and is in use for as long as the table is. */
    static PricedTable solve(BudgetProblem problem, int classIndex, Pricing pricing, double[] buffer) {
        PricedTable table = new PricedTable(problem, classIndex, pricing, buffer);
        double[] first = BackwardInduction.solve(table.model, problem.periods(), table);
        table.value = table.model.start().sum(state -> first[table.model.column(state)]);
        return table;
    }

    /** How many leads a table has, which also measures the work of solving it. */
    static int size(BudgetProblem problem, int classIndex) {
        PositionModel model = problem.models().get(classIndex);
        return problem.periods() * model.columns(problem.periods()) * (model.choices() - 1);
    }

    @Override
    public double valueAtEnd(int column) {
        return pricing.endWeight() * problem.horizon().valueAtEnd(model, model.state(column));
    }

    @Override
    public Stage stage(int period) {
        return stages.get(period - 1);
    }

    @Override
    public Reward reward(int period) {
        return pricing.reward(period);
    }

    /** Each period's rewards are already in the money of period 1. */
    @Override
    public double discount() {
        return 1;
    }

    @Override
    public void settle(int period, Stage stage, double[] valueByPair, double[] row) {
        double width = width(period);
        for (int choice = Choices.KEEP + 1; choice < choices; choice++) {
            int offset = offset(period, choice);
            for (int column = 0; column < stage.columns(); column++) {
                int pair = column * choices + choice;
                double best = choice == Choices.KEEP + 1 ? valueByPair[pair - 1] : row[column];
                double lead = best != RULED_OUT
                        ? valueByPair[pair] - best
                        : stage.isAllowed(pair) ? Double.POSITIVE_INFINITY : RULED_OUT;
                leads[offset + column] = lead;
                row[column] = SmoothMax.of(best, valueByPair[pair], lead, width);
            }
        }
    }

    private int offset(int period, int choice) {
        return ((period - 1) * (choices - 1) + choice - 1) * columns;
    }

    /** Of the whole starting fleet; minus infinity where some position is left with no choice within the limits. */
    double value() {
        return value;
    }

    /** See {@link SmoothMax}. */
    double lead(int period, int column, int choice) {
        return leads[offset(period, choice) + column];
    }

    /** How close two choices must be to split a cohort. */
    double width(int period) {
        return pricing.smoothing() * model.price(period) * problem.discount(period);
    }

    /** Runs the fleet forward in fractions of units, and adds what it uses to totals by limit and period. */
    void addUsage(double[][] totals) {
        for (int limit = 0; limit < totals.length; limit++) {
            double[] fleet = new double[model.columns(problem.periods() + 1) + 1];
            double[] later = new double[fleet.length];
            Cohorts start = model.start();
            for (int cohort = 0; cohort < start.size(); cohort++) {
                fleet[model.column(start.state(cohort))] += start.count(cohort);
            }
            for (int period = 1; period <= problem.periods(); period++) {
                totals[limit][period] = advance(period, fleet, later, limit, totals[limit][period]);
                double[] emptied = fleet;
                fleet = later;
                later = emptied;
            }
        }
    }

    /** Empties a fleet into that of the next period, and returns a total with its usage of one limit added. */
    private double advance(int period, double[] fleet, double[] later, int limit, double total) {
        Stage stage = stage(period);
        double width = width(period);
        double sum = total;
        for (int column = stage.columns() - 1; column >= 0; column--) {
            double left = fleet[column];
            if (left > 0) {
                int keep = column * choices;
                int choice = choices;
                while (--choice != Choices.KEEP) {
                    double units = left * SmoothMax.share(lead(period, column, choice), width);
                    if (units > 0) {
                        later[stage.next(keep + choice)] += units;
                        sum += units * stage.usage(limit, keep + choice);
                        left -= units;
                    }
                }
                later[stage.next(keep)] += left;
                sum += left * stage.usage(limit, keep);
                fleet[column] = 0;
            }
        }
        return sum;
    }
}
