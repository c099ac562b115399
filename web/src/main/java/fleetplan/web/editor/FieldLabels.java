package fleetplan.web.editor;

import fleetplan.engine.internal.fields.Field;
import fleetplan.engine.scenario.Scenario;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The label of a field by its name in the form, beside the field and in the list of faults. */
public final class FieldLabels {
    private static final Pattern OWNED = Pattern.compile("(classes|strategies)\\[(\\d{1,6})]\\.(.*)");
    private static final Pattern IN_CLASS_GRID = Pattern.compile("grid\\.(\\d{1,6})\\.(\\w+)");
    private static final Pattern CELL = Pattern.compile("([\\w.]+)\\[(\\d{1,9})]\\.?(.*)");

    private FieldLabels() {}

    /** A field's place for the list of faults, such as "Van, Price of a new unit"; empty for other fields. */
    public static String place(Scenario scenario, String name) {
        Matcher inGrid = IN_CLASS_GRID.matcher(name);
        if (inGrid.matches()) {
            String key = inGrid.group(2).equals("use") ? "use.perYear" : inGrid.group(2);
            return place(scenario, "classes[" + inGrid.group(1) + "]." + key) + ", in the grid of classes";
        }
        Matcher owned = OWNED.matcher(name);
        if (!owned.matches()) {
            return switch (name) {
                case "name" -> "Scenario name";
                case "planBudget" -> label(Layout.OF_STRATEGY, "budget");
                case "planGrowth" -> label(Layout.OF_STRATEGY, "budgetGrowth");
                default -> label(Layout.SETTINGS, name);
            };
        }
        boolean ofClass = owned.group(1).equals("classes");
        List<String> owners = ofClass ? scenario.classNames() : scenario.strategyNames();
        int index = Integer.parseInt(owned.group(2));
        return (index < owners.size() ? owners.get(index) + ", " : "")
                + label(ofClass ? Layout.OF_CLASS : Layout.OF_STRATEGY, owned.group(3));
    }

    /** The label of one of a record's fields, or of a cell in one of its grids. */
    static String label(Map<String, ? extends Field<?, ?>> fields, String path) {
        Matcher cell = CELL.matcher(path);
        Field<?, ?> field = fields.get(cell.matches() ? cell.group(1) : path);
        if (field == null) {
            return path.equals(Earnings.KEY) ? "Figures you have" : "";
        } else if (!cell.matches()) {
            return field.label();
        } else if (cell.group(3).isEmpty()) {
            return field.label() + " at age " + cell.group(2);
        }
        return Layout.columns(field.kind()).stream()
                .filter(column -> column.key().equals(cell.group(3)))
                .map(column -> column.label() + " in row " + (Integer.parseInt(cell.group(2)) + 1) + " of "
                        + field.label().toLowerCase(Locale.ROOT))
                .findFirst()
                .orElse("");
    }
}
