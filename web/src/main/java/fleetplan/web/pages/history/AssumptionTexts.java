package fleetplan.web.pages.history;

import fleetplan.engine.plan.AgeCounts;
import fleetplan.engine.scenario.Budget;
import fleetplan.engine.scenario.ByAge;
import fleetplan.engine.scenario.Choice;
import fleetplan.engine.scenario.Curve;
import fleetplan.engine.scenario.EndValue;
import fleetplan.engine.scenario.EquipmentClass;
import fleetplan.engine.scenario.Growth;
import fleetplan.engine.scenario.OperatingAt;
import fleetplan.engine.scenario.PastLastAge;
import fleetplan.engine.scenario.RiskSettings;
import fleetplan.engine.scenario.Scenario;
import fleetplan.engine.scenario.Strategy;
import fleetplan.engine.scenario.StressTest;
import fleetplan.text.Figures;
import fleetplan.text.Wording;
import fleetplan.web.editor.FieldLabels;
import fleetplan.web.ui.form.Form;
import java.math.BigDecimal;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A scenario's assumptions in words, by the editor's labels. Numbers keep every digit, so that no change hides in rounding. */
final class AssumptionTexts {
    private final Map<String, String> byLabel = new LinkedHashMap<>();

    private AssumptionTexts() {}

    static Map<String, String> of(Scenario scenario) {
        AssumptionTexts all = new AssumptionTexts();
        all.put("name", scenario.name());
        all.put("step", word(scenario.step()));
        all.put("start", Objects.toString(scenario.start(), ""));
        all.put("periods", scenario.periods());
        all.put("discountRate", Form.percentOf(scenario.discountRate()));
        all.put(
                "operatingAt",
                "The " + (scenario.operatingAt() == OperatingAt.START ? "start" : "end") + " of each period");
        all.put("endValue", scenario.endValue() == EndValue.NONE ? "Worth nothing" : "Worth its resale value");
        all.put("currency", scenario.currency());
        all.put("notes", scenario.notes());
        all.choice(scenario.choice());
        if (scenario.risk() != null) {
            all.risk(scenario.risk());
        }
        return all.byLabel;
    }

    /** Everything of a class but what goes by age. */
    static Map<String, String> of(EquipmentClass equipment) {
        AssumptionTexts all = new AssumptionTexts();
        all.put("name", equipment.name());
        all.put("price", number(equipment.price()));
        all.put("life", equipment.life());
        all.put("maxAge", equipment.maxAge());
        all.put(
                "pastLastAge",
                equipment.pastLastAge() == PastLastAge.REPLACE
                        ? "A unit must be replaced"
                        : "Its figures hold for older units too");
        all.put("aliases", String.join(", ", equipment.aliases()));
        all.growth("price", equipment.priceGrowth());
        equipment.curves().forEach((curve, byAge) -> {
            all.growth(curve.key(), byAge.growth());
            all.put(
                    "observedThrough." + curve.key(),
                    byAge.observedThrough() < 0 ? "None: all assumed" : Integer.toString(byAge.observedThrough()));
        });
        all.putLabelled("Figures that are assumed", words(equipment.assumed()));
        return all.byLabel;
    }

    static Map<String, String> of(Strategy strategy, Scenario scenario) {
        AssumptionTexts all = new AssumptionTexts();
        all.put("name", strategy.name());
        all.put("type", new Wording(scenario).rule(strategy));
        if (strategy instanceof Strategy.FixedAge || strategy instanceof Strategy.OldestFirst) {
            all.put("horizon", strategy.horizon());
        }
        if (strategy instanceof Strategy.Budgeted budgeted) {
            Budget budget = budgeted.budget();
            all.put("budget", numbers(budget.amounts()));
            all.put("budgetPer", budget.per() == Budget.Per.STEP ? "One period" : "Twelve months");
            all.put("budgetGrowth", Form.percentOf(budget.growth()));
            all.put("basis", budget.basis() == Budget.Basis.NET ? "Price less resale" : "Full price");
            all.put("carryOver", budget.carryOver() ? "Yes" : "No");
        }
        return all.byLabel;
    }

    static Map<Integer, String> values(EquipmentClass equipment, Curve curve) {
        ByAge byAge = equipment.curves().get(curve);
        return byAge == null
                ? Map.of()
                : IntStream.rangeClosed(0, byAge.lastAge())
                        .boxed()
                        .collect(Collectors.toMap(
                                age -> age, age -> number(byAge.values().get(age))));
    }

    static Map<Integer, String> units(EquipmentClass equipment) {
        return AgeCounts.of(equipment.fleet()).toMap().entrySet().stream()
                .collect(Collectors.toMap(Map.Entry::getKey, group -> Figures.count(group.getValue())));
    }

    private void choice(Choice choice) {
        putLabelled("Chosen strategy", Objects.toString(choice.strategy(), ""));
        putLabelled("Reason for the choice", choice.note());
        putLabelled("Priorities", words(choice.priorities()));
    }

    private void risk(RiskSettings risk) {
        putLabelled(
                "Stress tests",
                risk.stressTests().stream().map(AssumptionTexts::test).collect(Collectors.joining("; ")));
        putLabelled(
                "Uncertainty of prices, %", Form.percentOf(risk.uncertainty().price()));
        putLabelled(
                "Uncertainty of resale, %", Form.percentOf(risk.uncertainty().resale()));
        putLabelled(
                "Uncertainty of running figures, %",
                Form.percentOf(risk.uncertainty().running()));
        putLabelled(
                "Uncertainty at unobserved ages, %",
                Form.percentOf(risk.uncertainty().unobserved()));
        putLabelled("Simulated futures", Figures.count(risk.draws()) + ", seed " + risk.seed());
        putLabelled("Longest horizon checked", Objects.toString(risk.horizonCap(), ""));
    }

    private static String test(StressTest test) {
        return word(test.driver()) + (test.className() == null ? "" : " of " + test.className())
                + (test.change() < 0 ? " down " : " up ") + Form.percentOf(Math.abs(test.change())) + "% from period "
                + test.fromPeriod()
                + (test.resaleFollows() ? "" : ", resale unmoved");
    }

    private void growth(String of, Growth growth) {
        if (growth instanceof Growth.Multipliers multipliers) {
            put("growth." + of + ".multipliers", numbers(multipliers.byPeriod()));
        } else if (growth instanceof Growth.Rate rate && rate.yearly() != 0) {
            put("growth." + of, Form.percentOf(rate.yearly()));
        }
    }

    private void put(String field, @Nullable Integer value) {
        put(field, Objects.toString(value, ""));
    }

    private void put(String field, String text) {
        putLabelled(FieldLabels.label(field), text);
    }

    private void putLabelled(String label, String text) {
        if (!text.isEmpty()) {
            byLabel.put(label, text);
        }
    }

    private static String number(double value) {
        return Figures.fixed(
                value,
                Math.max(0, BigDecimal.valueOf(value).stripTrailingZeros().scale()));
    }

    private static String numbers(List<Double> values) {
        return values.stream().map(AssumptionTexts::number).collect(Collectors.joining("; "));
    }

    private static String word(Enum<?> constant) {
        return Figures.capitalized(constant.name().toLowerCase(Locale.ROOT).replace('_', ' '));
    }

    private static String words(Collection<? extends Enum<?>> constants) {
        return constants.stream().map(AssumptionTexts::word).collect(Collectors.joining(", "));
    }
}
