package fleetplan.engine.internal.model;

import fleetplan.engine.internal.reasons.Condition;
import fleetplan.engine.internal.reasons.Reason;

/**
 * The two choices of one kind of unit in one period, at any age. It is kept, or sold for a new one of the same class.
 * Pins can force either, and can have its position join or leave the fleet. Nothing else knows what a choice does.
 */
final class UnitChoices {
    private static final int NEW = 0;

    private final AgeLimits limits;
    private final UnitFigures figures;
    private final States states;
    private final int period;
    private final UnitProfile unit;
    private final boolean needsLaterValue;
    private final boolean isPinnedToChange;
    private final boolean isPinnedToStay;
    private final boolean buys;

    UnitChoices(
            AgeLimits limits,
            UnitFigures figures,
            States states,
            int period,
            UnitProfile unit,
            boolean needsLaterValue) {
        this.limits = limits;
        this.figures = figures;
        this.states = states;
        this.period = period;
        this.unit = unit;
        this.needsLaterValue = needsLaterValue;
        isPinnedToChange = period == unit.replaceIn() || period == unit.leavesIn() || period == unit.joinsIn();
        isPinnedToStay = period <= unit.keptThrough();
        buys = period != unit.leavesIn();
    }

    Choice keep(int state, int age) {
        return new Choice(mayKeep(age), 0, 0, figures.operating(period, unit, age), 0, states.older(state));
    }

    /** What replacing, joining or leaving is at any age. {@link #change} adds the rest. */
    Choice purchase() {
        return new Choice(
                true,
                buys ? figures.price(period) : 0,
                0,
                buys ? figures.operating(period, states.successor(unit.job()), NEW) : 0,
                0,
                buys ? states.bought(unit.job()) : states.ended());
    }

    Choice change(Choice purchase, int age) {
        boolean isAllowed = (age >= limits.minAge() && !isPinnedToStay) || !mayKeep(age);
        return new Choice(
                isAllowed,
                purchase.paid(),
                figures.resale(period, unit, age),
                purchase.operating(),
                purchase.emissions(),
                purchase.next());
    }

    Condition condition(int age) {
        Meter meter = limits.meter();
        return new Condition(
                Math.max(0, age),
                age == PositionModel.EMPTY ? null : meter.shown(unit.reading(), age),
                meter.isPastLife(unit.reading(), age),
                unit.costFactor(),
                unit.reading().pace(),
                figures.operating(period, unit, age),
                mayKeep(age) ? null : isPinnedToChange ? Reason.PIN : limits.reached(unit, age));
    }

    private boolean mayKeep(int age) {
        return !isPinnedToChange
                && (isPinnedToStay || age == PositionModel.EMPTY || limits.allowKeeping(unit, age, needsLaterValue));
    }
}
