package fleetplan.engine.budget;

import fleetplan.engine.bellman.ValueTable;
import fleetplan.engine.cash.UnitCash;
import fleetplan.engine.internal.model.Choices;
import fleetplan.engine.internal.model.Horizon;
import fleetplan.engine.internal.model.Moves;
import fleetplan.engine.internal.model.Policy;
import fleetplan.engine.internal.model.PositionModel;
import fleetplan.engine.internal.model.Stage;
import fleetplan.engine.internal.model.Trajectory;
import fleetplan.engine.scenario.Scenario;
import fleetplan.engine.scenario.Strategy;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Classes that choose on their own but draw on the same limits: a weakly coupled dynamic program (Adelman and Mersereau,
 * 2008). Values are in the money of period 1.
 */
final class BudgetProblem {
    private final List<PositionModel> models;
    private final Horizon horizon;
    private final Constraints constraints;
    private final double[] discountByPeriod;
    private @Nullable Tabulation tabulation;
    private @Nullable Candidate unlimited;

    /** The first limit is the money budget. */
    static BudgetProblem of(List<? extends PositionModel> models, Horizon horizon, List<Limit> limits) {
        return new BudgetProblem(List.copyOf(models), horizon, new Constraints(limits, horizon.periods()), null);
    }

    static BudgetProblem of(Scenario scenario, List<UnitCash> cash, Strategy.Budgeted strategy) {
        return StrategyTerms.of(scenario, cash, strategy).problem();
    }

    private BudgetProblem(
            List<PositionModel> models, Horizon horizon, Constraints constraints, @Nullable Tabulation tabulation) {
        this.models = models;
        this.horizon = horizon;
        this.constraints = constraints;
        this.tabulation = tabulation;
        discountByPeriod = new double[horizon.periods() + 2];
        Arrays.setAll(discountByPeriod, period -> StrictMath.pow(models.get(0).discount(), period - 1));
    }

    /** The same terms with one amount of money for every window. */
    BudgetProblem withFlatBudget(double amount) {
        BudgetProblem flat = new BudgetProblem(models, horizon, constraints.withFlatBudget(amount), tabulation());
        flat.unlimited = keptUnlimited().under(flat.constraints);
        return flat;
    }

    List<PositionModel> models() {
        return models;
    }

    Horizon horizon() {
        return horizon;
    }

    int periods() {
        return horizon.periods();
    }

    Constraints constraints() {
        return constraints;
    }

    int limits() {
        return constraints.limits().size();
    }

    synchronized Tabulation tabulation() {
        if (tabulation == null) {
            tabulation = Tabulation.of(models, horizon, constraints);
        }
        return tabulation;
    }

    /** A class's period, narrowed to the states that it can reach. */
    Stage stage(int classIndex, int period) {
        return tabulation().ofClass(classIndex).stages().stage(period);
    }

    boolean canFall(int limit) {
        return tabulation().canFall(limit);
    }

    /** Whether even using nothing passes a bound, which must then be negative, and no choice can make up for it. */
    boolean isShortFromTheStart() {
        double[] excess = constraints.excess(new double[constraints.rows()]);
        return IntStream.range(0, excess.length).anyMatch(row -> excess[row] > 0 && !canFall(constraints.limitOf(row)));
    }

    long units() {
        return models.stream().mapToLong(model -> model.start().units()).sum();
    }

    /** The average price of a unit in period 1, which is the scale of what whole units can lose to rounding. */
    double typicalPrice() {
        return fleetPrice(1) / Math.max(1, units());
    }

    /** What it would cost to buy the whole fleet new. */
    double fleetPrice(int period) {
        double sum = 0;
        for (PositionModel model : models) {
            sum += model.start().units() * model.price(period);
        }
        return sum;
    }

    /** What money of a period is worth in period 1. */
    double discount(int period) {
        return discountByPeriod[period];
    }

    Choices choices(int classIndex, int period, int state) {
        return Choices.of(models.get(classIndex), period, state, horizon);
    }

    /** The best plan with no limits. */
    Candidate unlimited() {
        return unlimited != null
                ? unlimited
                : following(i -> ValueTable.optimal(models.get(i), horizon).policy());
    }

    /** Only a problem that is tried at many amounts gives it the room. */
    private synchronized Candidate keptUnlimited() {
        unlimited = unlimited();
        return unlimited;
    }

    /** The plan that keeps every unit for as long as it may. */
    Candidate forcedOnly() {
        return following(i -> Policy.byState(
                models.get(i), (period, state) -> choices(i, period, state).firstAllowed()));
    }

    /** Whatever a search claims, only this replay decides whether a plan fits and what it is worth. */
    Candidate replay(List<Moves> plan) {
        return following(plan::get);
    }

    private Candidate following(IntFunction<Policy> policyOfClass) {
        List<Trajectory> classes = IntStream.range(0, models.size())
                .mapToObj(i -> Trajectory.of(models.get(i), periods(), policyOfClass.apply(i)))
                .toList();
        double value = 0;
        for (Trajectory each : classes) {
            value += each.objective(horizon.endValue());
        }
        double[] usage = constraints.usage(classes);
        return new Candidate(classes.stream().map(Trajectory::moves).toList(), value, usage, constraints);
    }
}
