package fleetplan.web.editor;

import fleetplan.engine.curves.StarterCurves;
import fleetplan.engine.scenario.EquipmentClass;
import fleetplan.engine.scenario.Scenario;
import fleetplan.engine.scenario.Strategy;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** A scenario with the editor's window on it, and the editor's own buttons, which change its shape. */
public record Editing(Scenario scenario, Window window) {
    private static final int NEW_CLASS_YEARS = 8;

    public Editing {
        window = window.within(scenario);
    }

    /** What a button does; empty where it is not one of the editor's. */
    public Optional<Editing> after(String action, int argument) {
        return Optional.ofNullable(
                switch (action) {
                    case "add-class" -> addClass();
                    case "remove-class" -> removeClass();
                    case "add-strategy" ->
                        with(Additions.strategy(
                                scenario,
                                "Strategy " + (scenario.strategies().size() + 1),
                                name -> new Strategy.FixedAge(name, null, null)));
                    case "remove-strategy" -> removeStrategy(argument);
                    case "fleet-page" -> new Editing(scenario, new Window(window.classIndex(), argument));
                    default -> null;
                });
    }

    /** The name of the class that the editor shows. */
    public String className() {
        return window.equipment(scenario).name();
    }

    /** How many rows of units the class that the editor shows has. */
    public int fleetRows() {
        return window.equipment(scenario).fleet().size();
    }

    public Editing with(Scenario changed) {
        return new Editing(changed, window);
    }

    public Editing onClass(int classIndex) {
        return classIndex == window.classIndex() ? this : new Editing(scenario, new Window(classIndex, 0));
    }

    private Editing addClass() {
        List<EquipmentClass> classes = new ArrayList<>(scenario.classes());
        String name = Additions.unusedName("New class", scenario.classNames());
        classes.add(StarterCurves.equipment(
                name,
                window.equipment(scenario).price(),
                NEW_CLASS_YEARS * scenario.step().perYear(),
                scenario));
        return new Editing(scenario.toBuilder().classes(classes).build(), new Window(classes.size() - 1, 0));
    }

    private Editing removeClass() {
        List<EquipmentClass> classes = new ArrayList<>(scenario.classes());
        classes.remove(window.classIndex());
        return new Editing(
                scenario.toBuilder().classes(classes).dropDanglingReferences().build(),
                new Window(window.classIndex() - 1, 0));
    }

    private Editing removeStrategy(int index) {
        List<Strategy> kept = IntStream.range(0, scenario.strategies().size())
                .filter(i -> i != index)
                .mapToObj(scenario.strategies()::get)
                .toList();
        return with(
                scenario.toBuilder().strategies(kept).dropDanglingReferences().build());
    }
}
