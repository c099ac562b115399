package fleetplan.engine.internal.alternatives;

/** An amount in which energy is sold. */
public enum Quantity {
    LITRE(1),
    US_GALLON(3.785411784),
    UK_GALLON(4.54609),
    KWH(1);

    private final double size;

    Quantity(double size) {
        this.size = size;
    }

    /** In litres, or in kWh. */
    double size() {
        return size;
    }
}
