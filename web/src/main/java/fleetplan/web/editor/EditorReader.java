package fleetplan.web.editor;

import fleetplan.engine.scenario.Budget;
import fleetplan.engine.scenario.EquipmentClass;
import fleetplan.engine.scenario.InvalidScenarioException;
import fleetplan.engine.scenario.Scenario;
import fleetplan.engine.scenario.Strategy;
import fleetplan.web.ui.form.Form;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Applies a posted editor to the scenario that it was drawn from. */
public final class EditorReader {
    private static final Pattern EDITOR_FIELD = Pattern.compile("(classes|strategies)\\[.*");

    private final Form form;
    private final Scenario base;
    private final Window window;

    private EditorReader(Form form, Scenario base, Window window) {
        this.form = form;
        this.base = base;
        this.window = window;
    }

    /** The edited scenario; empty where there are faults, which are then all on the form. */
    public static Optional<Scenario> read(Form form, Scenario base, Window window) {
        EditorReader reader = new EditorReader(form, base, window);
        // A field cannot hold every text, so reading an untouched editor could otherwise count as a change.
        return reader.isUntouched() ? Optional.of(base) : reader.scenario();
    }

    private boolean isUntouched() {
        Map<String, String> drawn = FieldTexts.of(base, window);
        return Stream.concat(drawn.keySet().stream(), form.names().stream().filter(EDITOR_FIELD.asMatchPredicate()))
                .allMatch(name -> isAsDrawn(form.typed(name), drawn.getOrDefault(name, "")));
    }

    /** A one-line field drops line ends, and a browser rewrites them in a longer one. */
    private static boolean isAsDrawn(String typed, String drawn) {
        return typed.equals(drawn.replaceAll("\r\n?", "\n")) || typed.equals(drawn.replaceAll("[\r\n]", ""));
    }

    private Optional<Scenario> scenario() {
        Scenario.Builder scenario = base.toBuilder()
                .name(form.text("name"))
                .notes(form.text("notes"))
                .currency(form.text("currency"))
                .step(form.choice("step", base.step()))
                .start(form.month("start"))
                .periods(form.whole("periods", base.periods()))
                .discountRate(form.percent("discountRate"))
                .operatingAt(form.choice("operatingAt", base.operatingAt()))
                .endValue(form.choice("endValue", base.endValue()));
        ClassReader classReader = new ClassReader(form, window);
        List<EquipmentClass> classes = new ArrayList<>(base.classes());
        EquipmentClass edited = classReader.read(window.equipment(base));
        scenario.renameClass(classes.set(window.classIndex(), edited).name(), edited.name());
        List<Strategy> strategies = IntStream.range(0, base.strategies().size())
                .mapToObj(this::strategy)
                .toList();
        for (int i = 0; i < strategies.size(); i++) {
            scenario.renameStrategy(
                    base.strategies().get(i).name(), strategies.get(i).name());
        }
        try {
            return Optional.of(scenario.classes(classes).strategies(strategies).build())
                    .filter(valid -> form.isValid());
        } catch (InvalidScenarioException invalid) {
            form.refuse(invalid, path -> fieldOf(classReader.fieldOf(path)));
            return Optional.empty();
        }
    }

    /** Lists are typed in one field, and a clash of class names is shown on the class being edited. */
    private String fieldOf(String path) {
        return path.matches("classes\\[\\d+]\\.name")
                ? window.name("name")
                : path.replaceFirst("(budget|multipliers)\\[\\d+]$", "$1");
    }

    private Strategy strategy(int index) {
        String path = "strategies[" + index + "].";
        String name = form.text(path + "name");
        Integer horizon = form.optionalWhole(path + "horizon");
        return switch (form.choice(path + "type", StrategyType.OPTIMAL)) {
            case OPTIMAL -> new Strategy.Optimal(name, horizon);
            case THRESHOLD -> new Strategy.Threshold(name, horizon);
            case FIXED_AGE -> new Strategy.FixedAge(name, horizon, form.optionalWhole(path + "age"));
            case WITHIN_BUDGET -> new Strategy.WithinBudget(name, horizon, budget(path));
            case OLDEST_FIRST -> new Strategy.OldestFirst(name, horizon, budget(path));
        };
    }

    private Budget budget(String path) {
        if (form.isBlank(path + "budget")) {
            form.refuse(path + "budget", "Enter a budget.");
        }
        return new Budget(
                form.numbers(path + "budget", 0),
                form.choice(path + "budgetPer", Budget.Per.STEP),
                form.percent(path + "budgetGrowth"),
                form.choice(path + "basis", Budget.Basis.NET),
                !form.isBlank(path + "carryOver"));
    }
}
