package fleetplan.web.views.plan;

import fleetplan.engine.risk.Presets;
import fleetplan.engine.scenario.Assumed;
import fleetplan.engine.scenario.Budget;
import fleetplan.engine.scenario.ByAge;
import fleetplan.engine.scenario.EndValue;
import fleetplan.engine.scenario.EquipmentClass;
import fleetplan.engine.scenario.FleetRow;
import fleetplan.engine.scenario.Growth;
import fleetplan.engine.scenario.OperatingAt;
import fleetplan.engine.scenario.Scenario;
import fleetplan.engine.scenario.Strategy;
import fleetplan.engine.scenario.Successor;
import fleetplan.engine.solve.Result;
import fleetplan.reports.BudgetWords;
import fleetplan.reports.EmissionReport;
import fleetplan.reports.risk.RiskWords;
import fleetplan.tables.Cell;
import fleetplan.tables.Table;
import fleetplan.text.FieldWords;
import fleetplan.text.Figures;
import fleetplan.text.Wording;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** What a decision rests on, with every figure that is assumed or forecast marked as such. */
record Assumptions(Result result, Wording words) {
    /** Past this many ages in all, the figures by age belong in the workbook and not on paper. */
    private static final int MAX_AGE_ROWS = 120;

    /** The few terms that every reader of the brief needs. */
    String inShort(Strategy strategy) {
        Scenario scenario = result.scenario();
        List<String> lines = new ArrayList<>();
        lines.add("The fleet has " + Figures.units(scenario.units()) + " in "
                + Figures.count(scenario.classes().size(), "class", "classes") + ".");
        lines.add(inflation());
        if (scenario.discountRate() != 0) {
            lines.add("Today's money is discounted at " + Figures.rate(scenario.discountRate()) + " a year.");
        }
        strategy.asBudgeted()
                .map(Strategy.Budgeted::budget)
                .ifPresent(budget ->
                        lines.add("The budget is " + new BudgetWords(words, budget).describe() + terms(budget)));
        if (!strategy.carbonPrice().isEmpty()) {
            lines.add("A carbon price of " + words.round(strategy.carbonPrice().get(0)) + " a tonne"
                    + (strategy.carbonPrice().size() > 1 ? " at first" : "")
                    + " steers the plan, and is in none of its spending.");
        }
        long pinned = scenario.classes().stream()
                .flatMap(each -> each.fleet().stream())
                .filter(FleetRow::isPinned)
                .mapToLong(FleetRow::count)
                .sum();
        if (pinned > 0) {
            lines.add(Figures.count(pinned, "unit has its date", "units have their dates") + " set by hand.");
        }
        Set<String> options = scenario.classes().stream()
                .flatMap(each -> each.replaceWith().stream())
                .map(Successor::className)
                .collect(Collectors.toSet());
        List<String> untried =
                names(each -> each.fleet().isEmpty() && each.restsOnAssumptions() && options.contains(each.name()));
        if (!untried.isEmpty()) {
            lines.add("Figures for " + few(untried) + ", which the fleet does not run yet, are assumed.");
        }
        List<String> forecast = names(
                equipment -> equipment.observedThrough() >= 0 && equipment.observedThrough() < equipment.lastAge());
        if (!forecast.isEmpty()) {
            lines.add("Figures for older units of " + few(forecast) + " are forecasts.");
        }
        return String.join(" ", lines);
    }

    private String inflation() {
        List<String> rates = result.scenario().classes().stream()
                .map(each -> growth(each.priceGrowth()))
                .distinct()
                .toList();
        if (rates.size() > 1 || !(result.scenario().classes().get(0).priceGrowth() instanceof Growth.Rate rate)) {
            return "Prices change by class or by period.";
        }
        return rate.yearly() == 0
                ? "Prices stay as they are today, with no inflation."
                : "Prices " + (rate.yearly() > 0 ? "rise " : "fall ") + Figures.rate(Math.abs(rate.yearly()))
                        + " a year.";
    }

    List<String> general(Strategy strategy) {
        Scenario scenario = result.scenario();
        List<String> lines = new ArrayList<>();
        lines.add(Figures.count(scenario.units(), "unit is", "units are") + " planned by the " + words.step()
                + ", from " + words.inSentence(1) + " to " + words.inSentence(scenario.periods()) + ". Ages are in "
                + words.step() + "s.");
        lines.add(
                scenario.discountRate() == 0
                        ? "Later money is not discounted."
                        : "Money is discounted at " + Figures.rate(scenario.discountRate())
                                + " a year, with running results counted at the "
                                + (scenario.operatingAt() == OperatingAt.END ? "end" : "start") + " of each "
                                + words.step() + ".");
        lines.add("After a strategy's horizon the fleet is "
                + (scenario.endValue() == EndValue.RESALE ? "valued at resale." : "given no value."));
        strategy.asBudgeted().ifPresent(budgeted -> lines.add(budget(budgeted.budget())));
        if (!strategy.emissionLimit().isEmpty()) {
            lines.add("The limit on CO2 is " + EmissionReport.limit(words, strategy) + ".");
        }
        if (!strategy.carbonPrice().isEmpty()) {
            lines.add("A tonne of CO2 is priced at "
                    + String.join(
                            ", then ",
                            strategy.carbonPrice().stream()
                                    .map(price -> words.withCurrency(FieldWords.number(price)))
                                    .toList())
                    + ". That steers the plan, and is in none of its costs.");
        }
        lines.add(new RiskWords(words).margins(Presets.settingsOf(scenario).uncertainty()));
        return lines;
    }

