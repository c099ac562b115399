package fleetplan.engine.internal.alternatives;

/** What an engine burns. */
public enum Fuel {
    DIESEL(2.68),
    PETROL(2.35);

    /** Kilograms of CO2, from the US EPA and EIA. */
    private final double emissionsPerLitre;

    Fuel(double emissionsPerLitre) {
        this.emissionsPerLitre = emissionsPerLitre;
    }

    public Supply at(double price, Quantity per) {
        return new Supply(price / per.size(), emissionsPerLitre);
    }
}
