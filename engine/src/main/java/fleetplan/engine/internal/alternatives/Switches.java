package fleetplan.engine.internal.alternatives;

import fleetplan.engine.plan.ClassProjection;
import fleetplan.engine.scenario.EquipmentClass;
import fleetplan.engine.scenario.Successor;
import fleetplan.engine.scenario.TableLayout;
import fleetplan.engine.schedule.Change;
import fleetplan.engine.schedule.Replacement;
import fleetplan.engine.schedule.Schedule;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The moves of a plan in which some of a class's positions take an alternative, or have an overhaul.
 *
 * @param option null for the overhauls
 * @param periods those that have any, in order
 * @param leastUse of the positions, a year; 0 in a class with no use
 */
public record Switches(@Nullable Successor option, List<InPeriod> periods, double leastUse, double mostUse) {
    private static final int IDS_KEPT = 8;

    /** {@code ids} are those of the first few positions that have one. */
    public record InPeriod(int period, long units, List<String> ids) {}

    /** One for each alternative, taken or not, and then one for the overhauls, if the class has any. */
    public static List<Switches> of(ClassProjection projection, int periods) {
        EquipmentClass equipment = projection.cash().equipment();
        Map<Successor, Tally> byOption = new LinkedHashMap<>();
        Alternatives.of(equipment).forEach(option -> byOption.put(option, new Tally()));
        Tally overhauls = new Tally();
        double typicalUse = TableLayout.Job.typicalOf(equipment).use();
        Schedule.of(List.of(projection), periods)
                .explainedLines()
                .filter(line -> line.replacement().className().equals(equipment.name()))
                .forEach(line -> {
                    Tally tally =
                            line.replacement().change() == Change.OVERHAUL ? overhauls : byOption.get(line.option());
                    if (tally != null) {
                        tally.add(line.replacement(), typicalUse);
                    }
                });
        return Stream.concat(
                        byOption.entrySet().stream().map(each -> each.getValue().of(each.getKey())),
                        equipment.overhaul() == null ? Stream.empty() : Stream.of(overhauls.of(null)))
                .toList();
    }

    public long units() {
        return periods.stream().mapToLong(InPeriod::units).sum();
    }

    private static final class Tally {
        private final Map<Integer, Long> units = new TreeMap<>();
        private final Map<Integer, List<String>> ids = new HashMap<>();
        private final DoubleSummaryStatistics uses = new DoubleSummaryStatistics();

        void add(Replacement line, double typicalUse) {
            units.merge(line.period(), (long) line.count(), Long::sum);
            uses.accept(Objects.requireNonNullElse(line.facts().use(), typicalUse));
            List<String> named = ids.computeIfAbsent(line.period(), period -> new ArrayList<>());
            if (line.id() != null && named.size() < IDS_KEPT) {
                named.add(line.id());
            }
        }

        Switches of(@Nullable Successor option) {
            return new Switches(
                    option,
                    units.entrySet().stream()
                            .map(each -> new InPeriod(
                                    each.getKey(),
                                    each.getValue(),
                                    List.copyOf(ids.getOrDefault(each.getKey(), List.of()))))
                            .toList(),
                    units.isEmpty() ? 0 : uses.getMin(),
                    units.isEmpty() ? 0 : uses.getMax());
        }
    }
}
