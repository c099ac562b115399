package fleetplan.engine.internal.alternatives;

import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** What an engine burns. */
public enum Fuel {
    DIESEL(2.68, "diesel|dsl|hvo|gazole|gas[oó]leo|gasolio|дизел"),
    PETROL(2.35, "petrol|gasolin|^gas$|unleaded|e85|benz[iy]n|essence|бензин");

    /** Kilograms of CO2, from the US EPA and EIA. */
    private final double emissionsPerLitre;

    private final Pattern names;

    Fuel(double emissionsPerLitre, String names) {
        this.emissionsPerLitre = emissionsPerLitre;
        this.names = Pattern.compile(names, Pattern.CASE_INSENSITIVE | Pattern.UNICODE_CASE);
    }

    /** As a register or a class's name has it, such as "Unleaded" or "Diesel van". */
    static Optional<Fuel> namedIn(String text) {
        return Stream.of(values())
                .filter(fuel -> fuel.names.matcher(text).find())
                .findFirst();
    }

    public Supply at(double price, Quantity per) {
        return new Supply(price / per.size(), emissionsPerLitre);
    }
}
