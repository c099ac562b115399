package fleetplan.web.views.alternatives;

import fleetplan.engine.internal.alternatives.Alternatives;
import fleetplan.engine.scenario.EquipmentClass;
import fleetplan.engine.scenario.InvalidScenarioException;
import fleetplan.engine.scenario.Scenario;
import fleetplan.engine.scenario.Successor;
import fleetplan.web.http.Refusal;
import fleetplan.web.ui.Option;
import fleetplan.web.ui.form.Form;
import fleetplan.web.workspace.Edit;
import fleetplan.web.workspace.ViewRequest;
import java.util.List;
import java.util.function.UnaryOperator;

/** What the forms of this view read alike. */
final class Entries {
    private Entries() {}

    /** An edit of the class whose number is its button's argument. */
    @FunctionalInterface
    interface OfClass {
        Scenario apply(Scenario scenario, EquipmentClass equipment, Form form);
    }

    /** The engine's faults go to the field that {@code fieldOf} gives for their path. */
    static Edit edit(String name, OfClass change, UnaryOperator<String> fieldOf) {
        return new Edit(name, (scenario, argument, form) -> {
            try {
                return change.apply(scenario, numbered(scenario.classes(), argument), form);
            } catch (InvalidScenarioException invalid) {
                form.refuse(invalid, fieldOf);
                return scenario;
            }
        });
    }

    /** An edit of one of a class's alternatives. */
    @FunctionalInterface
    interface OfOption {
        Scenario apply(Scenario scenario, EquipmentClass equipment, Successor option);
    }

    /** Its argument is the number of the class, a colon and that of the alternative. */
    static Edit optionEdit(String name, OfOption change) {
        return new Edit(name, (scenario, argument, form) -> {
            EquipmentClass equipment = numbered(scenario.classes(), argument.replaceFirst(":.*", ""));
            return change.apply(
                    scenario, equipment, numbered(Alternatives.of(equipment), argument.replaceFirst(".*:", "")));
        });
    }

    static String action(String name, ViewRequest request) {
        return name + ":" + (request.focus().classIndex().orElse(0) + 1);
    }

    static <T> T numbered(List<T> items, String number) {
        return Option.chosenFrom(items, number)
                .orElseThrow(() -> Refusal.badRequest("That is no longer in the list. Reload the page."));
    }

    /** {@code what} names the figure where it is missing, as in "the price of fuel". */
    static double price(Form form, String name, String what) {
        require(form, name, what);
        return form.price(name);
    }

    static double aboveZero(Form form, String name, String what) {
        require(form, name, what);
        double figure = form.number(name, 1);
        if (figure <= 0) {
            form.refuse(name, "Must be above 0.");
        }
        return figure;
    }

    static double zeroOrMore(Form form, String name, String what) {
        require(form, name, what);
        double figure = form.number(name, 0);
        if (figure < 0) {
            form.refuse(name, "Enter 0 or more.");
        }
        return figure;
    }

    static int whole(Form form, String name, String what) {
        require(form, name, what);
        return form.whole(name, 1);
    }

    private static void require(Form form, String name, String what) {
        if (form.isBlank(name)) {
            form.refuse(name, "Enter " + what + ".");
        }
    }
}
