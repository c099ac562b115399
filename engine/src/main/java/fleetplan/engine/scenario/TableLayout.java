package fleetplan.engine.scenario;

import fleetplan.engine.internal.Internal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The columns that the tables of a class's positions need. Where age alone describes every unit and nothing changes past
 * the curves, they are the ages 0 to A. Otherwise they are, in this order:
 *
 * <ol>
 *   <li>a <i>block</i> of ages for the typical unit of each class in the succession, and for each count of its overhauls;
 *   <li>the position that has ended;
 *   <li>each kind of today's units, whose age follows from the period, at each count of overhauls;
 *   <li>for each period that has passed, a <i>layer</i>: one more age for each block, and for each other successor in
 *       each job, by class, age when bought and overhauls.
 * </ol>
 */
@Internal
public final class TableLayout {
    private final Succession succession;
    private final boolean isByAge;
    private final int oldestTypical;
    private final int maxLayers;
    private final List<Today> todays = new ArrayList<>();
    private final Map<Job, Integer> jobs = new LinkedHashMap<>();
    private final List<Purchase> purchases;
    private final int[] todayOfRow;
    private long beforeLayers;
    private long perLayer;

    /** What the successors in a position depend on. A class with no use has a use of 0. */
    public record Job(double use, @Nullable Integer leavesIn) {
        /** The job that a class's curves hold for. */
        public static Job typicalOf(EquipmentClass equipment) {
            return new Job(equipment.use() == null ? 0 : equipment.use().perYear(), null);
        }
    }

    /** A kind of today's units, with the index of its job. */
    public record Today(int age, RowFacts facts, int job) {}

    /** A unit that can be bought, with its class's index in the succession. */
    public record Purchase(int classIndex, int age) {
        public static Purchase of(Successor option, Succession succession) {
            return new Purchase(succession.indexOf(option.className()), option.age());
        }
    }

    private TableLayout(Succession succession) {
        this.succession = succession;
        EquipmentClass own = succession.own();
        isByAge = goesByAge(own);
        Stream<Purchase> joining =
                own.fleet().stream().anyMatch(FleetRow::joinsLater) ? Stream.of(new Purchase(0, 0)) : Stream.empty();
        purchases = Stream.concat(succession.options().map(option -> Purchase.of(option, succession)), joining)
                .distinct()
                .toList();
        oldestTypical = isByAge
                ? own.lastAge()
                : IntStream.concat(
                                own.fleet().stream().mapToInt(FleetRow::age),
                                purchases.stream().mapToInt(each -> each.age + 1))
                        .reduce(succession.lastAge(), Math::max);
        maxLayers =
                succession.classes().stream().mapToInt(TableLayout::longestStay).reduce(1, Math::max);
        todayOfRow = new int[isByAge ? 0 : own.fleet().size()];
        succession.classes().forEach(each -> jobs.putIfAbsent(Job.typicalOf(each), jobs.size()));
    }

    /** One for each class. */
    public static List<TableLayout> of(Scenario scenario) {
        return Succession.of(scenario.classes()).stream().map(TableLayout::of).toList();
    }

    public static TableLayout of(Succession succession) {
        TableLayout layout = new TableLayout(succession);
        if (!layout.isByAge) {
            layout.sortRows(succession.own());
            layout.count();
        }
        return layout;
    }

    private static boolean goesByAge(EquipmentClass equipment) {
        Use use = equipment.use();
        return equipment.pastLastAge() != PastLastAge.TREND
                && (use == null || (use.life() == null && use.max() == null))
                && equipment.overhaul() == null
                && equipment.replaceWith().isEmpty()
                && equipment.progress().equals(BuildProgress.NONE)
                && equipment.fleet().stream().allMatch(row -> row.facts().isTypical());
    }

    /** At the end of the data a unit may still work a horizon's last period. */
    private static int longestStay(EquipmentClass equipment) {
        Overhaul overhaul = equipment.overhaul();
        long stay = equipment.ageLimit() + 1L + (overhaul == null ? 0 : (long) overhaul.times() * overhaul.takesOff());
        return (int) Math.min(Integer.MAX_VALUE, stay);
    }

