package fleetplan.engine.internal.alternatives;

import fleetplan.engine.internal.Digits;
import fleetplan.engine.scenario.Energy;
import fleetplan.engine.scenario.Use;

/** A way to state how much fuel or electricity a unit takes. */
public enum Economy {
    MILES_PER_US_GALLON(Quantity.US_GALLON, Use.Unit.MILES, Form.USE_PER_QUANTITY),
    MILES_PER_UK_GALLON(Quantity.UK_GALLON, Use.Unit.MILES, Form.USE_PER_QUANTITY),
    LITRES_PER_100_KM(Quantity.LITRE, Use.Unit.KM, Form.QUANTITY_PER_HUNDRED),
    KM_PER_LITRE(Quantity.LITRE, Use.Unit.KM, Form.USE_PER_QUANTITY),
    LITRES_PER_HOUR(Quantity.LITRE, Use.Unit.HOURS, Form.QUANTITY_PER_USE),
    US_GALLONS_PER_HOUR(Quantity.US_GALLON, Use.Unit.HOURS, Form.QUANTITY_PER_USE),
    KWH_PER_100_MILES(Quantity.KWH, Use.Unit.MILES, Form.QUANTITY_PER_HUNDRED),
    MILES_PER_KWH(Quantity.KWH, Use.Unit.MILES, Form.USE_PER_QUANTITY),
    KWH_PER_100_KM(Quantity.KWH, Use.Unit.KM, Form.QUANTITY_PER_HUNDRED),
    KWH_PER_HOUR(Quantity.KWH, Use.Unit.HOURS, Form.QUANTITY_PER_USE);

    private static final int DIGITS_KEPT = 4;

    private final Quantity quantity;
    private final Use.Unit unit;
    private final Form form;

    private enum Form {
        USE_PER_QUANTITY,
        QUANTITY_PER_USE,
        QUANTITY_PER_HUNDRED
    }

    Economy(Quantity quantity, Use.Unit unit, Form form) {
        this.quantity = quantity;
        this.unit = unit;
        this.form = form;
    }

    public Use.Unit unit() {
        return unit;
    }

    public boolean isElectric() {
        return quantity == Quantity.KWH;
    }

    /** Miles and kilometres convert, but hours do not. */
    public boolean suits(Use.Unit meter) {
        return (unit == Use.Unit.HOURS) == (meter == Use.Unit.HOURS);
    }

    /** For each of a meter's units, which this must {@linkplain #suits suit}, to four digits so that it reads well. */
    public Energy energy(double figure, Supply supply, Use.Unit meter) {
        double taken = taken(figure, meter);
        return Energy.of(
                Digits.rounded(taken * supply.price(), DIGITS_KEPT),
                Digits.rounded(taken * supply.emissions(), DIGITS_KEPT));
    }

    /** A figure in this measure, from one in another that is of the same energy and suits the same meter. */
    double restate(double figure, Economy stated) {
        double ratio = stated.taken(figure, unit) / taken(1, unit);
        return form == Form.USE_PER_QUANTITY ? 1 / ratio : ratio;
    }

    /** In litres or kWh, for each of a meter's units. */
    private double taken(double figure, Use.Unit meter) {
        double quantities = switch (form) {
            case USE_PER_QUANTITY -> 1 / figure;
            case QUANTITY_PER_USE -> figure;
            case QUANTITY_PER_HUNDRED -> figure / 100;
        };
        return quantities * quantity.size() * length(meter) / length(unit);
    }

    private static double length(Use.Unit unit) {
        return unit == Use.Unit.MILES ? Use.KM_PER_MILE : 1;
    }
}
