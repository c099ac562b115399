package fleetplan.engine.scenario;

import fleetplan.engine.internal.Internal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The columns that a class's tables need. Where age alone describes every unit and nothing changes past the curves,
 * they are the ages 0 to A. Otherwise they are, in this order:
 *
 * <ol>
 *   <li>the typical unit's ages, up to the oldest of A and today's units;
 *   <li>the position that has ended;
 *   <li>each kind of today's units, whose age follows from the period;
 *   <li>for each period that has passed, a <i>layer</i>: one more age of the typical unit, and of each job's successors.
 * </ol>
 */
@Internal
public final class TableLayout {
    /** The job of a position whose successors are typical units. */
    public static final int TYPICAL_JOB = -1;

    private final boolean isByAge;
    private final int oldestTypical;
    private final int maxLayers;
    private final List<Today> todays = new ArrayList<>();
    private final List<Job> jobs = new ArrayList<>();
    private final int[] todayOfRow;

    /** What the successors in a position depend on. A class with no use has a use of 0. */
    public record Job(double use, @Nullable Integer leavesIn) {}

    /** A kind of today's units, with the index of its job. */
    public record Today(int age, RowFacts facts, int job) {}

    private TableLayout(EquipmentClass equipment) {
        Use use = equipment.use();
        isByAge = equipment.pastLastAge() != PastLastAge.TREND
                && (use == null || (use.life() == null && use.max() == null))
                && equipment.fleet().stream().allMatch(row -> row.facts().isTypical());
        oldestTypical = isByAge
                ? equipment.lastAge()
                : equipment.fleet().stream().mapToInt(FleetRow::age).reduce(equipment.lastAge(), Math::max);
        int endOfData = equipment.pastLastAge() == PastLastAge.REPLACE ? equipment.lastAge() + 1 : Integer.MAX_VALUE;
        maxLayers = Math.min(endOfData, Objects.requireNonNullElse(equipment.maxAge(), Integer.MAX_VALUE));
        todayOfRow = new int[isByAge ? 0 : equipment.fleet().size()];
    }

    public static TableLayout of(EquipmentClass equipment) {
        TableLayout layout = new TableLayout(equipment);
        if (!layout.isByAge) {
            layout.sortRows(
                    equipment.fleet(),
                    equipment.use() == null ? 0 : equipment.use().perYear());
        }
        return layout;
    }

    /** Orders the kinds so that, read from the last, they are oldest first and then by row. Like neighbours are one. */
    private void sortRows(List<FleetRow> fleet, double typicalUse) {
        ToDoubleFunction<FleetRow> useOf =
                row -> Objects.requireNonNullElse(row.facts().use(), typicalUse);
        NavigableMap<Double, Long> positionsByUse = new TreeMap<>();
        fleet.forEach(row -> positionsByUse.merge(useOf.applyAsDouble(row), Math.max(1L, row.count()), Long::sum));
        Map<Double, Double> bands = UseBands.of(positionsByUse);
        Map<Job, Integer> indexOfJob = new HashMap<>(Map.of(new Job(typicalUse, null), TYPICAL_JOB));
        List<Integer> rows = IntStream.range(0, fleet.size())
                .boxed()
                .sorted(Comparator.comparingInt((Integer row) -> fleet.get(row).age())
                        .thenComparing(Comparator.reverseOrder()))
                .toList();
        for (int index : rows) {
            FleetRow row = fleet.get(index);
            double use = useOf.applyAsDouble(row);
            Job job = new Job(
                    use == typicalUse ? use : bands.getOrDefault(use, use),
                    row.facts().pins().leavesIn());
            if (indexOfJob.putIfAbsent(job, jobs.size()) == null) {
                jobs.add(job);
            }
            Today today = new Today(row.age(), row.facts().anonymous(), indexOfJob.getOrDefault(job, TYPICAL_JOB));
            if (todays.isEmpty() || !todays.get(todays.size() - 1).equals(today)) {
                todays.add(today);
            }
            todayOfRow[index] = todays.size() - 1;
        }
    }

    public boolean isByAge() {
        return isByAge;
    }

    /** The typical unit's oldest age outside the layers. */
    public int oldestTypical() {
        return oldestTypical;
    }

    /** No successor gets older than this. */
    public int maxLayers() {
        return maxLayers;
    }

    public List<Today> todays() {
        return Collections.unmodifiableList(todays);
    }

    public List<Job> jobs() {
        return Collections.unmodifiableList(jobs);
    }

    public int todayOfRow(int row) {
        return todayOfRow[row];
    }

    public int columns(int period) {
        return (int) columnsIn(period);
    }

    /** The cells of a table over some periods. */
    public long cells(int periods) {
        return isByAge
                ? periods * columnsIn(1)
                : IntStream.rangeClosed(1, periods).mapToLong(this::columnsIn).sum();
    }

    private long columnsIn(int period) {
        return isByAge
                ? oldestTypical + 1
                : oldestTypical + 2L + todays.size() + Math.min(period - 1, maxLayers) * (1L + jobs.size());
    }
}
