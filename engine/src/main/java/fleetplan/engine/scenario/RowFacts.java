package fleetplan.engine.scenario;

import fleetplan.engine.internal.Internal;
import org.jspecify.annotations.Nullable;

/**
 * What is known of a row's positions and of today's units in them, besides their age.
 *
 * @param group the department or site
 * @param use a year, which later units inherit; null for the class's own
 * @param meter of today's unit at the start of period 1; null for its use times its age
 * @param costFactor multiplies the cost of today's unit, and not of its successors
 * @param overhauls how many today's unit has had
 * @param fuel of today's unit; no figure depends on it
 */
@Internal
public record RowFacts(
        @Nullable String label,
        @Nullable String group,
        @Nullable Double use,
        @Nullable Double meter,
        double costFactor,
        Pins pins,
        int overhauls,
        @Nullable String fuel) {
    public static final String ELECTRIC = "Electric";
    public static final RowFacts NONE = new RowFacts(null, null, null, null, 1, Pins.NONE);

    public RowFacts {
        pins = pins.equals(Pins.NONE) ? Pins.NONE : pins;
    }

    public RowFacts(
            @Nullable String label,
            @Nullable String group,
            @Nullable Double use,
            @Nullable Double meter,
            double costFactor,
            Pins pins) {
        this(label, group, use, meter, costFactor, pins, 0, null);
    }

    /** Whether the units have the class's own figures and are free of pins. */
    public boolean isTypical() {
        return use == null && meter == null && costFactor == 1 && overhauls == 0 && pins.equals(Pins.NONE);
    }

    /** Without the names, which no figure depends on. */
    public RowFacts anonymous() {
        return new RowFacts(null, null, use, meter, costFactor, pins, overhauls, null);
    }

    /** Empty where there is none. */
    public String groupOrNone() {
        return group == null ? "" : group;
    }

    public RowFacts withMeter(@Nullable Double newMeter) {
        return new RowFacts(label, group, use, newMeter, costFactor, pins, overhauls, fuel);
    }

    public RowFacts withPins(Pins newPins) {
        return new RowFacts(label, group, use, meter, costFactor, newPins, overhauls, fuel);
    }

    public RowFacts withOverhauls(int count) {
        return new RowFacts(label, group, use, meter, costFactor, pins, count, fuel);
    }

    public RowFacts withFuel(@Nullable String newFuel) {
        return new RowFacts(label, group, use, meter, costFactor, pins, overhauls, newFuel);
    }

    public boolean isElectric() {
        return ELECTRIC.equalsIgnoreCase(fuel);
    }
}
