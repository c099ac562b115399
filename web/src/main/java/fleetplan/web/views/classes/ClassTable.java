package fleetplan.web.views.classes;

import fleetplan.engine.internal.editing.ClassFigure;
import fleetplan.engine.scenario.EquipmentClass;
import fleetplan.engine.scenario.Scenario;
import fleetplan.engine.scenario.Step;
import fleetplan.engine.scenario.Use;
import fleetplan.tables.Cell;
import fleetplan.tables.Table;
import fleetplan.text.Figures;
import fleetplan.text.Wording;
import java.util.ArrayList;
import java.util.List;

/** Classes as a download that can be pasted back. The grid words its headings and cells the same way. */
record ClassTable(Scenario scenario, List<ClassFigure> figures) {
    static final String ASSUMED = "Assumed";

    /** Of the classes at these places in the scenario. */
    Table of(List<Integer> places) {
        List<String> headings = new ArrayList<>(List.of("Class"));
        figures.forEach(figure -> headings.add(heading(figure, scenario.step())));
        if (figures.contains(ClassFigure.USE)) {
            headings.add("Meter counts");
        }
        headings.addAll(List.of("Units", ASSUMED));
        return new Table(
                "classes",
                "Classes",
                headings,
                places.stream().map(place -> row(scenario.classes().get(place))).toList());
    }

    private List<Cell> row(EquipmentClass equipment) {
        List<Cell> row = new ArrayList<>(List.of(Cell.text(equipment.name())));
        figures.forEach(figure -> row.add(Cell.decimal(figure.of(equipment))));
        if (figures.contains(ClassFigure.USE)) {
            row.add(Cell.text(unitOf(equipment)));
        }
        row.addAll(List.of(Cell.count(equipment.units()), Cell.text(assumedOf(equipment))));
        return row;
    }

    static String heading(ClassFigure figure, Step step) {
        return GridCell.label(figure) + (figure == ClassFigure.LIFE ? ", " + Wording.nameOf(step) + "s" : "");
    }

    static String unitOf(EquipmentClass equipment) {
        Use use = equipment.use();
        return use == null ? "" : use.unit().plural();
    }

    static String assumedOf(EquipmentClass equipment) {
        return Figures.capitalized(String.join(", ", Wording.assumedFigures(equipment)));
    }
}
