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
    STATUS("Status");

    private final String label;

    Role(String label) {
        this.label = label;
    }

    public String label() {
        return label;
    }

    /** The name of the command's option and of the page's field. */
    public String key() {
        return name().toLowerCase(Locale.ROOT);
    }
}
