package fleetplan.reports.changes;

import fleetplan.engine.internal.fields.Field;
import fleetplan.engine.internal.fields.Word;
import fleetplan.engine.plan.AgeCounts;
import fleetplan.engine.scenario.ByAge;
import fleetplan.engine.scenario.ClassFields;
import fleetplan.engine.scenario.Curve;
import fleetplan.engine.scenario.CurveFields;
import fleetplan.engine.scenario.EquipmentClass;
import fleetplan.engine.scenario.RiskSettings;
import fleetplan.engine.scenario.Scenario;
import fleetplan.engine.scenario.ScenarioFields;
import fleetplan.engine.scenario.Strategy;
import fleetplan.engine.scenario.StrategyType;
import fleetplan.engine.scenario.StressTest;
import fleetplan.engine.scenario.Use;
import fleetplan.reports.ChoiceTerms;
import fleetplan.text.FieldWords;
import fleetplan.text.Figures;
import fleetplan.text.Wording;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** A scenario's assumptions in words, by the labels of their fields. */
final class AssumptionTexts {
    private static final List<Field<Scenario, ?>> SETTINGS =
            List.copyOf(ScenarioFields.SHAPE.leaves().values());
    private static final List<Field<EquipmentClass, ?>> OF_CLASS =
            ClassFields.SHAPE.leavesExcept(CurveFields.valueKeysAnd("fleet", "energy", "overhaul", "replaceWith"));

    private AssumptionTexts() {}

    static Map<String, String> of(Scenario scenario) {
        RiskSettings risk = scenario.risk();
        return byLabel(
                SETTINGS,
                field -> risk != null && field.key().equals("risk.stressTests")
                        ? risk.stressTests().stream().map(AssumptionTexts::test).collect(Collectors.joining("; "))
                        : FieldWords.of(field, scenario));
    }

    /** Everything of a class but what goes by age or by row. */
    static Map<String, String> of(EquipmentClass equipment, Scenario scenario) {
        Map<String, String> texts = byLabel(OF_CLASS, field -> text(field, equipment, scenario));
        ChoiceTerms terms = new ChoiceTerms(new Wording(scenario), equipment);
        terms.energyCost().ifPresent(cost -> texts.put("Energy cost", cost));
        terms.emissions().ifPresent(emissions -> texts.put("Emissions", emissions));
        texts.put("Overhaul", terms.overhaul().orElse("Not allowed"));
        texts.put("Replace with", equipment.replaceWith().isEmpty() ? "The same, new" : terms.options());
        return texts;
    }

    private static String text(Field<EquipmentClass, ?> field, EquipmentClass equipment, Scenario scenario) {
        String text = FieldWords.of(field, equipment);
        if (field.key().startsWith("observedThrough.") && Objects.equals(field.get(equipment), -1)) {
            return "None: all assumed";
        }
        Integer minAge = equipment.minAge();
        String steps = Wording.nameOf(scenario.step());
        return switch (field.key()) {
            case "minAge" -> minAge == null ? "Any" : Figures.count(minAge, steps, steps + "s");
            case "leadTime" ->
                equipment.leadTime() == 0 ? "None" : Figures.count(equipment.leadTime(), steps, steps + "s");
            case "use.perYear", "use.life", "use.max" -> text.isEmpty() ? "" : RowWords.reading(text, equipment.use());
            // The readings name it.
            case "use.unit" -> "";
            default -> field.key().startsWith("use.") ? termOfUse(field, equipment) : text;
        };
    }

    /** A class without a use has the usual terms, so that giving it one lists only those that are unusual. */
    private static String termOfUse(Field<EquipmentClass, ?> field, EquipmentClass equipment) {
        Use use = Objects.requireNonNullElse(equipment.use(), Use.of(Use.Unit.MILES, 1));
        if (!field.key().startsWith("use.wear")) {
            return FieldWords.of(field, equipment.toBuilder().use(use).build());
        }
        return equipment.curves().keySet().stream()
                .filter(curve -> field.key().equals("use.wear." + curve.key()))
                .map(curve -> FieldWords.percent(use.wear(curve)).replace("%", ""))
                .findFirst()
                .orElse("");
    }

    /** The rule's words include its age, and its horizon if it looks ahead. */
    static Map<String, String> of(Strategy strategy, Scenario scenario) {
        String[] inRule = strategy.type().looksAhead() ? new String[] {"age", "horizon"} : new String[] {"age"};
        return byLabel(
                StrategyType.SHAPE.leavesExcept(inRule),
                field -> field.key().equals("type")
                        ? new Wording(scenario).rule(strategy)
                        : FieldWords.of(field, strategy));
    }

    static Map<Integer, String> values(EquipmentClass equipment, Curve curve) {
        ByAge byAge = equipment.curves().get(curve);
        return byAge == null
                ? Map.of()
                : IntStream.rangeClosed(0, byAge.lastAge())
                        .boxed()
                        .collect(Collectors.toMap(
                                age -> age,
                                age -> FieldWords.number(byAge.values().get(age))));
    }

    static Map<Integer, String> units(EquipmentClass equipment) {
        return AgeCounts.of(equipment.fleet()).toMap().entrySet().stream()
                .collect(Collectors.toMap(Map.Entry::getKey, group -> Figures.count(group.getValue())));
    }

    private static <O> Map<String, String> byLabel(List<Field<O, ?>> fields, Function<Field<O, ?>, String> words) {
        Map<String, String> byLabel = new LinkedHashMap<>();
        fields.forEach(field -> byLabel.put(field.label(), words.apply(field)));
        byLabel.values().removeIf(String::isEmpty);
        return byLabel;
    }

    private static String test(StressTest test) {
        return Figures.capitalized(Word.keyOf(test.driver()))
                + (test.className() == null ? "" : " of " + test.className())
                + (test.change() < 0 ? " down " : " up ") + FieldWords.percent(Math.abs(test.change()))
                + " from period "
                + test.fromPeriod()
                + (test.resaleFollows() ? "" : ", resale unmoved");
    }
}
