package fleetplan.web.views.classes;

import fleetplan.engine.internal.editing.ClassFigure;
import fleetplan.engine.scenario.Scenario;
import fleetplan.text.Figures;
import fleetplan.web.classlist.Ticks;
import fleetplan.web.ui.Option;
import fleetplan.web.ui.form.Field;
import fleetplan.web.ui.form.Form;
import fleetplan.web.workspace.Edit;
import fleetplan.web.workspace.ViewRequest;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;

/** The view of the form that sets or raises one figure of the ticked classes, and what its button does. */
public record BulkEdit(Field figure, Field how, Field amount) {
    public static final String ACTION = "change-ticked";

    private static final String FIGURE = "bulk.figure";
    private static final String HOW = "bulk.how";
    private static final String AMOUNT = "bulk.amount";

    private enum How {
        SET,
        RAISE
    }

    static BulkEdit of(ViewRequest request, List<ClassFigure> figures) {
        return new BulkEdit(
                request.field(FIGURE, "Figure", ClassFigure.PRICE.name()).select(options(figures)),
                request.field(HOW, "Change", How.SET.name()).select(How.class, "Set to", "Raise by %"),
                request.field(AMOUNT, "Amount", "").number());
    }

    static List<Option> options(List<ClassFigure> figures) {
        return figures.stream()
                .map(each -> new Option(each.name(), GridCell.label(each)))
                .toList();
    }

    static Edit edit() {
        return new Edit(
                ACTION,
                (scenario, argument, form) -> apply(scenario, form),
                (before, form) -> Map.of(AMOUNT, "", ClassGrid.REPORT, report(before, form)));
    }

    private static Scenario apply(Scenario scenario, Form form) {
        List<GridCell> cells = cells(scenario, form);
        boolean raises = raises(form);
        double rate = raises ? form.percent(AMOUNT) : 0;
        if (form.isBlank(AMOUNT)) {
            form.refuse(AMOUNT, "Enter a number.");
        } else if (rate <= -1) {
            form.refuse(AMOUNT, "Must be above −100%.");
        } else if (!raises && form.text(AMOUNT).contains("%")) {
            form.refuse(AMOUNT, "For a percentage, choose “Raise by %”.");
        }
        if (!form.isValid()) {
            return scenario;
        }
        ClassChanges changes = new ClassChanges(scenario, form.locale());
        if (raises) {
            cells.forEach(cell -> changes.raise(cell, rate));
        } else {
            changes.read(cells.stream().collect(Collectors.toMap(cell -> cell, cell -> form.text(AMOUNT))));
        }
        Scenario made = changes.made();
        Map<GridCell, String> faults = changes.faults();
        faults.keySet().stream().min(Comparator.comparingInt(GridCell::index)).ifPresent(first -> {
            String owner = scenario.classes().get(first.index()).name() + ": ";
            form.refuse(AMOUNT, (faults.size() == cells.size() && !raises ? "" : owner) + faults.get(first));
        });
        return made;
    }

    private static String report(Scenario before, Form form) {
        List<GridCell> cells = cells(before, form);
        String figure = GridCell.label(form.choice(FIGURE, ClassFigure.PRICE)).toLowerCase(Locale.ROOT);
        if (!raises(form)) {
            return "Set the " + figure + " of " + ClassGrid.classes(cells.size()) + " to " + form.text(AMOUNT) + ".";
        }
        double rate = form.percent(AMOUNT);
        long moved = cells.stream()
                .filter(cell -> cell.figure().of(before.classes().get(cell.index())).stream()
                        .anyMatch(old -> cell.figure().raised(old, rate) != old))
                .count();
        return (rate < 0 ? "Lowered the " : "Raised the ") + figure + " of " + ClassGrid.classes(moved) + " by "
                + Figures.rate(Math.abs(rate)) + "."
                + (moved == cells.size()
                        ? ""
                        : " It is blank, or the same once rounded, in " + Figures.count(cells.size() - moved)
                                + " more.");
    }

    private static List<GridCell> cells(Scenario scenario, Form form) {
        ClassFigure figure = form.choice(FIGURE, ClassFigure.PRICE);
        return Ticks.required(scenario, form).stream()
                .map(index -> new GridCell(index, figure))
                .toList();
    }

    private static boolean raises(Form form) {
        return form.choice(HOW, How.SET) == How.RAISE;
    }
}
