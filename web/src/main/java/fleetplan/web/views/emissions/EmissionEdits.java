package fleetplan.web.views.emissions;

import fleetplan.compute.RequestMemory;
import fleetplan.compute.SolverFootprint;
import fleetplan.engine.scenario.InvalidScenarioException;
import fleetplan.engine.scenario.Limits;
import fleetplan.engine.scenario.Scenario;
import fleetplan.engine.scenario.Strategy;
import fleetplan.text.Digits;
import fleetplan.text.Figures;
import fleetplan.text.NumberParser;
import fleetplan.text.Wording;
import fleetplan.web.editor.Additions;
import fleetplan.web.http.Refusal;
import fleetplan.web.ui.form.Form;
import fleetplan.web.workspace.Edit;
import java.time.YearMonth;
import java.util.List;
import java.util.OptionalInt;

/** The strategies that the Emissions view's buttons add. */
final class EmissionEdits {
    static final String TARGET_FIELD = "emissionTarget";

    /** Its argument is the place of the strategy whose budget it keeps to. */
    static final String ADD_TARGET = "emission-target";

    /** Its argument is a carbon price. */
    static final String ADD_POINT = "emission-point";

    static final List<Edit> ALL = List.of(
            new Edit(ADD_TARGET, EmissionEdits::addTarget).clearing(TARGET_FIELD),
            new Edit(ADD_POINT, (scenario, argument, form) -> addPoint(scenario, argument)));

    private EmissionEdits() {}

    /** The strategy that a point of the curve stands for. */
    static Strategy pricedAt(Scenario scenario, double carbonPrice) {
        return new Strategy.Optimal("", scenario.longestHorizon(), carbonPrice == 0 ? List.of() : List.of(carbonPrice));
    }

    /** Such as "half by 2035", in the scenario's last reported year. */
    static String example(Scenario scenario) {
        int years = (scenario.periods() - 1) / scenario.step().perYear();
        YearMonth start = scenario.start();
        return "half by " + (start == null ? "year " + (years + 1) : Integer.toString(start.getYear() + years));
    }

    private static Scenario addPoint(Scenario scenario, String argument) {
        if (!argument.matches("\\d{1,30}(\\.\\d{1,30})?")) {
            throw Refusal.badRequest("There is no such plan to add.");
        }
        double price = Double.parseDouble(argument);
        String name =
                price == 0 ? "Cheapest" : "Carbon at " + new Wording(scenario).withCurrency(Figures.amount(price));
        return add(scenario, name, pricedAt(scenario, price));
    }

    private static Scenario addTarget(Scenario scenario, String argument, Form form) {
        Strategy terms = scenario.strategies().stream()
                .skip(Digits.parse(argument).orElse(Integer.MAX_VALUE))
                .findFirst()
                .orElseThrow(() -> Refusal.badRequest("That strategy has changed meanwhile. Try again."));
        TypedTarget typed = TypedTarget.parse(form.text(TARGET_FIELD), NumberParser.forLocale(form.locale()))
                .orElse(null);
        if (typed == null) {
            String example = example(scenario);
            return refused(
                    scenario,
                    form,
                    "Say how much and by when, such as \"" + example + "\", \"" + example.replace("half", "40% less")
                            + "\" or \"" + example.replace("half", "500 tonnes") + "\".");
        }
        OptionalInt period = typed.period(scenario);
        if (typed.isShare() && typed.amount() > 1) {
            return refused(scenario, form, "Emissions cannot fall by more than 100%.");
        } else if (period.isEmpty()) {
            return refused(
                    scenario,
                    form,
                    "This plan has no dates. Count its years, as in \"" + example(scenario)
                            + "\", or give it a first month.");
        } else if (period.getAsInt() < 1) {
            return refused(scenario, form, "That is before the plan starts.");
        } else if (period.getAsInt() > Limits.HORIZON) {
            return refused(
                    scenario, form, "A plan looks at most " + new Wording(scenario).steps(Limits.HORIZON) + " ahead.");
        }
        try {
            // The limits on a scenario's size come before any work over the target's horizon.
            Scenario reaching = add(
                    scenario, typed.name(), new Strategy.Optimal("", Math.max(scenario.periods(), period.getAsInt())));
            RequestMemory.reserve(new SolverFootprint(reaching).toReplan(1, false));
            return add(
                    scenario,
                    typed.name(),
                    typed.target(scenario, period.getAsInt()).strategy(scenario, terms));
        } catch (InvalidScenarioException invalid) {
            form.refuse(invalid, path -> TARGET_FIELD);
            return scenario;
        }
    }

    private static Scenario refused(Scenario scenario, Form form, String why) {
        form.refuse(TARGET_FIELD, why);
        return scenario;
    }

    private static Scenario add(Scenario scenario, String name, Strategy strategy) {
        return Additions.strategy(scenario, name, free -> strategy.with(free, strategy.horizon()));
    }
}
