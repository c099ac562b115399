package fleetplan.web.views.risk;

import fleetplan.engine.internal.advice.DecisionRules;
import fleetplan.engine.risk.Presets;
import fleetplan.engine.scenario.Driver;
import fleetplan.engine.scenario.RiskSettings;
import fleetplan.engine.scenario.Scenario;
import fleetplan.engine.scenario.Uncertainty;
import fleetplan.reports.risk.RiskWords;
import fleetplan.web.ui.Option;
import fleetplan.web.ui.form.Field;
import fleetplan.web.ui.form.Form;
import fleetplan.web.workspace.Edit;
import fleetplan.web.workspace.ViewRequest;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;

/** The view of the fields that say how unsure the forecasts are, and the edits that read them. */
public record UncertaintyForm(List<Field> margins, List<Field> sampling, List<Option> presets) {
    // The format's paths, so that the scenario's own faults find their fields.
    private static final String PRICE = "risk.uncertainty.price";
    private static final String RESALE = "risk.uncertainty.resale";
    private static final String RUNNING = "risk.uncertainty.running";
    private static final String ENERGY = "risk.uncertainty.energy";
    private static final String UNOBSERVED = "risk.uncertainty.unobserved";
    private static final String DRAWS = "risk.draws";
    private static final String SEED = "risk.seed";

    private static final String USE_PRESET = "preset-uncertainty";
    private static final List<String> PRESET_NAMES = List.of("Fairly sure", "Usual", "Very unsure");

    static UncertaintyForm of(ViewRequest request) {
        RiskSettings settings = Presets.settingsOf(request.scenario());
        Uncertainty margins = settings.uncertainty();
        RiskWords risk = new RiskWords(request.words());
        return new UncertaintyForm(
                Stream.of(
                                margin(request, PRICE, risk.driver(Driver.PRICE), margins.price()),
                                margin(request, RESALE, risk.driver(Driver.RESALE), margins.resale())
                                        .hint("On top of following prices"),
                                margin(request, RUNNING, risk.driver(Driver.RUNNING), margins.running()),
                                request.scenario().hasEnergyCosts()
                                        ? margin(request, ENERGY, risk.driver(Driver.ENERGY), margins.energy())
                                        : null,
                                margin(request, UNOBSERVED, "Unobserved ages", margins.unobserved())
                                        .hint("Extra, for assumed and forecast figures"))
                        .filter(Objects::nonNull)
                        .toList(),
                List.of(
                        request.field(DRAWS, "Futures to simulate", Integer.toString(settings.draws()))
                                .number(),
                        request.field(SEED, "Seed", Integer.toString(settings.seed()))
                                .number()
                                .hint("The same seed gives the same futures")),
                Option.numbered(PRESET_NAMES));
    }

    static List<Edit> edits() {
        return List.of(
                new Edit("set-uncertainty", (scenario, argument, form) -> with(scenario, read(form), form)),
                new Edit(
                        USE_PRESET,
                        (scenario, argument, form) -> with(
                                scenario,
                                Option.chosenFrom(DecisionRules.UNCERTAINTY_PRESETS, argument)
                                        .orElse(Uncertainty.DEFAULT),
                                form)));
    }

    private static Uncertainty read(Form form) {
        Uncertainty margins = new Uncertainty(
                form.percent(PRICE), form.percent(RESALE), form.percent(RUNNING), form.percent(UNOBSERVED));
        return form.has(ENERGY) ? margins.withEnergy(form.percent(ENERGY)) : margins;
    }

    private static Field margin(ViewRequest request, String name, String label, double margin) {
        if (request.pressed().equals(USE_PRESET)) {
            request.forgetTyped(name);
        }
        return request.field(name, label + ", ± %", Form.percentOf(margin)).number();
    }

    private static Scenario with(Scenario scenario, Uncertainty uncertainty, Form form) {
        RiskSettings settings = Presets.settingsOf(scenario);
        return scenario.toBuilder()
                .risk(settings.withSimulation(
                        uncertainty, form.whole(DRAWS, settings.draws()), form.whole(SEED, settings.seed())))
                .build();
    }
}
