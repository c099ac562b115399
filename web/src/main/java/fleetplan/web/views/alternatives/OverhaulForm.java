package fleetplan.web.views.alternatives;

import fleetplan.engine.internal.alternatives.Alternatives;
import fleetplan.engine.scenario.EquipmentClass;
import fleetplan.engine.scenario.Overhaul;
import fleetplan.engine.scenario.Scenario;
import fleetplan.web.ui.form.Form;
import fleetplan.web.workspace.Edit;
import fleetplan.web.workspace.ViewRequest;
import java.util.List;
import java.util.stream.Stream;

/** Allows a class an overhaul, and takes it away. */
final class OverhaulForm {
    static final String REMOVE = "remove-overhaul";

    private static final String ALLOW = "allow-overhaul";
    private static final String COST = "rebuild.cost";
    private static final String TAKES_OFF = "rebuild.takesOff";
    private static final String FROM_AGE = "rebuild.fromAge";
    private static final String TIMES = "rebuild.times";

    private OverhaulForm() {}

    static Panel of(ViewRequest request) {
        String steps = request.words().step() + "s";
        return new Panel(
                List.of(new Panel.Group(
                        "One overhaul",
                        List.of(
                                request.field(COST, "Costs", "").number(),
                                request.field(TAKES_OFF, "Takes off, in " + steps, "")
                                        .number(),
                                request.field(FROM_AGE, "From age", "").number().placeholder("as it takes off"),
                                request.field(TIMES, "Times a unit", "1").number()))),
                "The unit then runs and sells as one that much younger, by age and by meter.",
                ALLOW,
                Entries.action(ALLOW, request),
                "Allow the overhaul");
    }

    static Stream<Edit> edits() {
        return Stream.of(
                Entries.edit(ALLOW, OverhaulForm::allow, OverhaulForm::fieldOf)
                        .clearing(COST, TAKES_OFF, FROM_AGE, TIMES),
                Entries.edit(
                        REMOVE,
                        (scenario, equipment, form) ->
                                Alternatives.put(scenario, List.of(Alternatives.withOverhaul(equipment, null))),
                        path -> path));
    }

    private static Scenario allow(Scenario scenario, EquipmentClass equipment, Form form) {
        Overhaul overhaul = new Overhaul(
                List.of(Entries.price(form, COST, "what an overhaul costs")),
                Entries.whole(form, TAKES_OFF, "the age that it takes off"),
                form.optionalWhole(FROM_AGE),
                form.whole(TIMES, 1));
        return form.isValid()
                ? Alternatives.put(scenario, List.of(Alternatives.withOverhaul(equipment, overhaul)))
                : scenario;
    }

    private static String fieldOf(String path) {
        return Stream.of(TAKES_OFF, FROM_AGE, TIMES)
                .filter(field -> path.endsWith(field.substring(field.indexOf('.'))))
                .findFirst()
                .orElse(COST);
    }
}
