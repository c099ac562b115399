package fleetplan.files.register;

import java.util.Locale;

/** What a register's column can hold. */
public enum Role {
    CLASS("Class"),
    YEAR("Year or date"),
    AGE("Age"),
    ID("ID"),
    COUNT("Count"),
    PRICE("Price"),
    LIFE("Service life"),
    STATUS("Status"),
    DEPARTMENT("Department"),
    LABEL("Make and model"),
    FUEL("Fuel"),
    METER("Odometer or hours"),
    USE("Yearly use"),
    RUNNING_COST("Yearly running cost"),
    LIFETIME_COST("Running cost to date"),
    REPLACEMENT_YEAR("Replacement year");

    private final String label;

    Role(String label) {
        this.label = label;
    }

    public String label() {
        return label;
    }

    /** The name of the command's option and of the page's field. */
    public String key() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    /** Whether it only adds to what is known of a unit, so that no unit is lost or asked about for it. */
    public boolean isFact() {
        return compareTo(DEPARTMENT) >= 0;
    }
}
