package fleetplan.reports;

import fleetplan.engine.plan.AgeCounts;
import fleetplan.engine.plan.ClassProjection;
import fleetplan.engine.plan.Projection;
import fleetplan.engine.plan.UnitsByClass;
import fleetplan.engine.scenario.Strategy;
import fleetplan.tables.Cell;
import fleetplan.tables.Table;
import fleetplan.tables.TimeAxis;
import fleetplan.text.Figures;
import fleetplan.text.Wording;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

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
        return table(TimeAxis.of(words).byPeriod(), 0, closing(), bands -> bands.narrow(Integer.MAX_VALUE));
    }

    /** Some of the {@link #rows}, counted from 0, with each age or with a few bands of ages. */
    public Table page(TimeAxis axis, int fromRow, int toRow, boolean eachAge) {
        return table(
                axis,
                fromRow,
                toRow,
                bands -> eachAge
                        ? bands.narrow(MAX_COLUMNS)
                        : bands.wide(words.scenario().step()));
    }

    /** Whether there are too many ages to show each at first. */
    public boolean hasManyAges() {
        return new AgeBands(IntStream.rangeClosed(1, closing())
                                .mapToObj(fleetIn)
                                .toList())
                        .ages()
                > AgeBands.MAX_SINGLE_AGES;
    }

    /** The periods at whose start the fleet is shown: each point's first, and the one after the last. */
    public static List<Integer> rows(TimeAxis axis) {
        return Stream.concat(axis.firstPeriods().stream(), Stream.of(axis.periods() + 1))
                .toList();
    }

    public static List<String> rowLabels(TimeAxis axis) {
        List<String> labels = new ArrayList<>(axis.openingLabels());
        labels.add(
                axis.periods() % axis.periodsEach() == 0
                        ? axis.over(axis.periods() + 1).openingLabels().get(labels.size())
                        : axis.words().period(axis.periods() + 1));
        return labels;
    }

    /** For each of the {@link #rows}; NaN where there are no units. */
    public List<Double> averageAges(TimeAxis axis) {
        return rows(axis).stream()
                .map(period -> fleetIn.apply(period).averageAge().orElse(Double.NaN))
                .toList();
    }

    public String answer() {
        List<Double> ages = averageAges(TimeAxis.of(words).byPeriod());
        if (ages.stream().allMatch(age -> age.isNaN())) {
            boolean isOption = words.scenario().classes().stream()
                    .flatMap(each -> each.replaceWith().stream())
                    .anyMatch(option -> option.className().equals(scope));
            return isOption
                    ? strategy.name() + " buys no " + scope + " in " + words.span(closing() - 1) + "."
                    : Wording.NO_UNITS;
        }
        if (ages.get(0).isNaN() || ages.get(ages.size() - 1).isNaN()) {
            return "Under " + strategy.name() + " the number of units goes from "
                    + Figures.count(fleetIn.apply(1).units()) + " to "
                    + Figures.count(fleetIn.apply(closing()).units()) + " in " + words.span(closing() - 1) + ".";
        }
        long replaced = unitsReplaced(1, closing());
        return "Under " + strategy.name() + " the average age goes from " + Figures.fixed(ages.get(0), 1) + " to "
                + words.age(ages.get(ages.size() - 1)) + ", with "
                + Figures.count(replaced, "replacement", "replacements") + " in " + words.span(closing() - 1) + ".";
    }

    private Table table(TimeAxis axis, int fromRow, int toRow, Function<AgeBands, List<AgeBands.Band>> banding) {
        List<Integer> starts = rows(axis);
        List<String> labels = rowLabels(axis);
        List<AgeCounts> fleets =
                starts.subList(fromRow, toRow).stream().map(fleetIn::apply).toList();
        List<AgeBands.Band> columns = banding.apply(new AgeBands(fleets));
        List<String> headings = new ArrayList<>(List.of("Start of", "Replaced", "Average age"));
        columns.forEach(band -> headings.add(band.heading()));

        List<List<Cell>> rows = new ArrayList<>();
        for (int index = fromRow; index < toRow; index++) {
            int period = starts.get(index);
            AgeCounts fleet = fleets.get(index - fromRow);
            // Units that go later in a year are by then of other ages than the row shows.
            AgeCounts replaced = period == closing() || axis.isRolledUp() ? AgeCounts.NONE : replacedIn.apply(period);
            List<Cell> row = new ArrayList<>(List.of(
                    Cell.text(labels.get(index)),
                    period == closing() ? Cell.EMPTY : Cell.count(unitsReplaced(period, starts.get(index + 1))),
                    Cell.decimal(fleet.averageAge())));
            columns.forEach(band -> row.add(cell(band.unitsIn(fleet), band.unitsIn(replaced))));
            rows.add(row);
        }
        return new Table("fleet", "Units by age, " + strategy.name() + ", " + scope, headings, rows);
    }

    private long unitsReplaced(int fromPeriod, int beforePeriod) {
        return IntStream.range(fromPeriod, beforePeriod)
                .mapToLong(period -> replacedIn.apply(period).units())
                .sum();
    }

    private static Cell cell(long units, long replaced) {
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
