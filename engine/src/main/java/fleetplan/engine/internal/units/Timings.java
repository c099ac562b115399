package fleetplan.engine.internal.units;

import fleetplan.engine.bellman.ValueTable;
import fleetplan.engine.internal.model.Action;
import fleetplan.engine.internal.model.BackwardInduction;
import fleetplan.engine.internal.model.Carbon;
import fleetplan.engine.internal.model.Choice;
import fleetplan.engine.internal.model.Choices;
import fleetplan.engine.internal.model.ClassModel;
import fleetplan.engine.internal.model.Horizon;
import fleetplan.engine.plan.Projection;
import fleetplan.engine.scenario.Scenario;
import fleetplan.engine.scenario.Strategy;
import fleetplan.engine.schedule.Change;
import fleetplan.engine.schedule.Replacement;
import fleetplan.engine.schedule.ScheduleLine;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;

/**
 * Weighs other dates for today's units, over a strategy's horizon and with no limit on money. It makes a class's table
 * when first asked, and holds only the last. For one thread.
 */
public final class Timings {
    private final Scenario scenario;
    private final Projection projection;
    private final Horizon horizon;
    private final Carbon carbon;
    private @Nullable ValueTable table;
    private int tableOfClass;

    public Timings(Scenario scenario, Strategy strategy, Projection projection) {
        this.scenario = scenario;
        this.projection = projection;
        carbon = Carbon.of(strategy);
        horizon = new Horizon(scenario.horizonOf(strategy), scenario.endValue());
    }

    /**
     * What replacing one unit a year later than planned would cost in the money of period 1, with the best choices after
     * either date. Negative where it would save. Empty where it is not replaced, or may not be kept that year.
     */
    public OptionalDouble costOfDelay(UnitOutlook unit) {
        Replacement planned = unit.firstChange().map(ScheduleLine::replacement).orElse(null);
        if (planned == null || planned.change() != Change.REPLACE) {
            return OptionalDouble.empty();
        }
        int state = unit.changes().get(0).state();
        double loss = valueIfReplacedIn(unit.place(), state, planned.period(), planned.period())
                - valueIfReplacedIn(
                        unit.place(),
                        state,
                        planned.period(),
                        planned.period() + scenario.step().perYear());
        return Double.isFinite(loss)
                ? OptionalDouble.of(loss * StrictMath.pow(scenario.discountFactor(), planned.period() - 1))
                : OptionalDouble.empty();
    }

    /** The period in which today's unit would be replaced if money were no object; empty where it would not be. */
    public OptionalInt bestPeriod(UnitOutlook unit) {
        ClassModel model = model(unit.place());
        int state = model.stateOfRow(unit.place().row());
        for (int period = 1; period <= horizon.periods(); period++) {
            int choice = table(unit.place()).choice(period, state);
            Action action = model.action(period, state, choice);
            if (action != Action.KEEP && action != Action.OVERHAUL) {
                return action == Action.REPLACE ? OptionalInt.of(period) : OptionalInt.empty();
            }
            state = Choices.of(model, period, state, horizon).get(choice).next();
        }
        return OptionalInt.empty();
    }

    /** From a state in one period on, in that period's money. */
    private double valueIfReplacedIn(RowPlace place, int stateAtFirst, int from, int replacedIn) {
        ClassModel model = model(place);
        int state = stateAtFirst;
        double value = 0;
        double discount = 1;
        for (int period = from; period < Math.min(replacedIn, horizon.periods() + 1); period++) {
            Choice keep = Choices.of(model, period, state, horizon).get(Choices.KEEP);
            if (!keep.isAllowed()) {
                return BackwardInduction.RULED_OUT;
            }
            value += discount * keep.cashFlow(model.operatingWeight());
            discount *= model.discount();
            state = keep.next();
        }
        return value
                + discount
                        * (replacedIn > horizon.periods()
                                ? horizon.valueAtEnd(model, state)
                                : table(place).valueIfReplaced(replacedIn, state));
    }

    private ClassModel model(RowPlace place) {
        return projection.classes().get(place.classIndex()).cash().model().counting(carbon);
    }

    private ValueTable table(RowPlace place) {
        if (table == null || tableOfClass != place.classIndex()) {
            table = ValueTable.optimal(model(place), horizon);
            tableOfClass = place.classIndex();
        }
        return table;
    }
}