    /** How many counts of overhauls a unit can go through, from the count that it has. */
    private static int overhaulCounts(EquipmentClass equipment, int soFar) {
        return 1
                + (equipment.overhaul() == null
                        ? 0
                        : Math.max(0, equipment.overhaul().times() - soFar));
    }

    /** Orders the kinds so that, read from the last, they are oldest first and then by row. Like neighbours are one. */
    private void sortRows(EquipmentClass own) {
        List<FleetRow> fleet = own.fleet();
        double typicalUse = Job.typicalOf(own).use;
        ToDoubleFunction<FleetRow> useOf =
                row -> Objects.requireNonNullElse(row.facts().use(), typicalUse);
        NavigableMap<Double, Long> positionsByUse = new TreeMap<>();
        fleet.forEach(row -> positionsByUse.merge(useOf.applyAsDouble(row), Math.max(1L, row.count()), Long::sum));
        Map<Double, Double> bands = UseBands.of(
                positionsByUse,
                succession
                        .options()
                        .map(Successor::maxUse)
                        .filter(Objects::nonNull)
                        .collect(Collectors.toCollection(TreeSet::new)));
        long[] byAgeThenLastRow = new long[fleet.size()];
        Arrays.setAll(byAgeThenLastRow, row -> (long) fleet.get(row).age() << Integer.SIZE | (fleet.size() - row));
        Arrays.sort(byAgeThenLastRow);
        for (long key : byAgeThenLastRow) {
            int index = fleet.size() - (int) key;
            FleetRow row = fleet.get(index);
            double use = useOf.applyAsDouble(row);
            Job job = new Job(
                    use == typicalUse ? use : bands.getOrDefault(use, use),
                    row.facts().pins().leavesIn());
            Today today =
                    new Today(row.age(), row.facts().anonymous(), jobs.computeIfAbsent(job, unused -> jobs.size()));
            if (todays.isEmpty() || !todays.get(todays.size() - 1).equals(today)) {
                todays.add(today);
            }
            todayOfRow[index] = todays.size() - 1;
        }
    }

    private void count() {
        beforeLayers = blockColumns()
                + 1
                + todays.stream()
                        .mapToLong(today -> overhaulCounts(succession.own(), today.facts.overhauls()))
                        .sum();
        perLayer = blocks()
                + (jobs.size() - 1L)
                        * purchases.stream()
                                .mapToLong(each ->
                                        overhaulCounts(succession.classes().get(each.classIndex), 0))
                                .sum();
    }

    private long blocks() {
        return succession.classes().stream()
                .mapToLong(each -> overhaulCounts(each, 0))
                .sum();
    }

    private long blockColumns() {
        return blocks() * (oldestTypical + 1);
    }

    public Succession succession() {
        return succession;
    }

    public boolean isByAge() {
        return isByAge;
    }

    /** The oldest age in a block. */
    public int oldestTypical() {
        return oldestTypical;
    }

    /** No successor stays for more periods than this. */
    public int maxLayers() {
        return maxLayers;
    }

    public List<Today> todays() {
        return Collections.unmodifiableList(todays);
    }

    /** The classes' typical jobs come first. */
    public List<Job> jobs() {
        return List.copyOf(jobs.keySet());
    }

    public List<Purchase> purchases() {
        return purchases;
    }

    public int todayOfRow(int row) {
        return todayOfRow[row];
    }

    /** How many kinds of unit the columns stand for; 0 where age alone describes a unit. */
    public long kinds() {
        return isByAge ? 0 : beforeLayers - blockColumns() + perLayer;
    }

    public long columns(int period) {
        return isByAge ? oldestTypical + 1 : beforeLayers + Math.min(period - 1, maxLayers) * perLayer;
    }

    /** The cells of a table over some periods. A cell of more than two choices counts for as much more. */
    public long cells(int periods) {
        return isByAge
                ? periods * columns(1)
                : IntStream.rangeClosed(1, periods).mapToLong(this::columns).sum() * succession.choices() / 2;
    }

    /** L, the last period of the long-run table. */
    public int longRunHorizon(int periods) {
        return Limits.longRunHorizon(periods, succession.lastAge());
    }
}
