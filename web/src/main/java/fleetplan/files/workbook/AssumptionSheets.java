package fleetplan.files.workbook;

import fleetplan.engine.budget.Allowance;
import fleetplan.engine.scenario.Budget;
import fleetplan.engine.scenario.ByAge;
import fleetplan.engine.scenario.ClassFields;
import fleetplan.engine.scenario.Curve;
import fleetplan.engine.scenario.CurveFields;
import fleetplan.engine.scenario.EquipmentClass;
import fleetplan.engine.scenario.FleetRow;
import fleetplan.engine.scenario.FleetRowFields;
import fleetplan.engine.scenario.Growth;
import fleetplan.engine.scenario.Scenario;
import fleetplan.engine.scenario.ScenarioFields;
import fleetplan.engine.scenario.Strategy;
import fleetplan.engine.scenario.StrategyType;
import fleetplan.engine.solve.Result;
import fleetplan.reports.BudgetWords;
import fleetplan.reports.ChoiceTerms;
import fleetplan.tables.Cell;
import fleetplan.tables.StreamedTable;
import fleetplan.tables.Table;
import fleetplan.text.Figures;
import fleetplan.text.Wording;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The workbook's record of everything that the results rest on. */
final class AssumptionSheets {
    private final Result result;
    private final Scenario scenario;
    private final Wording words;

    AssumptionSheets(Result result) {
        this.result = result;
        scenario = result.scenario();
        words = new Wording(scenario);
    }

    void addTo(Book book) {
        SheetWriter sheet = book.sheet("Assumptions").title(scenario.name());
        sheet.note(scenario.notes().lines().collect(Collectors.joining(" ")));
        sheet.table(settings()).table(strategies());
        scenario.strategies()
                .forEach(strategy -> strategy.asBudgeted().ifPresent(budgeted -> sheet.table(budget(budgeted))));
        book.sheet("Classes").list(StreamedTable.of(classes()));
        ChoiceTerms.table(words).ifPresent(table -> book.sheet("Options").table(table));
        book.sheet("Curves")
                .note("For one unit and one " + words.step() + ". Italic, shaded figures are forecast or assumed.")
                .list(curves());
        book.sheet("Units").list(units());
    }

    private Table settings() {
        Columns<Scenario> settings = new Columns<>(ScenarioFields.SHAPE, words)
                .described("step")
                .add("First period", each -> Cell.text(words.period(1)))
                .described("periods", "currency", "discountRate", "operatingAt", "endValue")
                .othersInUse(() -> Stream.of(scenario), "name", "notes", "start", "risk", "choice");
        List<Cell> values = settings.cells(scenario);
        return new Table(
                "settings",
                "Settings",
                List.of("Setting", "Value"),
                IntStream.range(0, values.size())
                        .mapToObj(i -> List.of(Cell.text(settings.headings().get(i)), values.get(i)))
                        .toList());
    }

    private Table strategies() {
        Columns<Strategy> columns = new Columns<>(StrategyType.SHAPE, words)
                .add("Strategy", each -> Cell.text(each.name()))
                .described("type", each -> Cell.text(words.rule(each)))
                .described("horizon", each -> Cell.count(scenario.horizonOf(each)))
                .othersInUse(
                        scenario.strategies()::stream,
                        "name",
                        "age",
                        "budget",
                        "budgetPer",
                        "budgetGrowth",
                        "basis",
                        "carryOver");
        return new Table(
                "strategies",
                "Strategies",
                columns.headings(),
                scenario.strategies().stream().map(columns::cells).toList());
    }

    private Table budget(Strategy.Budgeted strategy) {
        Budget budget = strategy.budget();
        Allowance allowance = Allowance.of(scenario, strategy);
        String terms =
                BudgetWords.basis(budget.basis()) + (budget.carryOver() ? ", unspent money carried forward" : "");
        return new Table(
                "budget",
                words.inCurrency("Budget of " + strategy.name() + ", " + terms),
                List.of(allowance.isByPeriod() ? "Period" : "Twelve months from", "Budget"),
                IntStream.range(0, allowance.windows())
                        .mapToObj(i -> List.of(
                                Cell.text(words.period(allowance.firstPeriod(i))), Cell.amount(allowance.amount(i))))
                        .toList());
    }

