package fleetplan.web.pages.list;

import fleetplan.engine.internal.textbook.TextbookProblem;
import fleetplan.engine.scenario.Curve;
import fleetplan.engine.scenario.EndValue;
import fleetplan.engine.scenario.InvalidScenarioException;
import fleetplan.engine.scenario.Scenario;
import fleetplan.web.ui.form.Form;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Reads a scenario of exactly what a textbook's problem states. */
public final class TextbookForm {
    // A field's name is its id, and the form shares a page with FleetForm.
    private static final String PREFIX = "problem.";

    public static final String TABLE = PREFIX + "table";
    public static final String PRICE = PREFIX + "price";
    public static final String YEARS = PREFIX + "years";
    public static final String AGE = PREFIX + "age";
    public static final String END_VALUE = PREFIX + "endValue";
    public static final String DISCOUNT_RATE = PREFIX + "discountRate";
    public static final String NAME = PREFIX + "name";

    private TextbookForm() {}

    static Form blank() {
        return Form.of(Map.of(END_VALUE, EndValue.RESALE.name()));
    }

    /** A field's label. */
    public static String label(String field) {
        return switch (field) {
            case TABLE -> "Table by age";
            case PRICE -> "Price of a new unit";
            case YEARS -> "Years to plan for";
            case AGE -> "Age of the unit now";
            case END_VALUE -> "At the end, the unit is";
            case DISCOUNT_RATE -> "Discount rate, % a year";
            case NAME -> "Scenario name";
            default -> "";
        };
    }

    static Optional<Scenario> read(Form form) {
        Map<Curve, List<@Nullable Double>> table = table(form);
        double price = form.price(PRICE);
        int years = form.whole(YEARS, 1);
        if (years < 1 || years > TextbookProblem.MAX_STAGES) {
            form.refuse(YEARS, "Must be from 1 to " + TextbookProblem.MAX_STAGES + ".");
        }
        int age = form.whole(AGE, 0);
        if (age < 0) {
            form.refuse(AGE, "Must be 0 or more.");
        } else if (table.values().stream().anyMatch(column -> age >= column.size())) {
            form.refuse(AGE, "The table has no row for this age.");
        }
        TextbookProblem problem = new TextbookProblem(
                table, price, years, age, form.choice(END_VALUE, EndValue.RESALE), form.percent(DISCOUNT_RATE));
        if (!form.isValid()) {
            return Optional.empty();
        }
        try {
            return Optional.of(problem.scenario(form.isBlank(NAME) ? "Textbook problem" : form.text(NAME)));
        } catch (InvalidScenarioException invalid) {
            form.refuse(
                    invalid, path -> form.has(PREFIX + path) ? PREFIX + path : path.endsWith(".price") ? PRICE : TABLE);
            return Optional.empty();
        }
    }

    private static Map<Curve, List<@Nullable Double>> table(Form form) {
        try {
            return TextbookTable.read(form.typed(TABLE), form.locale());
        } catch (TextbookTable.UnclearException unclear) {
            form.refuse(TABLE, String.valueOf(unclear.getMessage()));
            return Map.of();
        }
    }
}
