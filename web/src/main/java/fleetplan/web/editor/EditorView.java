package fleetplan.web.editor;

import fleetplan.engine.curves.AssumedCurves;
import fleetplan.engine.internal.fields.Text;
import fleetplan.engine.scenario.Assumed;
import fleetplan.engine.scenario.ByAge;
import fleetplan.engine.scenario.Curve;
import fleetplan.engine.scenario.CurveFields;
import fleetplan.engine.scenario.EquipmentClass;
import fleetplan.engine.scenario.Scenario;
import fleetplan.engine.scenario.StrategyType;
import fleetplan.text.Wording;
import fleetplan.web.ui.Option;
import fleetplan.web.ui.form.Field;
import fleetplan.web.ui.form.Form;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The view of the editor's fields, holding either a scenario's values or what was typed over them. */
public record EditorView(Scenario scenario, Window window, Form form) {
    /** A list of objects, with a blank row to add to. */
    public record Grid(String label, List<Column> columns, List<List<Field>> rows) {}

    /** A column of a grid. */
    public record Column(String heading, boolean isText) {}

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

    public Field setting(String key) {
        return control(key, Layout.SETTINGS, key);
    }

    public Field ofClass(String key) {
        return control(window.name(key), Layout.OF_CLASS, key);
    }

    public Field ofStrategy(int index, String key) {
        return control("strategies[" + index + "]." + key, Layout.OF_STRATEGY, key);
    }

    public List<String> otherSettings() {
        return Layout.OTHER_SETTINGS;
    }

    public List<String> moreOfClass() {
        return Stream.concat(Stream.of("maxAge", "pastLastAge", "aliases"), Layout.OTHER_OF_CLASS.stream())
                .filter(key -> Layout.takesRoom(key, equipment()))
                .toList();
    }

    public List<String> otherOfStrategy() {
        boolean countsCarbon = scenario.hasEmissions()
                || scenario.strategies().stream()
                        .anyMatch(each -> !each.carbonPrice().isEmpty()
                                || !each.emissionLimit().isEmpty());
        return Layout.OTHER_OF_STRATEGY.stream()
                .filter(key -> countsCarbon || !Layout.CARBON.contains(key))
                .toList();
    }

    /** A class's field whose hint says so while its figure is assumed. */
    public Field assumable(String key, Assumed figure) {
        Field field = ofClass(key);
        String rest = field.hint().isEmpty() ? "" : ", " + field.hint().toLowerCase(Locale.ROOT);
        return equipment().assumed().contains(figure) ? field.hint("Assumed" + rest) : field;
    }

    public boolean curvesFollow() {
        return !AssumedCurves.following(equipment(), scenario.step()).isEmpty();
    }

    public Field className() {
        return form.field(window.name("name"), "Class name").inForm("editor");
    }

    public Field earnings() {
        return plainOfClass(Earnings.KEY)
                .select(Earnings.class, "Running cost", "Profit", "Revenue and running cost", "Revenue");
    }

    /** Oldest first comes last, as the yardstick for the rest. */
    public Field strategyType(int index) {
        return ofStrategy(index, "type")
                .select(Stream.of(StrategyType.values())
                        .sorted(Comparator.comparing(type -> type == StrategyType.OLDEST_FIRST))
                        .map(type -> new Option(type.name(), type.label()))
                        .toList());
    }

    /** The types of strategy that have a field, by which the stylesheet shows it. */
    public String typesWith(String key) {
        return Stream.of(StrategyType.values())
                .filter(type ->
                        type.fields().stream().anyMatch(field -> field.key().equals(key)))
                .map(StrategyType::name)
                .collect(Collectors.joining(" "));
    }

    public List<Curve> curves() {
        return GRID_CURVES;
    }

    public String heading(Curve curve) {
        return CurveFields.label(curve);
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
        return plainOfClass(curve.key() + "[" + age + "]").number();
    }

    public boolean isForecast(Curve curve, int age) {
        ByAge byAge = equipment().curves().get(curve);
        return byAge != null && age > byAge.observedThrough() && age <= byAge.lastAge();
    }

    /** The grid for one of the class's fields; it has no columns unless that is a list of objects. */
    public Grid grid(String key) {
        var list = Objects.requireNonNull(Layout.OF_CLASS.get(key), key);
        int from = key.equals("fleet") ? window.fleetFrom() : 0;
        var columns = Layout.columns(list.kind()).stream()
                .filter(column -> !key.equals("fleet")
                        || Layout.UNIT_COLUMNS.contains(column.key())
                        || form.has(window.name("fleet[" + from + "]." + column.key())))
                .toList();
        IntFunction<List<Field>> cells = row -> columns.stream()
                .map(column ->
                        new Controls(plainOfClass(key + "[" + row + "]." + column.key()), false).of(column.kind()))
                .toList();
        int end = rows(row -> cells.apply(row).stream().map(Field::name).toList(), from);
        return new Grid(
                list.label(),
                columns.stream()
                        .map(column -> new Column(
                                column.label() + (column.required() || column.byDefault() != null ? "" : " (optional)"),
                                column.kind() instanceof Text))
                        .toList(),
                IntStream.range(from, end).mapToObj(cells).toList());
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

    /** Whether any of some fields, by their names in the form, has a fault. */
    public boolean hasFault(String prefix, List<String> keys) {
        return form.faults().stream()
                .anyMatch(fault -> keys.stream().anyMatch(key -> fault.field().startsWith(prefix + key)));
    }

    private Field control(
            String name, Map<String, ? extends fleetplan.engine.internal.fields.Field<?, ?>> fields, String key) {
        var described = Objects.requireNonNull(fields.get(key), key);
        Field plain = form.field(name, described.label())
                .inForm("editor")
                .hint(described.help().hint().replace("{steps}", Wording.nameOf(scenario.step()) + "s"))
                .placeholder(described.help().whenBlank());
        return new Controls(plain, !described.required() && described.byDefault() == null).of(described.kind());
    }

    private Field plainOfClass(String path) {
        return form.field(window.name(path), FieldLabels.label(Layout.OF_CLASS, path))
                .inForm("editor");
    }

    private int rows(IntFunction<List<String>> cellsOfRow, int from) {
        int end = from;
        for (int row = from; cellsOfRow.apply(row).stream().anyMatch(form::has); row++) {
            end = cellsOfRow.apply(row).stream().allMatch(form::isBlank) ? end : row + 1;
        }
        return end + 1;
    }
}
