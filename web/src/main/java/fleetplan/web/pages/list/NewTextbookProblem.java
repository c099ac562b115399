package fleetplan.web.pages.list;

import fleetplan.engine.internal.textbook.TextbookProblem;
import fleetplan.engine.scenario.Curve;
import fleetplan.engine.scenario.EndValue;
import fleetplan.engine.scenario.InvalidScenarioException;
import fleetplan.engine.scenario.Scenario;
import fleetplan.library.Library;
import fleetplan.web.http.Access;
import fleetplan.web.http.Feature;
import fleetplan.web.http.Replies;
import fleetplan.web.http.Routes;
import fleetplan.web.http.ScenarioPages;
import fleetplan.web.http.Viewer;
import fleetplan.web.ui.Page;
import fleetplan.web.ui.Templates;
import fleetplan.web.ui.form.FaultSummary;
import fleetplan.web.ui.form.Form;
import io.javalin.http.Context;
import io.javalin.http.HttpStatus;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Makes a scenario of exactly what a textbook's problem states, and opens its working. */
public final class NewTextbookProblem implements Feature {
    private static final String PATH = "/new/textbook";

    private final Library library;

    /** The view record. */
    public record Model(Form form, FaultSummary faults) {}

    public NewTextbookProblem(Library library) {
        this.library = library;
    }

    @Override
    public void addTo(Routes routes) {
        routes.get(PATH, Access.MEMBER, ctx -> show(ctx, Form.of(Map.of("endValue", EndValue.RESALE.name()))));
        routes.post(PATH, Access.MEMBER, this::create);
    }

    /** A field's label. */
    public static String label(String field) {
        return switch (field) {
            case "table" -> "Table by age";
            case "price" -> "Price of a new unit";
            case "years" -> "Years to plan for";
            case "age" -> "Age of the unit now";
            case "endValue" -> "At the end, the unit is";
            case "discountRate" -> "Discount rate, % a year";
            case "name" -> "Scenario name";
            default -> "";
        };
    }

    private static void show(Context ctx, Form form) {
        Page.send(
                ctx,
                "Textbook problem",
                Templates.of(
                        "pages/list/textbook.jte", new Model(form, FaultSummary.of(form, NewTextbookProblem::label))));
    }

    private void create(Context ctx) {
        Form form = Form.posted(ctx);
        Optional<Scenario> scenario = read(form);
        if (scenario.isPresent()) {
            Replies.seeOther(
                    ctx,
                    ScenarioPages.working(
                            library.create(scenario.get(), Viewer.of(ctx).name())));
        } else {
            show(ctx.status(HttpStatus.UNPROCESSABLE_CONTENT), form);
        }
    }

    private static Optional<Scenario> read(Form form) {
        Map<Curve, List<@Nullable Double>> table = table(form);
        double price = form.amount("price", 1);
        if (price <= 0) {
            form.refuse("price", "Must be above 0.");
        }
        int years = form.whole("years", 1);
        if (years < 1 || years > TextbookProblem.MAX_STAGES) {
            form.refuse("years", "Must be from 1 to " + TextbookProblem.MAX_STAGES + ".");
        }
        int age = form.whole("age", 0);
        if (age < 0) {
            form.refuse("age", "Must be 0 or more.");
        } else if (table.values().stream().anyMatch(column -> age >= column.size())) {
            form.refuse("age", "The table has no row for this age.");
        }
        TextbookProblem problem = new TextbookProblem(
                table, price, years, age, form.choice("endValue", EndValue.RESALE), form.percent("discountRate"));
        if (!form.isValid()) {
            return Optional.empty();
        }
        try {
            return Optional.of(problem.scenario(form.isBlank("name") ? "Textbook problem" : form.text("name")));
        } catch (InvalidScenarioException invalid) {
            form.refuse(invalid, path -> form.has(path) ? path : path.endsWith(".price") ? "price" : "table");
            return Optional.empty();
        }
    }

    private static Map<Curve, List<@Nullable Double>> table(Form form) {
        try {
            return TextbookTable.read(form.typed("table"), form.locale());
        } catch (TextbookTable.UnclearException unclear) {
            form.refuse("table", String.valueOf(unclear.getMessage()));
            return Map.of();
        }
    }
}
