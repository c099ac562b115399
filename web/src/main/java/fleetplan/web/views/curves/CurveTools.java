package fleetplan.web.views.curves;

import fleetplan.engine.cash.EconomicLife;
import fleetplan.engine.curves.CurveEdits;
import fleetplan.engine.curves.Forecast;
import fleetplan.engine.internal.advice.CurveRules;
import fleetplan.engine.scenario.ByAge;
import fleetplan.engine.scenario.Curve;
import fleetplan.engine.scenario.EquipmentClass;
import fleetplan.engine.scenario.InvalidScenarioException;
import fleetplan.engine.scenario.Scenario;
import fleetplan.text.Wording;
import fleetplan.web.ui.Option;
import fleetplan.web.ui.form.Field;
import fleetplan.web.ui.form.Form;
import fleetplan.web.workspace.Edit;
import fleetplan.web.workspace.ViewRequest;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The view of the forms that forecast a class's curves and that start them afresh, and what their buttons do.
 *
 * @param model the class to follow; null where no other class has anything to offer
 * @param redo null where there is no earlier forecast
 */
public record CurveTools(
        int classIndex,
        Field lastAge,
        List<Field> methods,
        @Nullable Field model,
        @Nullable Field redo,
        Field price,
        Field life) {
    private static final String LAST_AGE = "forecast.lastAge";
    private static final String MODEL = "forecast.model";
    private static final String REDO = "forecast.redo";
    private static final String LIKE = "LIKE";
    private static final String STARTER = "starter.";

    static CurveTools of(ViewRequest request, int index, EconomicLife economicLife) {
        Scenario scenario = request.scenario();
        EquipmentClass equipment = scenario.classes().get(index);
        String steps = "In " + request.words().step() + "s";
        int firstForecastAfter = equipment.curves().values().stream()
                .mapToInt(ByAge::observedThrough)
                .filter(age -> age >= 0)
                .reduce(equipment.lastAge(), Math::min);
        List<Option> models = IntStream.range(0, scenario.classes().size())
                .filter(other -> other != index && scenario.classes().get(other).lastAge() > firstForecastAfter)
                .mapToObj(other -> new Option(
                        Integer.toString(other), scenario.classes().get(other).name()))
                .toList();
        List<Option> methods = new ArrayList<>(List.of(
                new Option(Forecast.Trend.SUGGESTED.name(), "Suggested"),
                new Option(Forecast.Trend.LINEAR.name(), "Straight line"),
                new Option(Forecast.Trend.GEOMETRIC.name(), "Steady percentage"),
                new Option(Forecast.Trend.HOLD.name(), "Hold the last value")));
        if (!models.isEmpty()) {
            methods.add(new Option(LIKE, "Like another class"));
        }
        boolean hasForecasts = equipment.curves().values().stream()
                .anyMatch(curve -> curve.observedThrough() >= 0 && curve.observedThrough() < curve.lastAge());
        return new CurveTools(
                index,
                request.field(
                                LAST_AGE,
                                "Forecast up to age",
                                Integer.toString(CurveEdits.ampleLastAge(equipment, scenario)))
                        .number()
                        .hint(steps + ". The curves now end at " + equipment.lastAge() + "."),
                equipment.curves().keySet().stream()
                        .map(curve -> request.field(
                                        method(curve),
                                        Wording.curve(curve) + " goes on as",
                                        methods.get(0).value())
                                .select(methods))
                        .toList(),
                models.isEmpty()
                        ? null
                        : request.field(MODEL, "Class to follow", "").select(models),
                hasForecasts
                        ? request.field(REDO, "Also redo the earlier forecasts", "")
                                .checkbox()
                        : null,
                request.field(STARTER + "price", "Price when new", Form.textOf(equipment.price()))
                        .number(),
                request.field(
                                STARTER + "life",
                                "Expected life",
                                Integer.toString(Objects.requireNonNullElse(equipment.life(), economicLife.periods())))
                        .number()
                        .hint(steps));
    }

    public boolean forecastRefused() {
        return Stream.concat(Stream.of(lastAge), methods.stream())
                .anyMatch(field -> !field.fault().isEmpty());
    }

    public boolean starterRefused() {
        return !price.fault().isEmpty() || !life.fault().isEmpty();
    }

    static List<Edit> edits() {
        return List.of(
                ClassEdit.named(
                        Edit.EXTEND_CURVES,
                        (equipment, scenario, form) -> CurveRules.extendPastHorizon(equipment, scenario)),
                ClassEdit.named("forecast", CurveTools::forecast),
                ClassEdit.named("starter-curves", CurveTools::restart));
    }

    private static EquipmentClass forecast(EquipmentClass equipment, Scenario scenario, Form form) {
        int lastAge = form.whole(LAST_AGE, equipment.lastAge());
        boolean redo = !form.isBlank(REDO);
        int min = redo ? 1 : equipment.lastAge() + 1;
        if (lastAge < min) {
            form.refuse(LAST_AGE, "Enter an age of " + min + " or more.");
            return equipment;
        }
        Function<Curve, Forecast> chosen = curve -> form.text(method(curve)).equals(LIKE)
                ? new Forecast.Like(scenario.classes().get(ClassEdit.indexIn(scenario, form.text(MODEL))))
                : form.choice(method(curve), Forecast.Trend.SUGGESTED);
        try {
            return redo
                    ? CurveEdits.forecastAfresh(equipment, lastAge, chosen)
                    : CurveEdits.extend(equipment, lastAge, chosen);
        } catch (InvalidScenarioException refused) {
            form.refuse(refused, path -> "forecast." + path);
            return equipment;
        }
    }

    private static EquipmentClass restart(EquipmentClass equipment, Scenario scenario, Form form) {
        try {
            return CurveEdits.restart(
                    equipment, form.amount(STARTER + "price", 1), form.whole(STARTER + "life", 1), scenario);
        } catch (InvalidScenarioException refused) {
            form.refuse(refused, path -> STARTER + path);
            return equipment;
        }
    }

    private static String method(Curve curve) {
        return "forecast." + curve.key();
    }
}
