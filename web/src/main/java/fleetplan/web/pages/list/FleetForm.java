package fleetplan.web.pages.list;

import fleetplan.engine.curves.StarterCurves;
import fleetplan.engine.internal.advice.QuickStart;
import fleetplan.engine.scenario.InvalidScenarioException;
import fleetplan.engine.scenario.Limits;
import fleetplan.engine.scenario.Scenario;
import fleetplan.engine.scenario.Step;
import fleetplan.library.Library;
import fleetplan.web.ui.form.Form;
import java.time.YearMonth;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Reads a scenario from nothing but the units' ages, a price and a life. */
public final class FleetForm {
    private FleetForm() {}

    static Form blank() {
        return Form.of(Map.of(
                "years",
                "10",
                "step",
                Step.YEAR.name(),
                "start",
                Library.defaultStart().toString()));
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

    static Optional<Scenario> read(Form form) {
        if (form.isBlank("class")) {
            form.refuse("class", "Say what the units are, such as Van.");
        }
        double price = form.price("price");
        Step step = form.choice("step", Step.YEAR);
        int life = steps(form, "life", step, StarterCurves.LONGEST_LIFE);
        List<Double> ages = form.smallNumbers("ages");
        if (ages.isEmpty()) {
            form.refuse("ages", "Enter each unit's age, such as 2, 2, 5, 7.");
        }
        int periods = steps(form, "years", step, Limits.HORIZON);
        YearMonth start = form.month("start");
        if (!form.isValid()) {
            return Optional.empty();
        }
        try {
            String name = form.isBlank("name") ? form.text("class") + " replacement plan" : form.text("name");
            return Optional.of(new QuickStart(form.text("class"), price, life, ages, step, periods)
                    .scenario(name)
                    .currency(form.text("currency"))
                    .start(start)
                    .build());
        } catch (InvalidScenarioException invalid) {
            form.refuse(invalid, path -> form.has(path) ? path : "ages");
            return Optional.empty();
        }
    }

    private static int steps(Form form, String name, Step step, int max) {
        long steps = Math.round(form.number(name, 1) * step.perYear());
        if (steps < 1 || steps > max) {
            form.refuse(name, "Must be above 0 and at most " + max / step.perYear() + " years.");
            return 1;
        }
        return (int) steps;
    }
}