    private Table classes() {
        List<String> names = scenario.classNames();
        Columns<EquipmentClass> columns = new Columns<>(ClassFields.SHAPE, words)
                .add("Class", each -> Cell.text(each.name()))
                .described("fleet", each -> Cell.count(each.units()))
                .described("price", "life")
                .add(
                        inSteps("Economic life"),
                        each -> Cell.count(result.economicLives()
                                .get(names.indexOf(each.name()))
                                .periods()))
                .described("maxAge", "pastLastAge")
                .described(
                        "assumed",
                        each -> Cell.text(Figures.capitalized(String.join(", ", Wording.assumedFigures(each)))))
                .add("Price growth", each -> growth(each.priceGrowth()));
        for (Curve curve : curvesInUse()) {
            columns.add(CurveFields.label(curve) + " growth", each -> {
                ByAge byAge = each.curves().get(curve);
                return byAge == null ? Cell.EMPTY : growth(byAge.growth());
            });
        }
        columns.othersInUse(
                scenario.classes()::stream, CurveFields.keysAnd("name", "aliases", "growth.price", "replaceWith"));
        return new Table(
                "classes",
                words.inCurrency("Classes"),
                columns.headings(),
                scenario.classes().stream().map(columns::cells).toList());
    }

    private StreamedTable curves() {
        List<Curve> curves = curvesInUse();
        return new StreamedTable(
                words.inCurrency("Figures by age"),
                Stream.concat(
                                Stream.of("Class", inSteps("Age")),
                                curves.stream().map(CurveFields::label))
                        .toList(),
                () -> scenario.classes().stream()
                        .flatMap(equipment -> IntStream.rangeClosed(0, equipment.lastAge())
                                .mapToObj(age -> Stream.concat(
                                                Stream.of(Cell.text(equipment.name()), Cell.count(age)),
                                                curves.stream().map(curve -> figure(equipment, curve, age)))
                                        .toList())));
    }

    private static Cell figure(EquipmentClass equipment, Curve curve, int age) {
        ByAge byAge = equipment.curves().get(curve);
        return byAge == null
                ? Cell.EMPTY
                : Cell.amount(byAge.values().get(age)).styled(age > byAge.observedThrough() ? "forecast" : "");
    }

    private StreamedTable units() {
        Columns<FleetRow> columns = new Columns<>(FleetRowFields.SHAPE, words)
                .described("id", "age", "count")
                .othersInUse(() -> scenario.classes().stream().flatMap(equipment -> equipment.fleet().stream()));
        return new StreamedTable(
                "Units owned at the start of " + words.inSentence(1),
                afterFirst("Class", columns.headings()),
                () -> scenario.classes().stream()
                        .flatMap(equipment -> equipment.fleet().stream()
                                .map(row -> afterFirst(Cell.text(equipment.name()), columns.cells(row)))));
    }

    private static <T> List<T> afterFirst(T first, List<T> rest) {
        List<T> all = new ArrayList<>(rest);
        all.add(0, first);
        return all;
    }

    private List<Curve> curvesInUse() {
        return scenario.classes().stream()
                .flatMap(equipment -> equipment.curves().keySet().stream())
                .distinct()
                .sorted()
                .toList();
    }

    private String inSteps(String heading) {
        return heading + " (" + words.step() + "s)";
    }

    private static Cell growth(Growth growth) {
        return growth instanceof Growth.Multipliers multipliers
                ? Cell.text("× "
                        + multipliers.byPeriod().stream().map(Figures::exact).collect(Collectors.joining("; ")))
                : Cell.percent(((Growth.Rate) growth).yearly());
    }
}
