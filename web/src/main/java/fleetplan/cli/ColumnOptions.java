package fleetplan.cli;

import fleetplan.files.register.Role;
import java.util.EnumMap;
import java.util.Map;
import picocli.CommandLine.Option;

/** The options of {@code import} that name a column. */
final class ColumnOptions {
    private final Map<Role, String> named = new EnumMap<>(Role.class);

    @Option(
            names = "--class",
            paramLabel = "COL",
            description = "The column of the class. COL is a header, a column's letter, or none.")
    void classColumn(String name) {
        named.put(Role.CLASS, name);
    }

    @Option(names = "--year", paramLabel = "COL", description = "The column of the build year or date.")
    void yearColumn(String name) {
        named.put(Role.YEAR, name);
    }

    @Option(
            names = "--age",
            paramLabel = "COL",
            description = "The column of the age, in years unless its header says months.")
    void ageColumn(String name) {
        named.put(Role.AGE, name);
    }

    @Option(names = "--id", paramLabel = "COL", description = "The column of the unit's id.")
    void idColumn(String name) {
        named.put(Role.ID, name);
    }

    @Option(names = "--count", paramLabel = "COL", description = "The column of the number of units.")
    void countColumn(String name) {
        named.put(Role.COUNT, name);
    }

    @Option(names = "--price", paramLabel = "COL", description = "The column of one unit's price.")
    void priceColumn(String name) {
        named.put(Role.PRICE, name);
    }

    @Option(names = "--life", paramLabel = "COL", description = "The column of the service life.")
    void lifeColumn(String name) {
        named.put(Role.LIFE, name);
    }

    @Option(
            names = "--status",
            paramLabel = "COL",
            description = "The column that says which units are sold or disposed of.")
    void statusColumn(String name) {
        named.put(Role.STATUS, name);
    }

    @Option(
            names = {"--group", "--department"},
            paramLabel = "COL",
            description = "The column of the department or site.")
    void departmentColumn(String name) {
        named.put(Role.DEPARTMENT, name);
    }

    @Option(names = "--label", paramLabel = "COL", description = "The column of the make and model.")
    void labelColumn(String name) {
        named.put(Role.LABEL, name);
    }

    @Option(names = "--fuel", paramLabel = "COL", description = "The column of the fuel, such as diesel or electric.")
    void fuelColumn(String name) {
        named.put(Role.FUEL, name);
    }

    @Option(names = "--meter", paramLabel = "COL", description = "The column of the odometer or hour meter.")
    void meterColumn(String name) {
        named.put(Role.METER, name);
    }

    @Option(names = "--use", paramLabel = "COL", description = "The column of a year's miles, kilometres or hours.")
    void useColumn(String name) {
        named.put(Role.USE, name);
    }

    @Option(names = "--running-cost", paramLabel = "COL", description = "The column of a year's running cost.")
    void runningCostColumn(String name) {
        named.put(Role.RUNNING_COST, name);
    }

    @Option(names = "--lifetime-cost", paramLabel = "COL", description = "The column of the running cost to date.")
    void lifetimeCostColumn(String name) {
        named.put(Role.LIFETIME_COST, name);
    }

    @Option(
            names = "--replacement-year",
            paramLabel = "COL",
            description = "The column of the planned replacement year or date.")
    void replacementYearColumn(String name) {
        named.put(Role.REPLACEMENT_YEAR, name);
    }

    Map<Role, String> named() {
        return named;
    }
}
