package fleetplan.web.pages.list;

import fleetplan.engine.curves.StarterCurves;
import fleetplan.engine.curves.StarterScenario;
import fleetplan.engine.scenario.EquipmentClass;
import fleetplan.engine.scenario.FleetRow;
import fleetplan.engine.scenario.InvalidScenarioException;
import fleetplan.engine.scenario.Limits;
import fleetplan.engine.scenario.Scenario;
import fleetplan.engine.scenario.Step;
import fleetplan.web.http.Access;
import fleetplan.web.http.Feature;
import fleetplan.web.http.Replies;
import fleetplan.web.http.Routes;
import fleetplan.web.http.Viewer;
import fleetplan.web.library.Library;
import fleetplan.web.ui.Page;
import fleetplan.web.ui.Templates;
import fleetplan.web.ui.form.FaultSummary;
import fleetplan.web.ui.form.Form;
import io.javalin.http.Context;
import io.javalin.http.HttpStatus;
import java.time.YearMonth;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;

/** Makes a scenario from nothing but the units' ages, a price and a life. */
public final class NewScenario implements Feature {

    private final Library library;

    /** The view record. */
    public record Model(Form form, FaultSummary faults) {}

    public NewScenario(Library library) {
        this.library = library;
    }

    @Override
    public void addTo(Routes routes) {
        routes.get("/new", Access.MEMBER, ctx -> show(ctx, defaults()));
        routes.post("/new", Access.MEMBER, this::create);
    }

    private static Form defaults() {
        return Form.of(Map.of(
                "years",
                "10",
                "step",
                Step.YEAR.name(),
                "start",
                Library.usualStart().toString()));
    }

    private static void show(Context ctx, Form form) {
        Page.send(
                ctx,
                "New scenario",
                Templates.of("scenarios/new.jte", new Model(form, FaultSummary.of(form, NewScenario::label))));
    }

    /** A field's label. */
    public static String label(String field) {
        return switch (field) {
            case "class" -> "Kind of equipment";
            case "price" -> "Price of a new unit";
            case "life" -> "Service life, in years";
            case "ages" -> "Ages of the units you own, in years";
            case "years" -> "Years to plan for";
            case "step" -> "Plan by";
            case "start" -> "First month";
            case "currency" -> "Currency";
            case "name" -> "Scenario name";
            default -> "";
        };
    }

    private void create(Context ctx) {
        Form form = Form.posted(ctx);
        Optional<Scenario> scenario = read(form);
        if (scenario.isPresent()) {
            Replies.seeOther(ctx, Library.pathOf(library.create(scenario.get(), Viewer.of(ctx))));
        } else {
            show(ctx.status(HttpStatus.UNPROCESSABLE_CONTENT), form);
        }
    }

    private static Optional<Scenario> read(Form form) {
        if (form.isBlank("class")) {
            form.refuse("class", "Say what the units are, such as Van.");
        }
        double price = form.number("price", 1);
        if (price <= 0) {
            form.refuse("price", "Must be above 0.");
        }
        Step step = form.choice("step", Step.YEAR);
        int life = steps(form, "life", step, StarterCurves.LONGEST_LIFE);
        List<FleetRow> fleet = fleet(form, step);
        int periods = steps(form, "years", step, Limits.HORIZON);
        YearMonth start = form.month("start");
        if (!form.isValid()) {
            return Optional.empty();
        }
        int lastAge = Math.max(StarterCurves.usualLastAge(life), Math.min(periods, 2 * life));
        try {
            EquipmentClass equipment = StarterCurves.equipment(
                    form.text("class"),
                    price,
                    life,
                    step,
                    StarterScenario.DISCOUNT_RATE,
                    Math.min(lastAge, Limits.AGES - 1));
            String name = form.isBlank("name") ? form.text("class") + " replacement plan" : form.text("name");
            return Optional.of(StarterScenario.of(
                            name,
                            step,
                            periods,
                            List.of(equipment.toBuilder().fleet(fleet).build()))
                    .currency(form.text("currency"))
                    .start(start)
                    .build());
        } catch (InvalidScenarioException invalid) {
            form.refuse(invalid, path -> form.has(path) ? path : "ages");
            return Optional.empty();
        }
    }

    private static List<FleetRow> fleet(Form form, Step step) {
        List<Double> years = form.smallNumbers("ages");
        if (years.isEmpty()) {
            form.refuse("ages", "Enter each unit's age, such as 2, 2, 5, 7.");
        }
        Map<Integer, Integer> countByAge = new TreeMap<>();
        years.forEach(age -> countByAge.merge((int) Math.round(age * step.perYear()), 1, Integer::sum));
        return countByAge.entrySet().stream()
                .map(group -> new FleetRow(group.getKey(), group.getValue()))
                .toList();
    }

    private static int steps(Form form, String name, Step step, int most) {
        long steps = Math.round(form.number(name, 1) * step.perYear());
        if (steps < 1 || steps > most) {
            form.refuse(name, "Must be above 0 and at most " + most / step.perYear() + " years.");
            return 1;
        }
        return (int) steps;
    }
}
