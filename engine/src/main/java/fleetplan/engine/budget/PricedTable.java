package fleetplan.engine.budget;

import static fleetplan.engine.internal.model.BackwardInduction.RULED_OUT;

import fleetplan.engine.internal.model.BackwardInduction;
import fleetplan.engine.internal.model.Choices;
import fleetplan.engine.internal.model.PositionModel;
import fleetplan.engine.internal.model.ReachableStages;
import fleetplan.engine.internal.model.Reward;
import fleetplan.engine.internal.model.Stage;
import fleetplan.engine.internal.model.Terms;

/**
 * One class's Bellman table when what a choice uses of the limits is charged for at Lagrange multipliers. Values are in
 * the money of period 1. With smoothing, close choices split a cohort between them, and the value is a differentiable
 * function of the multipliers.
 */
final class PricedTable implements Terms {
    private final BudgetProblem problem;
    private final TabulatedClass tabulated;
    private final ReachableStages stages;
    private final Pricing pricing;
    private final int classIndex;
    private final int choices;
    private final double[] leads;
    private double value;

    private PricedTable(BudgetProblem problem, int classIndex, Pricing pricing, double[] buffer) {
        this.problem = problem;
        this.pricing = pricing;
        this.classIndex = classIndex;
        tabulated = problem.tabulation().ofClass(classIndex);
        choices = tabulated.choices();
        stages = tabulated.stages();
        leads = buffer;
    }

    static PricedTable solve(BudgetProblem problem, int classIndex, Pricing pricing) {
        return solve(problem, classIndex, pricing, new double[size(problem, classIndex)]);
    }

    /** {@code buffer} holds at least {@link #size} numbers, and is in use for as long as the table is. */
    static PricedTable solve(BudgetProblem problem, int classIndex, Pricing pricing, double[] buffer) {
        PricedTable table = new PricedTable(problem, classIndex, pricing, buffer);
        table.value = table.tabulated.sumOverStart(
                BackwardInduction.solve(problem.models().get(classIndex), problem.periods(), table));
        return table;
    }

    /** The most leads that a table has, which also measures the work of solving it. */
    static int size(BudgetProblem problem, int classIndex) {
        PositionModel model = problem.models().get(classIndex);
        return problem.periods() * model.columns(problem.periods()) * (model.choices() - 1);
    }

    @Override
    public double valueAtEnd(int place) {
        return pricing.endWeight() * tabulated.valueAtEnd(place);
    }

    @Override
    public Stage stage(int period) {
        return stages.stage(period);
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
        pricing.chargeFurther(classIndex, period, valueByPair);
        double width = width(period);
        for (int choice = Choices.KEEP + 1; choice < choices; choice++) {
            int offset = offset(period, choice);
            for (int place = 0; place < stage.columns(); place++) {
                int pair = place * choices + choice;
                double best = choice == Choices.KEEP + 1 ? valueByPair[pair - 1] : row[place];
                double lead = best != RULED_OUT
                        ? valueByPair[pair] - best
                        : stage.isAllowed(pair) ? Double.POSITIVE_INFINITY : RULED_OUT;
                leads[offset + place] = lead;
                row[place] = SmoothMax.of(best, valueByPair[pair], lead, width);
            }
        }
    }

    private int offset(int period, int choice) {
        return stages.placesBefore(period) * (choices - 1) + (choice - 1) * stages.places(period);
    }

    /** Of the whole starting fleet; minus infinity where some position is left with no choice within the limits. */
    double value() {
        return value;
    }

    ReachableStages stages() {
        return stages;
    }

    /** See {@link SmoothMax}. */
    double lead(int period, int place, int choice) {
        return leads[offset(period, choice) + place];
    }

    /** Writes, by period, the pairs that are best for a position that starts in a place. */
    void bestPairs(int startPlace, int[] byPeriod) {
        int place = startPlace;
        for (int period = 1; period <= problem.periods(); period++) {
            int choice = choices - 1;
            while (choice != Choices.KEEP && lead(period, place, choice) <= 0) {
                choice--;
            }
            byPeriod[period] = place * choices + choice;
            place = stage(period).next(byPeriod[period]);
        }
    }

    /** How close two choices must be to split a cohort. */
    double width(int period) {
        return pricing.smoothing() * tabulated.price(period) * problem.discount(period);
    }

    /** Runs the fleet forward in fractions of units, and adds what it uses to totals by limit and period. */
    void addUsage(double[][] totals) {
        double[] fleet = tabulated.start();
        double[] later = new double[fleet.length];
        for (int period = 1; period <= problem.periods(); period++) {
            advance(period, fleet, later, totals);
            double[] emptied = fleet;
            fleet = later;
            later = emptied;
        }
    }

    /** Empties a fleet into that of the next period, and adds what it uses to the totals. */
    private void advance(int period, double[] fleet, double[] later, double[][] totals) {
        Stage stage = stage(period);
        double width = width(period);
        int places = stage.columns();
        int firstLead = offset(period, Choices.KEEP + 1);
        double spent = totals[Constraints.BUDGET][period];
        for (int place = places - 1; place >= 0; place--) {
            double left = fleet[place];
            fleet[place] = 0;
            for (int choice = choices - 1; left > 0 && choice >= Choices.KEEP; choice--) {
                double units = choice == Choices.KEEP
                        ? left
                        : left * SmoothMax.share(leads[firstLead + (choice - 1) * places + place], width);
                if (units > 0) {
                    int pair = place * choices + choice;
                    later[stage.next(pair)] += units;
                    spent += units * stage.usage(Constraints.BUDGET, pair);
                    for (int limit = Constraints.BUDGET + 1; limit < totals.length; limit++) {
                        totals[limit][period] += units * stage.usage(limit, pair);
                    }
                    left -= units;
                }
            }
        }
        totals[Constraints.BUDGET][period] = spent;
    }
}
