package fleetplan.web.editor;

import fleetplan.engine.scenario.ByAge;
import fleetplan.engine.scenario.Curve;
import fleetplan.engine.scenario.EquipmentClass;
import fleetplan.engine.scenario.Scenario;
import fleetplan.text.Wording;
import fleetplan.web.ui.Option;
import fleetplan.web.ui.form.Field;
import fleetplan.web.ui.form.Form;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Stream;

/** The view of the editor's fields, holding either a scenario's values or what was typed over them. */
public record EditorView(Scenario scenario, Window window, Form form) {
    private static final List<Curve> GRID_CURVES = List.of(Curve.REVENUE, Curve.PROFIT, Curve.COST, Curve.RESALE);

    public static EditorView of(Editing editing) {
        return new EditorView(
                editing.scenario(), editing.window(), Form.of(FieldTexts.of(editing.scenario(), editing.window())));
    }

    public Wording words() {
        return new Wording(scenario);
    }

    public EquipmentClass equipment() {
        return window.equipment(scenario);
    }

    public List<Option> classOptions() {
        return Option.numbered(scenario.classNames());
    }

    public Field setting(String name) {
        return field(name, name);
    }

    public Field ofClass(String field) {
        return field(window.name(field), field);
    }

    public Field ofStrategy(int index, String field) {
        return field("strategies[" + index + "]." + field, field);
    }

    public Field className() {
        return form.field(window.name("name"), "Class name").inForm("editor");
    }

    public Field earnings() {
        return ofClass("earnings")
                .select(Earnings.class, "Running cost", "Profit", "Revenue and running cost", "Revenue");
    }

    public Field strategyType(int index) {
        return ofStrategy(index, "type")
                .select(
                        StrategyType.class,
                        "Best timing",
                        "Age threshold",
                        "Fixed age",
                        "Best within budget",
                        "Oldest first");
    }

    public List<Curve> curves() {
        return GRID_CURVES;
    }

    public String heading(Curve curve) {
        return FieldLabels.label(curve.key());
    }

    /** The rows of the by-age grid, with a blank one to add to. */
    public int ageRows() {
        return rows(
                age -> GRID_CURVES.stream()
                        .map(curve -> window.curveCell(curve, age))
                        .toList(),
                0);
    }

    public Field curveCell(Curve curve, int age) {
        return ofClass(curve.key() + "[" + age + "]");
    }

    public boolean isForecast(Curve curve, int age) {
        ByAge byAge = equipment().curves().get(curve);
        return byAge != null && age > byAge.observedThrough() && age <= byAge.lastAge();
    }

    /** The index after the last row of the units grid, which is a blank one to add to. */
    public int fleetRowsEnd() {
        return rows(
                row -> Stream.of("age", "count", "id")
                        .map(column -> window.fleetCell(row, column))
                        .toList(),
                window.fleetFrom());
    }

    public Field fleetCell(int row, String column) {
        return ofClass("fleet[" + row + "]." + column);
    }

    public int fleetPageSize() {
        return Window.FLEET_ROWS;
    }

    public int fleetTo() {
        return window.fleetTo(equipment());
    }

    /** Whether a folded section holds a fault, and so must be open. */
    public boolean hasFault(String fieldPattern) {
        return form.faults().stream().anyMatch(fault -> fault.field().matches(fieldPattern));
    }

    private Field field(String name, String ownName) {
        return form.field(name, FieldLabels.label(ownName)).inForm("editor");
    }

    private int rows(IntFunction<List<String>> cellsOfRow, int from) {
        int end = from;
        for (int row = from; cellsOfRow.apply(row).stream().anyMatch(form::has); row++) {
            end = cellsOfRow.apply(row).stream().allMatch(form::isBlank) ? end : row + 1;
        }
        return end + 1;
    }
}
