package fleetplan.web.editor;

import fleetplan.engine.curves.AssumedCurves;
import fleetplan.engine.scenario.Curve;
import fleetplan.engine.scenario.EquipmentClass;
import fleetplan.engine.scenario.InvalidScenarioException;
import fleetplan.engine.scenario.Scenario;
import fleetplan.engine.scenario.ScenarioFields;
import fleetplan.engine.scenario.Strategy;
import fleetplan.engine.scenario.StrategyType;
import fleetplan.web.ui.form.Form;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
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
        Set<String> touched = touchedFields(form, base, window).collect(Collectors.toSet());
        if (touched.isEmpty()) {
            return Optional.of(base);
        }
        form.names().stream()
                .filter(name -> TypedEntries.isEditorField(name) && !touched.contains(name))
                .forEach(form::markUntouched);
        return reader.scenario();
    }

    /** Whether figures by age that were not typed over have followed a new price or life, so that the form's are stale. */
    public static boolean hasFollowed(Editing drawn, Editing edited) {
        EquipmentClass before = drawn.window().equipment(drawn.scenario());
        EquipmentClass after = edited.window().equipment(edited.scenario());
        return (after.price() != before.price() || !Objects.equals(after.life(), before.life()))
                && after.origin().follows().stream()
                        .anyMatch(curve -> !Objects.equals(
                                before.curves().get(curve), after.curves().get(curve)));
    }

    static Stream<String> touchedFields(Form form, Scenario base, Window window) {
        Map<String, String> drawn = FieldTexts.of(base, window);
        return Stream.concat(drawn.keySet().stream(), form.names().stream().filter(EDITOR_FIELD.asMatchPredicate()))
                .filter(name -> !isAsDrawn(form.typed(name), drawn.getOrDefault(name, "")));
    }

    /** A one-line field drops line ends, and a browser rewrites them in a longer one. */
    private static boolean isAsDrawn(String typed, String drawn) {
        return typed.equals(drawn)
                || typed.equals(drawn.replaceAll("\r\n?", "\n"))
                || typed.equals(drawn.replaceAll("[\r\n]", ""));
    }

    private Optional<Scenario> scenario() {
        FormReader root = new FormReader(form);
        Scenario.Builder scenario = ScenarioFields.read(root.except("classes", "strategies", "risk", "choice", "fund")
                        .source(ScenarioFields.SHAPE))
                // If it cannot be read, the horizons are still checked against what it was.
                .periods(form.whole("periods", base.periods()))
                .risk(base.risk())
                .choice(base.choice())
                .fund(base.fund());
        List<EquipmentClass> classes = new ArrayList<>(base.classes());
        EquipmentClass shown = window.equipment(base);
        EquipmentClass edited = AssumedCurves.follow(shown, new ClassReader(form, root, window).read(shown), base);
        scenario.renameClass(classes.set(window.classIndex(), edited).name(), edited.name());
        List<Strategy> strategies = IntStream.range(0, base.strategies().size())
                .mapToObj(i -> root.at("strategies[" + i + "]").object(StrategyType.SHAPE))
                .toList();
        for (int i = 0; i < strategies.size(); i++) {
            scenario.renameStrategy(
                    base.strategies().get(i).name(), strategies.get(i).name());
        }
        try {
            return Optional.of(scenario.classes(classes).strategies(strategies).build())
                    .filter(valid -> form.isValid());
        } catch (InvalidScenarioException invalid) {
            form.refuse(invalid, path -> fieldOf(root.fieldOf(path)));
            return Optional.empty();
        }
    }

    /** A clash of class names is shown on the class being edited, and too short a curve on its first missing age. */
    private String fieldOf(String path) {
        if (path.matches("classes\\[\\d+]\\.name")) {
            return window.name("name");
        }
        return path.equals(window.name("resale")) ? window.curveCell(Curve.RESALE, 1) : path;
    }
}
