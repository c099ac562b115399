package fleetplan.engine.internal.model;

import fleetplan.engine.internal.reasons.Condition;
import fleetplan.engine.internal.reasons.Reason;
import fleetplan.engine.scenario.Successor;
import fleetplan.engine.scenario.TableLayout;
import java.util.Objects;

/**
 * The choices of one kind of unit in one period, at any age. It is kept, overhauled, or sold for one of its class's
 * options. Pins can force keeping or replacing, and can have its position join or leave the fleet. Nothing else knows what
 * a choice does.
 */
final class UnitChoices {
    private static final TableLayout.Purchase NEW_OF_OWN_CLASS = new TableLayout.Purchase(0, 0);

    private final HeldClass[] classes;
    private final HeldClass own;
    private final States states;
    private final double carbonPrice;
    private final double emissionScale;
    private final int period;
    private final UnitProfile unit;
    private final boolean needsLaterValue;
    private final boolean isPinnedToChange;
    private final boolean isPinnedToStay;

    UnitChoices(
            HeldClass[] classes, States states, Carbon carbon, int period, UnitProfile unit, boolean needsLaterValue) {
        this.classes = classes;
        this.states = states;
        this.period = period;
        this.unit = unit;
        this.needsLaterValue = needsLaterValue;
        own = classes[unit.classIndex()];
        carbonPrice = carbon.price(period);
        emissionScale = carbon.scale();
        UnitProfile.Dates pins = unit.pins();
        isPinnedToChange = period == pins.replaceIn() || period == pins.leavesIn() || period == pins.joinsIn();
        isPinnedToStay = period <= pins.keptThrough();
    }

    Choice keep(int state, int age) {
        return working(mayKeep(age), 0, own, unit, age, states.older(state));
    }

    /** Whether it is free to have one at some age. */
    boolean hasOverhaul() {
        return unit.overhauled() != null
                && !isPinnedToChange
                && !isPinnedToStay
                && unit.pins().joinsIn() == UnitProfile.Dates.NEVER;
    }

    /** For a unit that {@link #hasOverhaul}. It is allowed where the unit that results may be kept. */
    Choice overhaul(int state, int age) {
        UnitProfile younger = Objects.requireNonNull(unit.overhauled());
        int countedAge = unit.reading().countedAge(age);
        boolean isAllowed = age != PositionModel.EMPTY
                && countedAge
                        >= Objects.requireNonNull(own.equipment().overhaul()).earliestAge()
                && own.limits().allowKeeping(younger, age, needsLaterValue);
        return working(
                isAllowed,
                own.figures().overhaulCost(period, countedAge),
                own,
                younger,
                age,
                states.older(states.overhauled(state)));
    }

    /** What taking an option is at any age, or as the first option, joining or leaving. {@link #change} adds the rest. */
    Choice purchase(int option) {
        if (period == unit.pins().leavesIn() || option >= own.offers().size()) {
            return new Choice(option == 0, 0, 0, 0, 0, states.ended());
        } else if (period == unit.pins().joinsIn()) {
            States.Bought bought =
                    states.bought(unit.job(), states.layout().purchases().indexOf(NEW_OF_OWN_CLASS));
            return working(option == 0, own.figures().price(period), own, bought.unit(), 0, bought.next());
        }
        HeldClass.Offer offer = own.offers().get(option);
        States.Bought bought = states.bought(unit.job(), offer.purchase());
        HeldClass successor = classes[bought.unit().classIndex()];
        double price = successor.figures().price(period, offer.option());
        return working(
                isOpen(offer.option()),
                price,
                successor,
                bought.unit(),
                offer.option().age(),
                bought.next());
    }

    /** A unit that is too young, or pinned to stay, goes only if it cannot be kept. */
    Choice change(Choice purchase, int age, boolean mayKeep, double resale) {
        boolean isAllowed =
                purchase.isAllowed() && (!mayKeep || (age >= own.limits().minAge() && !isPinnedToStay));
        return new Choice(
                isAllowed, purchase.paid(), resale, purchase.operating(), purchase.emissions(), purchase.next());
    }

    boolean mayKeep(int age) {
        return !isPinnedToChange
                && (isPinnedToStay
                        || age == PositionModel.EMPTY
                        || own.limits().allowKeeping(unit, age, needsLaterValue));
    }

    double resale(int age) {
        return own.figures().resale(period, unit, age);
    }

    Condition condition(int age) {
        Meter meter = own.limits().meter();
        return new Condition(
                own.equipment().name(),
                Math.max(0, age),
                unit.reading().countedAge(age),
                own.life(),
                age == PositionModel.EMPTY ? null : meter.shown(unit.reading(), age),
                meter.isPastLife(unit.reading(), age),
                unit.costFactor(),
                unit.reading().pace(),
                own.figures().operating(period, unit, age),
                mayKeep(age)
                        ? null
                        : isPinnedToChange ? Reason.PIN : own.limits().reached(unit, age));
    }

    private boolean isOpen(Successor option) {
        String pinned = unit.pins().with();
        return (pinned != null && period == unit.pins().replaceIn())
                ? pinned.equals(option.className())
                : option.isOpen(period, unit.reading().perYear());
    }

    private Choice working(boolean isAllowed, double paid, HeldClass itsClass, UnitProfile working, int age, int next) {
        double tonnes = itsClass.figures().emissions(period, working, age);
        double operating = itsClass.figures().operating(period, working, age) - carbonPrice * tonnes;
        return new Choice(isAllowed, paid, 0, operating, emissionScale * tonnes, next);
    }
}
