package fleetplan.web.views.classes;

import fleetplan.engine.internal.editing.ClassFigure;
import fleetplan.engine.scenario.Scenario;
import fleetplan.web.ui.form.Form;
import fleetplan.web.workspace.Edit;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** The cells of the grid that were typed in. They take effect together, with whatever is pressed or followed next. */
final class TypedCells {
    /** The action that gives them up. */
    static final String DROP = "drop-cells";

    private static final int MAX_FAULTS = 50;

    private TypedCells() {}

    static Edit edit() {
        return new Edit(
                Edit.AFTER_EDITOR,
                (scenario, argument, form) -> apply(scenario, form),
                (before, form) ->
                        GridCell.among(form.names()).stream().collect(Collectors.toMap(GridCell::name, cell -> "")));
    }

    /** Takes the cells that are as they were drawn out of a post, so that they undo no change made in the editor. */
    static void keepOnlyTyped(Map<String, String> texts) {
        boolean dropsAll = DROP.equals(texts.get("action"));
        for (GridCell cell : GridCell.among(texts.keySet())) {
            String drawn = Edit.drawn(cell.name());
            if (dropsAll || texts.getOrDefault(drawn, "").equals(texts.get(cell.name()))) {
                texts.remove(cell.name());
                texts.remove(drawn);
            }
        }
    }

    private static Scenario apply(Scenario scenario, Form form) {
        List<GridCell> cells = GridCell.among(form.names()).stream()
                .filter(cell -> cell.index() < scenario.classes().size())
                .toList();
        if (cells.isEmpty()) {
            return scenario;
        }
        ClassChanges changes = new ClassChanges(scenario, form.locale());
        for (ClassFigure figure : ClassFigure.values()) {
            changes.read(cells.stream()
                    .filter(cell -> cell.figure() == figure)
                    .collect(Collectors.toMap(cell -> cell, cell -> form.text(cell.name()))));
        }
        Scenario made = changes.made();
        Map<GridCell, String> faults = changes.faults();
        cells.stream()
                .filter(faults::containsKey)
                .limit(MAX_FAULTS)
                .forEach(cell -> form.refuse(cell.name(), faults.getOrDefault(cell, "")));
        return made;
    }
}
