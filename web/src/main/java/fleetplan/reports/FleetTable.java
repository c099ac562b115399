package fleetplan.reports;

import fleetplan.engine.plan.AgeCounts;
import fleetplan.engine.plan.ClassProjection;
import fleetplan.engine.plan.Projection;
import fleetplan.engine.plan.UnitsByClass;
import fleetplan.engine.scenario.Strategy;
import fleetplan.tables.Cell;
import fleetplan.tables.Table;
import fleetplan.text.Figures;
import fleetplan.text.Wording;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** K_k(t): units by age at the start of each period, and those of them that are then replaced. */
public record FleetTable(
        Wording words,
        Strategy strategy,
        String scope,
        IntFunction<AgeCounts> fleetIn,
        IntFunction<AgeCounts> replacedIn) {
    /** A page shows at most this many age columns, grouping ages where it must. */
    private static final int MAX_COLUMNS = 80;

    public static FleetTable of(Wording words, Strategy strategy, Projection projection) {
        List<ClassProjection> classes = projection.classes();
        String scope = classes.size() == 1 ? classes.get(0).cash().equipment().name() : "all classes";
        return new FleetTable(words, strategy, scope, projection::fleet, projection::replaced);
    }

    /** The units that belong to a class at the time, whichever class they took over from. */
    public static FleetTable ofClass(Wording words, Strategy strategy, Projection projection, int classIndex) {
        if (!UnitWords.hasOptions(words.scenario())) {
            return of(words, strategy, projection.only(classIndex));
        }
        String name = words.scenario().classes().get(classIndex).name();
        UnitsByClass units = UnitsByClass.of(projection);
        return new FleetTable(
                words, strategy, name, period -> units.fleet(name, period), period -> units.replaced(name, period));
    }

    /** Every period and every age, for downloads. */
    public Table whole() {
        return table(1, closing(), Integer.MAX_VALUE);
    }

    public Table page(int firstPeriod, int lastPeriod) {
        return table(firstPeriod, lastPeriod, MAX_COLUMNS);
    }

    public List<Double> averageAges() {
        return IntStream.rangeClosed(1, closing())
                .mapToObj(period -> fleetIn.apply(period).averageAge().orElse(Double.NaN))
                .toList();
    }

    public String answer() {
        List<Double> ages = averageAges();
        if (ages.stream().allMatch(age -> age.isNaN())) {
            boolean isOption = words.scenario().classes().stream()
                    .flatMap(each -> each.replaceWith().stream())
                    .anyMatch(option -> option.className().equals(scope));
            return isOption
                    ? strategy.name() + " buys no " + scope + " in " + words.steps(closing() - 1) + "."
                    : Wording.NO_UNITS;
        }
        if (ages.get(0).isNaN() || ages.get(ages.size() - 1).isNaN()) {
            return "Under " + strategy.name() + " the number of units goes from "
                    + Figures.count(fleetIn.apply(1).units()) + " to "
                    + Figures.count(fleetIn.apply(closing()).units()) + " in " + words.steps(closing() - 1) + ".";
        }
        long replaced = IntStream.range(1, closing())
                .mapToLong(period -> replacedIn.apply(period).units())
                .sum();
        return "Under " + strategy.name() + " the average age goes from " + Figures.fixed(ages.get(0), 1) + " to "
                + words.age(ages.get(ages.size() - 1)) + ", with "
                + Figures.count(replaced, "replacement", "replacements") + " in " + words.steps(closing() - 1) + ".";
    }

    private Table table(int firstPeriod, int lastPeriod, int maxColumns) {
        List<AgeCounts> fleets =
                IntStream.rangeClosed(firstPeriod, lastPeriod).mapToObj(fleetIn).toList();
        Set<Integer> ages = AgeCounts.total(fleets.stream()
                        .map(fleet -> fleet.select((age, count) -> 1))
                        .toList())
                .toMap()
                .keySet();
        int width = ages.size() <= maxColumns ? 1 : Collections.max(ages) / maxColumns + 1;
        List<Integer> columns =
                ages.stream().map(age -> age / width * width).distinct().toList();
        List<String> headings = new ArrayList<>(List.of("Start of", "Replaced", "Average age"));
        columns.forEach(age -> headings.add("Age " + age + (width == 1 ? "" : "–" + (age + width - 1))));
        List<List<Cell>> rows = new ArrayList<>();
        for (int period = firstPeriod; period <= lastPeriod; period++) {
            AgeCounts fleet = fleets.get(period - firstPeriod);
            AgeCounts replaced = period == closing() ? AgeCounts.NONE : replacedIn.apply(period);
            List<Cell> row = new ArrayList<>(List.of(
                    Cell.text(words.period(period)),
                    period == closing() ? Cell.EMPTY : Cell.count(replaced.units()),
                    Cell.decimal(fleet.averageAge())));
            columns.forEach(age -> row.add(cell(unitsIn(fleet, age, width), unitsIn(replaced, age, width))));
            rows.add(row);
        }

        return new Table("fleet", "Units by age, " + strategy.name() + ", " + scope, headings, rows);
    }

    private static int unitsIn(AgeCounts fleet, int fromAge, int width) {
        return IntStream.range(fromAge, fromAge + width).map(fleet::countAt).sum();
    }

    private static Cell cell(int units, int replaced) {
        if (units == 0) {
            return Cell.EMPTY;
        }
        Cell cell = Cell.count(units);
        return replaced == 0
                ? cell
                : cell.styled("replaced")
                        .described(replaced == units ? "replaced" : Figures.count(replaced) + " replaced");
    }

    private int closing() {
        return words.scenario().periods() + 1;
    }
}
