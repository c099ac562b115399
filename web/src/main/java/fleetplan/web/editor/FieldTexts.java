package fleetplan.web.editor;

import fleetplan.engine.internal.fields.Decimal;
import fleetplan.engine.internal.fields.Field;
import fleetplan.engine.internal.fields.Flag;
import fleetplan.engine.internal.fields.Kind;
import fleetplan.engine.internal.fields.ListOf;
import fleetplan.engine.internal.fields.Place;
import fleetplan.engine.internal.fields.Shape;
import fleetplan.engine.internal.fields.Text;
import fleetplan.engine.internal.fields.Whole;
import fleetplan.engine.internal.fields.Word;
import fleetplan.engine.scenario.Budget;
import fleetplan.engine.scenario.ClassFields;
import fleetplan.engine.scenario.CurveFields;
import fleetplan.engine.scenario.EquipmentClass;
import fleetplan.engine.scenario.FleetRow;
import fleetplan.engine.scenario.FleetRowFields;
import fleetplan.engine.scenario.Scenario;
import fleetplan.engine.scenario.ScenarioFields;
import fleetplan.engine.scenario.Strategy;
import fleetplan.web.ui.form.Form;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Gives the text of a value, and puts those of any fields within it among the texts of a form. {@link FormReader} is
 * its inverse.
 *
 * @param name the value's name in the form
 */
record FieldTexts(Map<String, String> texts, String name) implements Kind.Visitor<String> {
    static final String ALL_ASSUMED = "none";

    private static final List<Field<Scenario, ?>> OF_SCENARIO =
            ScenarioFields.SHAPE.leavesExcept("risk", "choice", "fund");
    private static final List<Field<EquipmentClass, ?>> OF_CLASS =
            ClassFields.SHAPE.leavesExcept(CurveFields.valueKeysAnd("assumed", "fleet", "observedThrough"));
    private static final List<Field<FleetRow, ?>> OF_ROW = FleetRowFields.SHAPE.leavesExcept();

    /** The texts of the whole editor. */
    static Map<String, String> of(Scenario scenario, Window window) {
        FieldTexts root = new FieldTexts(new HashMap<>(), "");
        root.put(OF_SCENARIO, scenario);
        root.at(window.name()).equipment(window.equipment(scenario), window);
        for (int i = 0; i < scenario.strategies().size(); i++) {
            root.at("strategies[" + i + "]").strategy(scenario.strategies().get(i));
        }
        return root.texts;
    }

    /** The text of a field with no value. A select or a tick box cannot be blank, so it shows the default. */
    static <V> String unset(Field<?, V> field) {
        V usual = field.byDefault();
        return usual != null && (field.kind() instanceof Word || field.kind() instanceof Flag)
                ? field.kind().visit(usual, new FieldTexts(Map.of(), ""))
                : "";
    }

    private void equipment(EquipmentClass equipment, Window window) {
        put(OF_CLASS, equipment);
        put(Earnings.KEY, Earnings.of(equipment).name());
        equipment.curves().forEach((curve, byAge) -> {
            for (int age = 0; age <= byAge.lastAge(); age++) {
                texts.put(
                        window.curveCell(curve, age), Form.textOf(byAge.values().get(age)));
            }
            int observed = byAge.observedThrough();
            if (observed < byAge.lastAge()) {
                put("observedThrough." + curve.key(), observed < 0 ? ALL_ASSUMED : Integer.toString(observed));
            }
        });
        List<FleetRow> shown = equipment.fleet().subList(window.fleetFrom(), window.fleetTo(equipment));
        List<Field<FleetRow, ?>> columns = OF_ROW.stream()
                .filter(column -> Layout.UNIT_COLUMNS.contains(column.key())
                        || shown.stream().anyMatch(column::isSet))
                .toList();
        for (int row = window.fleetFrom(); row < window.fleetTo(equipment); row++) {
            at("fleet[" + row + "]").put(columns, equipment.fleet().get(row));
        }
    }

    private void strategy(Strategy strategy) {
        put(Layout.OF_STRATEGY.values(), strategy);
        texts.replace(at("budgetGrowth").name, "0", "");
        if (strategy.asBudgeted().isEmpty()) {
            // Offered if the rule is changed to one with a budget, since most budgets are yearly.
            put("budgetPer", Budget.Per.YEAR.name());
        }
    }

    <O> void put(Collection<Field<O, ?>> fields, O record) {
        for (Field<O, ?> field : fields) {
            String text = field.visit(record, at(field.key()));
            put(field.key(), text == null ? unset(field) : text);
        }
    }

    private void put(String key, String text) {
        texts.put(Place.join(name, key), text);
    }

    private FieldTexts at(String key) {
        return new FieldTexts(texts, Place.join(name, key));
    }

    @Override
    public String text(Text kind, String value) {
        return value;
    }

    @Override
    public String whole(Whole kind, int value) {
        return Integer.toString(value);
    }

    @Override
    public String decimal(Decimal kind, double value) {
        return kind.percent() ? Form.percentOf(value) : Form.textOf(value);
    }

    @Override
    public String flag(boolean value) {
        return value ? "on" : "";
    }

    @Override
    public <E extends Enum<E>> String word(Word<E> kind, E value) {
        return value.name();
    }

    @Override
    public <E> String list(ListOf<E> kind, List<E> values) {
        return IntStream.range(0, values.size())
                .mapToObj(i -> kind.item().visit(values.get(i), new FieldTexts(texts, name + "[" + i + "]")))
                .filter(text -> !(kind.item() instanceof Shape))
                .collect(Collectors.joining(kind.item() instanceof Text ? "\n" : "; "));
    }

    /** An object has no text of its own: each of its fields has. */
    @Override
    public <O> String object(Shape<O> shape, O value) {
        put(shape.leaves().values(), value);
        return "";
    }
}
