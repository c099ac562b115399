package fleetplan.files.workbook;

import fleetplan.engine.budget.Allowance;
import fleetplan.engine.scenario.Budget;
import fleetplan.engine.scenario.ByAge;
import fleetplan.engine.scenario.Curve;
import fleetplan.engine.scenario.EndValue;
import fleetplan.engine.scenario.EquipmentClass;
import fleetplan.engine.scenario.Growth;
import fleetplan.engine.scenario.OperatingAt;
import fleetplan.engine.scenario.PastLastAge;
import fleetplan.engine.scenario.Scenario;
import fleetplan.engine.scenario.Strategy;
import fleetplan.engine.solve.Result;
import fleetplan.tables.Cell;
import fleetplan.tables.StreamedTable;
import fleetplan.tables.Table;
import fleetplan.text.Figures;
import fleetplan.text.Wording;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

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
        scenario.strategies().stream()
                .filter(Strategy.Budgeted.class::isInstance)
                .forEach(strategy -> sheet.table(budget((Strategy.Budgeted) strategy)));
        book.sheet("Classes").list(StreamedTable.of(classes()));
        book.sheet("Curves")
                .note("For one unit and one " + words.step() + ". Italic, shaded figures are forecast or assumed.")
                .list(curves());
        book.sheet("Units").list(units());
    }

    private Table settings() {
        return new Table(
                "settings",
                "Settings",
                List.of("Setting", "Value"),
                List.of(
                        setting("Plan by", Cell.text(Figures.capitalized(words.step()))),
                        setting("First period", Cell.text(words.period(1))),
                        setting("Periods compared", Cell.count(scenario.periods())),
                        setting("Currency", Cell.text(scenario.currency())),
                        setting("Discount rate a year", Cell.percent(scenario.discountRate())),
                        setting(
                                "Running results count at",
                                Cell.text(
                                        scenario.operatingAt() == OperatingAt.START
                                                ? "Start of period"
                                                : "End of period")),
                        setting(
                                "After the horizon, the fleet is",
                                Cell.text(
                                        scenario.endValue() == EndValue.RESALE ? "Valued at resale" : "Not valued"))));
    }

    private static List<Cell> setting(String name, Cell value) {
        return List.of(Cell.text(name), value);
    }

    private Table strategies() {
        return new Table(
                "strategies",
                "Strategies",
                List.of("Strategy", "Rule", inSteps("Horizon")),
                scenario.strategies().stream()
                        .map(each -> List.of(
                                Cell.text(each.name()),
                                Cell.text(words.rule(each)),
                                Cell.count(scenario.horizonOf(each))))
                        .toList());
    }

    private Table budget(Strategy.Budgeted strategy) {
        Budget budget = strategy.budget();
        Allowance allowance = Allowance.of(scenario, strategy);
        String terms = (budget.basis() == Budget.Basis.NET ? "charged price less resale" : "charged the full price")
                + (budget.carryOver() ? ", unspent money carried forward" : "");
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
        List<String> headings = new ArrayList<>(List.of(
                "Class",
                "Units",
                "Price",
                inSteps("Service life"),
                inSteps("Economic life"),
                inSteps("Age limit"),
                "At the last age",
                "Assumed",
                "Price growth"));
        List<Curve> curves = curvesInUse();
        curves.forEach(curve -> headings.add(Wording.curve(curve) + " growth"));
        List<List<Cell>> rows = new ArrayList<>();
        for (int i = 0; i < scenario.classes().size(); i++) {
            EquipmentClass equipment = scenario.classes().get(i);
            List<Cell> row = new ArrayList<>(List.of(
                    Cell.text(equipment.name()),
                    Cell.count(equipment.units()),
                    Cell.amount(equipment.price()),
                    optional(equipment.life()),
                    Cell.count(result.economicLives().get(i).periods()),
                    optional(equipment.maxAge()),
                    Cell.text(equipment.pastLastAge() == PastLastAge.REPLACE ? "Replace" : "Figures hold"),
                    Cell.text(Figures.capitalized(String.join(", ", Wording.assumedFigures(equipment)))),
                    growth(equipment.priceGrowth())));
            curves.stream()
                    .map(equipment.curves()::get)
                    .forEach(byAge -> row.add(byAge == null ? Cell.EMPTY : growth(byAge.growth())));
            rows.add(row);
        }
        return new Table("classes", words.inCurrency("Classes"), headings, rows);
    }

    private StreamedTable curves() {
        List<Curve> curves = curvesInUse();
        return new StreamedTable(
                words.inCurrency("Figures by age"),
                Stream.concat(
                                Stream.of("Class", inSteps("Age")),
                                curves.stream().map(Wording::curve))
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
        return new StreamedTable(
                "Units owned at the start of " + words.inSentence(1),
                List.of("Class", "Unit ID", inSteps("Age"), "Units"),
                () -> scenario.classes().stream()
                        .flatMap(equipment -> equipment.fleet().stream()
                                .map(row -> List.of(
                                        Cell.text(equipment.name()),
                                        Cell.text(Objects.toString(row.id(), "")),
                                        Cell.count(row.age()),
                                        Cell.count(row.count())))));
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

    private static Cell optional(@Nullable Integer count) {
        return count == null ? Cell.EMPTY : Cell.count(count);
    }

    private static Cell growth(Growth growth) {
        return growth instanceof Growth.Multipliers multipliers
                ? Cell.text("× "
                        + multipliers.byPeriod().stream().map(Figures::exact).collect(Collectors.joining("; ")))
                : Cell.percent(((Growth.Rate) growth).yearly());
    }
}
