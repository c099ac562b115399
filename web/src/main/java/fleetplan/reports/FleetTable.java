package fleetplan.reports;

import fleetplan.engine.plan.AgeCounts;
import fleetplan.engine.plan.Projection;
import fleetplan.engine.scenario.Strategy;
import fleetplan.tables.Cell;
import fleetplan.tables.Table;
import fleetplan.text.Figures;
import fleetplan.text.Wording;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;

/** K_k(t): units by age at the start of each period, for the classes that a projection holds. */
public record FleetTable(Wording words, Strategy strategy, Projection projection) {
    /** A page shows at most this many age columns, grouping ages where it must. */
    private static final int MAX_COLUMNS = 80;

    /** Every period and every age, for downloads. */
    public Table whole() {
        return table(1, closing(), Integer.MAX_VALUE);
    }

    public Table page(int firstPeriod, int lastPeriod) {
        return table(firstPeriod, lastPeriod, MAX_COLUMNS);
    }

    public List<Double> averageAges() {
        return IntStream.rangeClosed(1, closing())
                .mapToObj(period -> projection.fleet(period).averageAge().orElse(Double.NaN))
                .toList();
    }

    public String answer() {
        List<Double> ages = averageAges();
        if (ages.get(0).isNaN()) {
            return Wording.NO_UNITS;
        }
        long replaced = projection.unitsReplacedThrough(closing() - 1);
        return "Under " + strategy.name() + " the average age goes from " + Figures.fixed(ages.get(0), 1) + " to "
                + words.age(ages.get(ages.size() - 1)) + ", with "
                + Figures.count(replaced, "replacement", "replacements") + " in " + words.steps(closing() - 1) + ".";
    }

    private Table table(int firstPeriod, int lastPeriod, int maxColumns) {
        List<AgeCounts> fleets = IntStream.rangeClosed(firstPeriod, lastPeriod)
                .mapToObj(projection::fleet)
                .toList();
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
            AgeCounts replaced = period == closing() ? AgeCounts.NONE : projection.replaced(period);
            List<Cell> row = new ArrayList<>(List.of(
                    Cell.text(words.period(period)),
                    period == closing() ? Cell.EMPTY : Cell.count(replaced.units()),
                    Cell.decimal(fleet.averageAge())));
            columns.forEach(age -> row.add(cell(unitsIn(fleet, age, width), unitsIn(replaced, age, width))));
            rows.add(row);
        }
        String scope = projection.classes().size() == 1
                ? projection.classes().get(0).cash().equipment().name()
                : "all classes";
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