    private String budget(Budget budget) {
        List<Double> amounts = budget.amounts();
        return "The budget is "
                + String.join(", then ", amounts.stream().map(words::money).toList())
                + " a " + words.window(budget)
                + (budget.growth() == 0 ? "" : ", growing " + Figures.rate(budget.growth()) + " a year")
                + terms(budget);
    }

    private static String terms(Budget budget) {
        return ", " + BudgetWords.basis(budget.basis())
                + (budget.carryOver() ? ". Unspent money is carried forward." : ". Unspent money lapses.");
    }

    Table classes() {
        return new Table(
                "assumed-classes",
                words.inCurrency("Classes"),
                List.of("Class", "Units", "Price", "Life", "Figures by age", "Change over time"),
                IntStream.range(0, result.cash().size())
                        .mapToObj(this::classRow)
                        .toList());
    }

    private List<Cell> classRow(int index) {
        EquipmentClass equipment = result.scenario().classes().get(index);
        Cell life = equipment.life() == null
                ? Cell.count(result.economicLives().get(index).periods()).described("economic")
                : marked(Cell.count(equipment.life()), equipment.assumed().contains(Assumed.LIFE), "assumed");
        Cell sources = Cell.text(joined(equipment, Assumptions::source));
        return List.of(
                Cell.text(equipment.name())
                        .described(equipment.maxAge() == null ? "" : "age limit " + equipment.maxAge()),
                marked(Cell.count(equipment.units()), equipment.assumed().contains(Assumed.AGE), "some ages assumed"),
                marked(Cell.amount(equipment.price()), equipment.assumed().contains(Assumed.PRICE), "assumed"),
                life,
                equipment.observedThrough() < equipment.lastAge() ? sources.styled("unobserved") : sources,
                Cell.text(growths(equipment)));
    }

    /** One table a class, or none where they would run to many pages. */
    List<Table> byAge() {
        List<EquipmentClass> classes = result.scenario().classes();
        return classes.stream().mapToInt(equipment -> equipment.lastAge() + 1).sum() > MAX_AGE_ROWS
                ? List.of()
                : IntStream.range(0, classes.size())
                        .mapToObj(i -> byAge(i, classes.get(i)))
                        .toList();
    }

    private Table byAge(int index, EquipmentClass equipment) {
        return new Table(
                "by-age-" + (index + 1),
                words.inCurrency(equipment.name() + " by age"),
                Stream.concat(
                                Stream.of("Age"),
                                equipment.curves().keySet().stream().map(Wording::curve))
                        .toList(),
                IntStream.rangeClosed(0, equipment.lastAge())
                        .mapToObj(age -> Stream.concat(
                                        Stream.of(Cell.count(age)),
                                        equipment.curves().values().stream().map(byAge -> value(byAge, age)))
                                .toList())
                        .toList());
    }

    private static Cell value(ByAge byAge, int age) {
        return marked(
                Cell.amount(byAge.values().get(age)),
                age > byAge.observedThrough(),
                byAge.observedThrough() < 0 ? "assumed" : "forecast");
    }

    private static Cell marked(Cell cell, boolean isMarked, String mark) {
        return isMarked ? cell.styled("unobserved").described(mark) : cell;
    }

    private static String source(ByAge byAge) {
        if (byAge.observedThrough() < 0) {
            return "assumed";
        }
        return byAge.observedThrough() == byAge.lastAge() ? "observed" : "forecast past age " + byAge.observedThrough();
    }

    private static String growths(EquipmentClass equipment) {
        String ofPrice = growth(equipment.priceGrowth());
        String ofCurves = joined(equipment, byAge -> growth(byAge.growth()));
        return ofCurves.equalsIgnoreCase(ofPrice)
                ? ofCurves
                : "Price: " + ofPrice + (ofCurves.contains(":") ? ". " : ". The rest: ") + ofCurves;
    }

    private static String growth(Growth growth) {
        if (growth instanceof Growth.Rate rate) {
            return rate.yearly() == 0 ? "none" : Figures.rate(rate.yearly()) + " a year";
        }
        return "set by period";
    }

    /** What is said of each curve, or once if it is the same for all. */
    private static String joined(EquipmentClass equipment, Function<ByAge, String> describe) {
        List<String> distinct =
                equipment.curves().values().stream().map(describe).distinct().toList();
        return distinct.size() == 1
                ? Figures.capitalized(distinct.get(0))
                : equipment.curves().entrySet().stream()
                        .map(curve -> Wording.curve(curve.getKey()) + ": " + describe.apply(curve.getValue()))
                        .collect(Collectors.joining(". "));
    }

    private static String few(List<String> classes) {
        return classes.size() > 2 ? Figures.count(classes.size()) + " classes" : Figures.names(classes);
    }

    private List<String> names(Predicate<EquipmentClass> holds) {
        return result.scenario().classes().stream()
                .filter(holds)
                .map(EquipmentClass::name)
                .toList();
    }
}
