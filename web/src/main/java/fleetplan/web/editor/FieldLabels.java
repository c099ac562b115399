package fleetplan.web.editor;

import fleetplan.engine.scenario.Scenario;
import fleetplan.text.Figures;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The one name of each of the editor's fields, beside the field and in the list of faults. */
public final class FieldLabels {
    private static final Pattern OWNED = Pattern.compile("(classes|strategies)\\[(\\d{1,6})]\\.(.*)");
    private static final Pattern CURVE_CELL = Pattern.compile("(\\w+)\\[(\\d+)]");
    private static final Pattern FLEET_CELL = Pattern.compile("fleet\\[(\\d{1,9})]\\.(\\w+)");
    private static final Pattern OF_CURVE = Pattern.compile("(growth|observedThrough)\\.(\\w+)(\\.multipliers)?");

    private FieldLabels() {}

    /** A field's place for the list of faults, such as "Van: Price of a new unit"; empty for other fields. */
    public static String place(Scenario scenario, String name) {
        Matcher owned = OWNED.matcher(name);
        if (!owned.matches()) {
            return name.equals("name") ? "Scenario name" : label(name);
        }
        List<String> owners = owned.group(1).equals("classes") ? scenario.classNames() : scenario.strategyNames();
        int index = Integer.parseInt(owned.group(2));
        return (index < owners.size() ? owners.get(index) + ", " : "") + label(owned.group(3));
    }

    /** The label of a field, named without its class or strategy. */
    public static String label(String field) {
        Matcher fleet = FLEET_CELL.matcher(field);
        if (fleet.matches()) {
            return Figures.capitalized(fleet.group(2)) + " in row " + (Integer.parseInt(fleet.group(1)) + 1)
                    + " of units";
        }
        Matcher cell = CURVE_CELL.matcher(field);
        if (cell.matches()) {
            return label(cell.group(1)) + " at age " + cell.group(2);
        }
        Matcher ofCurve = OF_CURVE.matcher(field);
        if (ofCurve.matches()) {
            String growth = ofCurve.group(3) == null ? ", % a year" : " multipliers";
            return Figures.capitalized(ofCurve.group(2))
                    + (ofCurve.group(1).equals("growth") ? growth : " observed to age");
        }
        return switch (field) {
            case "name", "notes", "currency", "budget", "profit", "revenue", "cost", "resale" ->
                Figures.capitalized(field);
            case "step" -> "Plan by";
            case "start" -> "First month";
            case "periods" -> "Periods compared";
            case "discountRate" -> "Discount, % a year";
            case "operatingAt" -> "Count running results at";
            case "endValue" -> "After the horizon, the fleet is";
            case "price" -> "Price of a new unit";
            case "life" -> "Service life";
            case "maxAge" -> "Age limit";
            case "pastLastAge" -> "At the last age in the table";
            case "aliases" -> "Other names in registers";
            case "earnings" -> "Figures you have";
            case "type" -> "Rule";
            case "horizon" -> "Horizon";
            case "age" -> "Replace at age";
            case "budgetPer" -> "Each amount covers";
            case "planBudget" -> "Budget";
            case "budgetGrowth", "planGrowth" -> "Growth, % a year";
            case "basis" -> "Charge each replacement at";
            case "carryOver" -> "Carry unspent money forward";
            case "risk.uncertainty.price" -> "Margin on prices";
            case "risk.uncertainty.resale" -> "Margin on resale values";
            case "risk.uncertainty.running" -> "Margin on running figures";
            case "risk.uncertainty.unobserved" -> "Margin on unobserved ages";
            case "risk.draws" -> "Futures to simulate";
            case "risk.seed" -> "Seed";
            case "risk.horizonCap" -> "Longest horizon to try";
            case "choice.note" -> "Note on your choice";
            default -> "";
        };
    }
}
